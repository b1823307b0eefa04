#include <unicode/uchar.h>
#include <unicode/uscript.h>
#include <unicode/uspoof.h>

#include <array>
#include <unordered_map>

#include "support/strings.h"
#include "tokenize/prose/normalize.h"

namespace kindred::tokenize {
namespace {

using LatinTable = std::array<char32_t, 128>;

/// The ASCII letter that Unicode lists as confusable with `letter`, or 0.
char32_t ascii_skeleton(char32_t letter) {
  static const icu::LocalUSpoofCheckerPointer checker = [] {
    UErrorCode status = U_ZERO_ERROR;
    return icu::LocalUSpoofCheckerPointer(uspoof_open(&status));
  }();
  const auto code = static_cast<UChar32>(letter);
  UErrorCode status = U_ZERO_ERROR;
  icu::UnicodeString skeleton;
  uspoof_getSkeletonUnicodeString(checker.getAlias(), 0, icu::UnicodeString(code), skeleton,
                                  &status);
  if (skeleton.length() != 1 || skeleton[0] >= 0x80 || !is_letter(static_cast<char>(skeleton[0]))) {
    return 0;
  }
  // Unicode lists the look-alikes of a capital I under the small l.
  return skeleton[0] == 'l' && u_isupper(code) != 0 ? U'I' : skeleton[0];
}

char32_t latin_look_alike(char32_t letter) {
  thread_local std::unordered_map<char32_t, char32_t> known;
  const auto [entry, is_new] = known.try_emplace(letter);
  if (is_new) entry->second = ascii_skeleton(letter);
  return entry->second;
}

LatinTable look_alikes_in(std::u32string_view alphabet) {
  LatinTable table{};
  for (const char32_t letter : alphabet) table.at(latin_look_alike(letter)) = letter;
  table[0] = 0;
  return table;
}

}  // namespace

Script script_of(char32_t letter) {
  UErrorCode status = U_ZERO_ERROR;
  switch (uscript_getScript(static_cast<UChar32>(letter), &status)) {
    case USCRIPT_LATIN:
      return Script::latin;
    case USCRIPT_CYRILLIC:
      return Script::cyrillic;
    case USCRIPT_GREEK:
      return Script::greek;
    default:
      return Script::other;
  }
}

char32_t look_alike(char32_t letter, Script script) {
  const char32_t latin = letter < 0x80 ? letter : latin_look_alike(letter);
  if (script == Script::latin) return latin;
  static const LatinTable cyrillic = look_alikes_in(U"АВЕЅІЈКМНОРСТУХаеѕіјорсух");
  static const LatinTable greek = look_alikes_in(U"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧαινορυ");
  return (script == Script::cyrillic ? cyrillic : greek).at(latin);
}

char32_t latin_in_either_case(char32_t letter) {
  const auto code = static_cast<UChar32>(letter);
  const char32_t capital = look_alike(u_toupper(code), Script::latin);
  return capital != 0 ? capital : look_alike(u_tolower(code), Script::latin);
}

}  // namespace kindred::tokenize
