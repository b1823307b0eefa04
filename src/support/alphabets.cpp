#include <unicode/uchar.h>

#include <algorithm>
#include <array>
#include <map>

#include "support/charset.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred {
namespace {

struct Alphabet {
  std::u32string_view letters;  ///< Its letters that are not ASCII, in lower case.
  std::string_view words;       ///< Common words in ASCII, which every code page reads alike.
};

/// English, French, German, Spanish, Portuguese, Italian, Catalan, Dutch, Danish and Norwegian,
/// Swedish, Finnish, Estonian, Icelandic, Polish, Czech, Slovak, Croatian and Slovene, Hungarian,
/// Romanian, Turkish, Lithuanian, Latvian and Albanian. English must be first.
constexpr auto kAlphabets = std::to_array<Alphabet>({
    {U"", "the and of that with is was for this are it"},
    {U"àâçéèêëîïôœùûüÿ", "le les des et est une que dans pour qui du pas"},
    {U"äöüßé", "der die das und ist nicht ein eine mit von den zu"},
    {U"áéíóúüñ", "el los las que del una por con para es pero"},
    {U"áàâãçéêíóôõúü", "os que uma com para do da em dos mais"},
    {U"àèéìòù", "il di che della per una non sono gli con"},
    {U"àçèéíïòóúü", "els amb que per una les dels"},
    {U"áéèëíïóöúü", "het een van dat niet zijn voor met"},
    {U"åæøé", "og det som ikke til af av har er"},
    {U"åäöé", "och att det som inte har av"},
    {U"äöåšž", "ja ei oli ovat mutta kuin"},
    {U"äöõüšž", "ja ei oli kui aga ning"},
    {U"áðéíóúýþæö", "og sem ekki til var um"},
    {U"ąćęłńóśźż", "nie jest na do jak ale od po przez oraz"},
    {U"áčďéěíňóřšťúůýž", "se na je jako ale pro jsou byl od po"},
    {U"áäčďéíĺľňóôŕšťúýž", "sa na je ako ale pre bol od po"},
    {U"čćđšž", "je se na da su za od koji ki so"},
    {U"áéíóöőúüű", "az hogy nem egy volt meg csak vagy"},
    {U"ăâîşţșț", "din cu care este pentru nu au iar pe mai sunt"},
    {U"âçğıîöşûüi", "bir ve bu ile olarak daha gibi ama"},
    {U"ąčęėįšųūž", "ir kad yra su buvo bet tai"},
    {U"āčēģīķļņšūž", "ir un ar ka par uz bija"},
    {U"çë", "dhe nga nuk me por"},
});

using WordCounts = std::array<int, kAlphabets.size()>;

WordCounts common_words_in(std::string_view text) {
  static const auto languages_of = [] {
    std::multimap<std::string_view, std::size_t> all;
    for (std::size_t at = 0; at < kAlphabets.size(); ++at) {
      for (const std::string_view word : split(kAlphabets.at(at).words)) all.emplace(word, at);
    }
    return all;
  }();
  WordCounts counts{};
  for (const std::string_view word : split(text)) {
    for (auto [at, end] = languages_of.equal_range(word); at != end; ++at) ++counts.at(at->second);
  }
  return counts;
}

}  // namespace

int foreign_letters(std::string_view text) {
  constexpr int kEnoughWords = 3;
  constexpr char32_t kEndOfLatin = 0x250;
  std::map<char32_t, int> letters;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t c = next_code_point(text, at);
    if (c >= U'À' && c < kEndOfLatin && u_isalpha(static_cast<UChar32>(c)) != 0)
      ++letters[u_tolower(static_cast<UChar32>(c))];
  }
  if (letters.empty()) return 0;
  const WordCounts words = common_words_in(text);
  const int most = std::ranges::max(words);
  int least = static_cast<int>(text.size());
  for (std::size_t at = 0; at < kAlphabets.size(); ++at) {
    // Pass over a language that has less than half as many of its words here as the best one.
    if (most >= kEnoughWords && 2 * words.at(at) < most) continue;
    int foreign = 0;
    for (const auto& [letter, count] : letters)
      foreign += kAlphabets.at(at).letters.find(letter) == std::u32string_view::npos ? count : 0;
    least = std::min(least, foreign);
  }
  // In English text, a few accented letters are names from anywhere, such as "Bogotá", and are no
  // sign of a wrong code page. Many of them are a passage in another language.
  constexpr int kMostInNames = 3;
  return most >= kEnoughWords && words[0] == most && least <= kMostInNames + most ? 0 : least;
}

}  // namespace kindred
