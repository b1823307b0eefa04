#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "support/vocabulary.h"
#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// Whether it is a letter, a digit or an accent, in any script.
bool is_word_character(char32_t c);

/// Whether the character is of a script that puts no spaces between words, such as Thai or Chinese.
bool is_unspaced(char32_t c);

/// The words of `text` from byte `begin` on. Hyphens, apostrophes, invisible characters and
/// hyphenation at a line's end stay inside a word. Scripts written without spaces are divided by
/// ICU's dictionaries.
std::vector<Range> find_words(std::string_view text, std::size_t begin);

/// Whether the characters between two words end a line, a sentence or a paragraph.
ProseTokens::Break break_between(std::string_view gap);

/// The hash of the stem of a normalized word, as ProseTokens::stems holds it. The language of the
/// essay is not detected, so a passage has the same stems wherever it is pasted. Thread-safe.
std::uint32_t stem_of(std::string_view word);

/// The symbols or the stems of a list of words, with spaces between them.
Vocabulary symbols_of(std::string_view list);
Vocabulary stems_of(std::string_view list);

/// Whether a normalized word is one such as "the" or "of", in any language that Kindred knows.
bool is_function_word(std::string_view word);

}  // namespace kindred::tokenize
