#pragma once

#include <cstdint>
#include <string_view>

#include "tokenize/code/language.h"

namespace kindred {

/// What one line of a document looks like when it is taken alone, from the least like code to the
/// most.
enum class LineKind : std::uint8_t {
  sentence,
  unclear,
  comment,
  statement,  ///< Code, or a formula: `x = y + 1;`
  code,       ///< Code that no formula or sentence looks like.
};

/// The keywords of `language`, which may be null, count as signs of code.
LineKind kind_of_line(std::string_view line, const Language* language);

/// The size in bytes of the double quote, straight or curly, that `text` starts with, or 0.
std::size_t double_quote_size(std::string_view text);

/// Where the comment that ends the line starts, or npos.
std::size_t trailing_comment(std::string_view line);

/// The language that a listing is most likely in.
std::string_view guess_listing_language(std::string_view listing);

}  // namespace kindred
