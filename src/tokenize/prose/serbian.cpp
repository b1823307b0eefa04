// Serbian is written in two scripts, and one click turns a text from one into the other. So its
// Cyrillic is read as Latin. The letters correspond exactly, and a table of them is far smaller
// than ICU's rules, which the page would have to carry.
#include <unicode/uchar.h>

#include <algorithm>

#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/prose/normalize.h"

namespace kindred::tokenize {
namespace {

char32_t next_small_letter(std::string_view text, std::size_t& at) {
  return static_cast<char32_t>(u_tolower(static_cast<UChar32>(next_code_point(text, at))));
}

}  // namespace

bool is_serbian_cyrillic(std::string_view text) {
  if (!contains(text, '\xD1')) return false;  // The first byte of half of the alphabet.
  std::size_t own = 0;
  std::size_t foreign = 0;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t c = next_small_letter(text, at);
    // "ј" would not tell, since it can stand for a Latin "j" in a disguise.
    own += std::u32string_view(U"ђћџљњ").find(c) != std::u32string_view::npos ? 1 : 0;
    foreign += std::u32string_view(U"йщъыьэюя").find(c) != std::u32string_view::npos ? 1 : 0;
  }
  return own > foreign;
}

std::string in_serbian_latin(std::string_view word) {
  constexpr std::u32string_view kCyrillic = U"абвгдђежзијклљмнњопрстћуфхцчџш";
  static const std::vector<std::string_view> latin =
      split("a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š");
  // A word that mixes the scripts is a disguise, which normalize_word undoes.
  if (std::ranges::any_of(word, is_letter)) return std::string(word);
  std::string result;
  for (std::size_t at = 0; at < word.size();) {
    const char32_t c = next_small_letter(word, at);
    if (const std::size_t place = kCyrillic.find(c); place != std::u32string_view::npos) {
      result += latin[place];
    } else {
      append_utf8(result, c);
    }
  }
  return result;
}

}  // namespace kindred::tokenize
