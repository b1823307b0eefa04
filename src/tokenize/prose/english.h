// What Kindred knows of English words, from Princeton University's WordNet. Other languages do
// without. All of it is thread-safe.
#pragma once

#include <cstdint>
#include <string_view>

#include "support/basics.h"

namespace kindred::tokenize {

/// The stems that can mean the same as this one, the most used first.
HashSpan synonyms_of(std::uint32_t stem);

/// The most used among a stem and its synonyms. Two wordings of one thought often have it in
/// common.
std::uint32_t plainest_synonym_of(std::uint32_t stem);

/// Whether a word in small letters is in the dictionary, or is a regular form of one that is.
bool is_english_word(std::string_view word);

// The build makes the next two (cmake/EmbedWordNet.cmake).

/// Each line has a word, how often it is used, and the numbers of the lines of some synonyms.
std::string_view wordnet_synonyms();

/// One word a line, sorted.
std::string_view wordnet_words();

}  // namespace kindred::tokenize
