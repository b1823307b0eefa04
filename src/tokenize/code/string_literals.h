// Strings with fixed delimiters.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "tokenize/code/language.h"

namespace kindred {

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

}  // namespace kindred
