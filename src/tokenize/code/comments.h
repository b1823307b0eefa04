#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <string_view>

#include "kindred/input.h"
#include "tokenize/code/directives.h"
#include "tokenize/code/language.h"
#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// The rule of the comment that opens at byte `at`, or null.
const CommentRule* comment_opening(const Language& language, std::string_view text, std::size_t at,
                                   bool starts_line);

/// Where the comment that opens at byte `at` ends, or npos.
std::size_t comment_end(const Language& language, const CommentRule& rule, std::string_view text,
                        std::size_t at);

/// Finds the aliases that a file gets from the student's own header files.
class Headers {
 public:
  /// `files` are those of one submission, and must outlive this object.
  explicit Headers(std::span<const File> files);

  /// The aliases that `text` gets from the files that it includes, directly or not.
  Aliases included_by(std::string_view text, const Language& language, int depth = 0);

 private:
  struct Header {
    std::string_view text;
    std::optional<Aliases> aliases;  ///< Once it has been read.
  };

  const Aliases& aliases_of(Header& header, const Language& language, int depth);

  std::map<std::string_view, Header> headers_;  ///< By name, without folders.
};

}  // namespace kindred::tokenize
