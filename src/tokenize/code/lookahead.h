#pragma once

#include <cstddef>
#include <string_view>

#include "tokenize/code/language.h"
#include "tokenize/code/string_literals.h"

namespace kindred {

/// Finds the end of a comment, a literal or an import that starts at a given byte of one text. The
/// result is npos if none starts there, or if it is never closed. Failed searches are counted and
/// limited, so that a file full of unclosed comments is still lexed in linear time.
class Lookahead {
 public:
  Lookahead(const Language& language, std::string_view text) : language_(&language), text_(text) {}

  std::size_t end_of_comment(const CommentRule& rule, std::size_t at);

  /// A raw string, a here-document or a prefixed character.
  std::size_t end_of_delimited_literal(std::size_t at);

  /// `at` is the end of the first word. A line with a bracket, such as C#'s `using (...)`, is not
  /// an import.
  [[nodiscard]] std::size_t end_of_import(std::size_t at) const;

  /// Scans a string whose content starts at byte `body`. A string that is left open ends with its
  /// line. `is_nested` says that it lies inside an interpolation of another string.
  StringPiece string_piece(const StringRule& rule, std::size_t body, bool is_nested);

 private:
  template <class Search>
  std::size_t search_ahead(Search search);

  const Language* language_;
  std::string_view text_;
  int failed_searches_ = 0;
};

}  // namespace kindred
