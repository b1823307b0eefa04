#pragma once

#include <string_view>
#include <vector>

#include "tokenize/tokens.h"

namespace kindred {

/// The words of `text` from byte `begin` on. Hyphens, apostrophes, invisible characters and
/// hyphenation at a line's end stay inside a word. Scripts written without spaces are divided by
/// ICU's dictionaries.
std::vector<Range> find_words(std::string_view text, std::size_t begin);

/// Whether the characters between two words end a line, a sentence or a paragraph.
ProseTokens::Break break_between(std::string_view gap);

}  // namespace kindred
