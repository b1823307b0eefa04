// Brings words into one form, so that two spellings which differ only in case, in the encoding of
// accents, in ligatures, in width, in invisible characters or in look-alike letters are equal.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace kindred::tokenize {

// Letters that look the same in different scripts, from Unicode's list of confusables.

enum class Script : std::uint8_t { latin, cyrillic, greek, other };

Script script_of(char32_t letter);

/// The letter of `script` that looks like `letter`, or 0. Thread-safe.
char32_t look_alike(char32_t letter, Script script);

/// The Latin letter that looks like the capital of `letter`, or else like its small form, or 0.
/// Cyrillic "в" gives "B", because its capital is "В". So both cases of a letter fold alike.
char32_t latin_in_either_case(char32_t letter);

struct NormalizedWord {
  std::string text;
  bool mixes_scripts = false;  ///< A look-alike letter hid among another script's letters.
  bool has_zero_width = false;
  bool has_soft_hyphen = false;
};

/// Hyphens, apostrophes and line breaks inside the word are dropped too. The result does not depend
/// on the text around the word.
NormalizedWord normalize_word(std::string_view word);

/// Whether the Cyrillic in a text is Serbian, which is then read as if in Latin letters.
bool is_serbian_cyrillic(std::string_view text);
std::string in_serbian_latin(std::string_view word);

/// Whether two words have one normalized form, in either of Serbian's scripts.
bool are_same_word(std::string_view a, std::string_view b);

/// Appends the normalized form of a single character. White space appends nothing.
void append_folded(std::string& text, char32_t character);

/// A name without its capitals, accents and spaces.
std::string as_typed_in_haste(std::string_view name);

bool is_invisible(char32_t character);

constexpr bool is_hyphen(char32_t c) { return c == '-' || c == 0x2010 || c == 0x2011; }
constexpr bool is_apostrophe(char32_t c) {
  return c == '\'' || c == 0x2019 || c == 0x2018 || c == 0x02BC || c == 0xFF07;
}
inline constexpr char32_t kSoftHyphen = 0xAD;

}  // namespace kindred::tokenize
