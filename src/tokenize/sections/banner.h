// The comments that a source file opens with.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// The comments from byte `begin` up to the first code. Consecutive line comments count as one.
std::vector<Range> opening_comments(std::string_view language, std::string_view text,
                                    std::size_t begin = 0);

/// The words in lower case, with one space before and after each: "(C) MIT-License" gives " c mit
/// license ".
std::string plain_words(std::string_view text);

/// Whether `text` holds one of the phrases, which are divided by "|".
bool has_any(std::string_view text, std::string_view phrases);

/// Whether it has the wording of a stock licence, or of the notice that points to one.
bool is_licence_notice(std::string_view text);

}  // namespace kindred::tokenize
