// Literals that do not end with a fixed delimiter: raw strings, here-documents, regular expressions
// and character literals.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "tokenize/code/language.h"

namespace kindred {

struct RawOpening {
  std::size_t size = 0;
  std::string close;
  /// The number of parts that the next character delimits: one in q(a), two in s/a/b/. If it is 0,
  /// the string ends with `close`.
  int delimited_parts = 0;
};

/// The bytes that a raw string of this style can start with.
std::string_view raw_string_openers(RawStrings style);

/// The raw string that opens at the start of `text`, if one does.
std::optional<RawOpening> raw_string_opening(RawStrings style, std::string_view text);

/// The size of the raw string with this opening at the start of `text`, or npos.
std::size_t raw_string_size(const RawOpening& opening, std::string_view text);

/// The here-document that opens at the start of `text` with the operator `op`, if one does.
std::optional<RawOpening> heredoc_opening(std::string_view op, std::string_view text);

/// Where the here-document that ends with the line `tag` ends, or npos.
std::size_t heredoc_end(std::string_view text, std::size_t from, std::string_view tag);

/// The size of the /regular expression/ at the start of `text`, or 0.
std::size_t regex_literal_size(std::string_view text);

/// The size of the character literal, such as 'x' or '\n', at the start of `text`, or 0.
std::size_t character_literal_size(std::string_view text);

}  // namespace kindred
