#include "tokenize/plain_words.h"

#include <unicode/uchar.h>

#include "support/utf8.h"
#include "tokenize/prose/words.h"

namespace kindred::tokenize {

PlainWord finish_plain_word(std::string_view text, PlainWord word) {
  for (std::size_t at = word.bytes.end; at < text.size();) {
    const char32_t c = next_code_point(text, at);
    const bool is_part = is_word_character(c);
    const bool is_last = !is_part || is_unspaced(c);
    if (is_last && !word.bytes.empty()) break;
    if (is_part) {
      const UChar32 folded = u_foldCase(static_cast<UChar32>(c), U_FOLD_CASE_DEFAULT);
      word.hash = with_letter(word.hash, static_cast<char32_t>(folded));
    }
    word.bytes.end = static_cast<std::uint32_t>(at);
    if (is_last) break;
  }
  return word;
}

void add_plain_words(std::string_view text, Hashes& words) {
  for_each_plain_word(text, [&](PlainWord word) { words.push_back(word.hash); });
}

}  // namespace kindred::tokenize
