// The spellings of tokens that a formatter may rewrite. Each is the same before and after.
#pragma once

#include <cstdint>
#include <string_view>

namespace kindred::tokenize {

/// The same for `.5` and `0.50`, for `1.0` and `1`, and for `1E+3` and `1e3`.
std::uint32_t number_spelling(std::string_view number);

/// For text that a formatter wraps and tidies as a whole: an import, the text between tags, or the
/// value of an attribute, which may be a style or a script. Case, white space, quotes, brackets and
/// separators do not count.
std::uint32_t loose_spelling(std::string_view text);

}  // namespace kindred::tokenize
