#include <libstemmer.h>
#include <unicode/uscript.h>

#include <algorithm>
#include <array>
#include <memory>

#include "support/hash.h"
#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/prose/normalize.h"
#include "tokenize/prose/words.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// Words such as "the" and "of". A function word of one language is seldom an important word in
/// another, so one list serves for all.
constexpr std::array kFunctionWords = std::to_array<std::string_view>({
    // Chinese and Japanese
    "的 了 是 在 和 也 就 都 而 与 这 有 の に は を た が で て と し な も です ます",
    // English
    "a about after all also an and any are as at be because been before being between both but by "
    "can could did do does each for from had has have he her him his how i if in into is it its "
    "may me more most much must my no not of on one only or other our out over s shall she should "
    "so some such than that the their them then there these they this those through to too under "
    "up us very was we were what when where which while who why will with would you your",
    // German
    "aber als am an auch auf aus bei das dass dem den der des die durch ein eine einem einen "
    "einer "
    "er es für hat ich im in ist mit nach nicht noch oder sich sie sind über um und von war "
    "werden "
    "wie wir wird zu zum zur",
    // French
    "à au aux avec ce ces cette comme dans de des du elle en est et il ils je la le les leur mais "
    "ne nous on ou par pas plus pour que qui sa se ses son sont sur un une",
    // Spanish
    "a al como con de del el en entre es esta este fue ha la las le lo los más no o para pero por "
    "que se sin sobre son su sus también un una y",
    // Italian
    "a al alla anche che come con da dei del della delle di e è gli ha i il in la le lo ma nel "
    "nella non per più questo si sono su un una",
    // Portuguese
    "a ao as com como da das de do dos e é em foi mais mas na não no nos o os ou para pela pelo "
    "por que são se seu sua um uma",
    // Dutch
    "aan als bij dat de die dit door een en er het hij ik in is maar met naar niet of om ook op "
    "te "
    "uit van voor was werd wordt ze zijn",
    // Swedish
    "att av de den det en ett från för han har i inte jag med men och om på sig som till var är",
    // Danish
    "af at blev de den der det en er et for fra har i ikke jeg med men og om på sig som til var",
    // Norwegian
    "at av ble de den det en er et for fra har i ikke jeg med men og om på seg som til var å",
    // Finnish
    "ei että hän ja joka jos kanssa kuin kun mutta myös niin oli on ovat se sekä sen tai tämä",
    // Hungarian
    "a az azt csak de egy el ez és hogy is már meg mint nem pedig vagy van volt",
    // Romanian
    "a al au ca care ce cu de din este fost în la mai nu o pe pentru să se sunt și un",
    // Serbian, Croatian and Bosnian
    "ali bi da i ili iz je jer kada kao koja koje koji na ne od sa se su što u za",
    // Turkish
    "ama bir bu çok da daha de en gibi için ile ise kadar ki ne o olan olarak sonra ve veya",
    // Indonesian
    "adalah akan atau dalam dan dari dengan di ini itu juga ke oleh pada tidak untuk yang",
    // Russian
    "а бы был была было в во все для до его ее если же за и из или их к как мы на не но о он она "
    "они от по при с так также то у что это я",
    // Greek
    "αλλά από για δεν είναι η θα και με μια να ο οι που σε στη στην στο τα την της το τον του των "
    "ότι",
    // Arabic
    "أن أو إلى التي الذي إن على عن في كان لا ما مع من هذا هذه هو هي",
    // Hindi
    "इस एक और का कि की के को था ने पर भी में यह से है हैं",
});

struct Stemmer {
  UScriptCode script;
  const char* language;
};

constexpr std::array kStemmers = std::to_array<Stemmer>({{USCRIPT_LATIN, "english"},
                                                         {USCRIPT_CYRILLIC, "russian"},
                                                         {USCRIPT_GREEK, "greek"},
                                                         {USCRIPT_ARABIC, "arabic"},
                                                         {USCRIPT_DEVANAGARI, "hindi"}});

struct StemmerDeleter {
  void operator()(sb_stemmer* stemmer) const { sb_stemmer_delete(stemmer); }
};

/// Applies the Snowball stemmer of the main language of the word's script, such as English for
/// Latin letters. The result is valid until the next call on this thread.
std::string_view without_suffix(std::string_view word) {
  UErrorCode status = U_ZERO_ERROR;
  std::size_t at = 0;
  const UScriptCode script =
      uscript_getScript(static_cast<UChar32>(next_code_point(word, at)), &status);
  const auto* rules = std::ranges::find(kStemmers, script, &Stemmer::script);
  if (rules == kStemmers.end()) return word;
  thread_local std::array<std::unique_ptr<sb_stemmer, StemmerDeleter>, kStemmers.size()> stemmers;
  auto& stemmer = stemmers.at(rules - kStemmers.begin());
  if (!stemmer) stemmer.reset(sb_stemmer_new(rules->language, "UTF_8"));
  if (!stemmer) return word;
  const sb_symbol* stem =
      sb_stemmer_stem(stemmer.get(), reinterpret_cast<const sb_symbol*>(word.data()),
                      static_cast<int>(word.size()));
  if (stem == nullptr) throw std::bad_alloc();
  return {reinterpret_cast<const char*>(stem),
          static_cast<std::size_t>(sb_stemmer_length(stemmer.get()))};
}

/// Cuts a word short, which is a rough stemmer for any language that inflects at the end.
std::string_view first_letters(std::string_view word) {
  std::size_t size = 0;
  for (std::size_t letters = 0; letters < kLongestStem && size < word.size(); ++letters)
    next_code_point(word, size);
  while (size > kShortestStem && contains("aeiouns", word[size - 1])) --size;
  return word.substr(0, size);
}

}  // namespace

Vocabulary symbols_of(std::string_view list) {
  Vocabulary symbols;
  for (const std::string_view word : split(list)) symbols.add(hash32(normalize_word(word).text));
  return symbols;
}

Vocabulary stems_of(std::string_view list) {
  Vocabulary stems;
  for (const std::string_view word : split(list)) stems.add(stem_of(normalize_word(word).text));
  return stems;
}

bool is_function_word(std::string_view word) {
  static const Vocabulary all = [] {
    std::string words;
    for (const std::string_view list : kFunctionWords) words.append(list).append(" ");
    return symbols_of(words);
  }();
  return all.find(hash32(word)).has_value();
}

std::uint32_t stem_of(std::string_view word) {
  if (word.empty() || is_function_word(word)) return hash32(word) | 1U;
  const bool is_data = word.size() > kLongestStemmedWord || std::ranges::any_of(word, is_digit);
  return hash32(is_data ? word : first_letters(without_suffix(word))) & ~1U;
}

}  // namespace kindred::tokenize
