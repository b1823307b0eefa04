#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "tokenize/code/symbol.h"
#include "tokenize/code/token_writer.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {

/// Writes the tokens that open and close indented blocks.
class Indentation {
 public:
  /// Opens or closes blocks before the statement at byte `at`. `margin` is the white space before
  /// it.
  void follow(std::string_view margin, std::size_t at, TokenWriter& tokens) {
    std::size_t column = 0;
    for (const char c : margin) column += c == '\t' ? kTabStop - column % kTabStop : 1;
    close_deeper_than(column, tokens);
    if (column > (columns_.empty() ? 0 : columns_.back())) {
      columns_.push_back(column);
      tokens.add(kIndent, kIndent, 0, at, at);
    }
  }

  void close_deeper_than(std::size_t column, TokenWriter& tokens) {
    for (; !columns_.empty() && columns_.back() > column; columns_.pop_back())
      tokens.add(kDedent, kDedent, 0, tokens.last_end(), tokens.last_end());
  }

 private:
  std::vector<std::size_t> columns_;
};

}  // namespace kindred::tokenize
