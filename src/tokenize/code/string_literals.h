// Strings with fixed delimiters.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "tokenize/code/language.h"

namespace kindred::tokenize {

// Literals that do not end with a fixed delimiter: raw strings, here-documents, regular expressions
// and character literals.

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

/// A string, up to its end or its next interpolation.
struct StringPiece {
  std::size_t end = std::string_view::npos;
  std::string_view body;  ///< Without delimiters.
  bool opens_code = false;
  bool escapes_quotes = false;
};

/// The rule of the string that opens at the start of `text`, or null.
const StringRule* string_opening(const Language& language, std::string_view text);

/// The piece whose body starts at byte `body`. If it is left open, it ends with its line.
StringPiece scan_string_in_line(const StringRule& rule, std::string_view text, std::size_t body);

/// The same for a string that may span lines. If it is left open, its end is npos.
StringPiece scan_long_string(const StringRule& rule, std::string_view text, std::size_t body);

/// Whether a string that spans lines has more likely lost its closing quote. That is so if the
/// quote that seems to end it looks like the start of another string.
bool seems_left_open(const StringRule& rule, std::string_view text, StringPiece piece);

/// The hash of a string's content, which is the same for 'a' and "a".
std::uint32_t spelling_of(const StringPiece& piece);

}  // namespace kindred::tokenize
