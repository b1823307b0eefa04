#include "tokenize/prose/normalize.h"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <unordered_map>

#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::tokenize {
namespace {

/// Combining marks after this many on one letter are dropped, because normalizing sorts them in
/// quadratic time. Unicode's stream-safe text format has the same limit.
constexpr std::size_t kMostMarks = 30;

bool is_combining(char32_t c) {
  // The half-width voicing marks are letters until they are normalized.
  return (U_GET_GC_MASK(static_cast<UChar32>(c)) & U_GC_M_MASK) != 0 || c == 0xFF9E || c == 0xFF9F;
}

/// `kForm` is one of Normalizer2's getters.
template <auto kForm>
icu::UnicodeString normalized(std::u32string_view text) {
  UErrorCode status = U_ZERO_ERROR;
  static const icu::Normalizer2* const normalizer = kForm(status);
  icu::UnicodeString converted;
  for (const char32_t c : text) converted.append(static_cast<UChar32>(c));
  return normalizer->normalize(converted, status);
}

std::u32string decomposed(std::u32string_view text) {
  const icu::UnicodeString result = normalized<icu::Normalizer2::getNFKDInstance>(text);
  std::u32string letters;
  for (int at = 0; at < result.length(); at = result.moveIndex32(at, 1)) {
    letters += static_cast<char32_t>(result.char32At(at));
  }
  return letters;
}

bool is_foreign(char32_t c, Script script) {
  return u_isalpha(static_cast<UChar32>(c)) != 0 && script_of(c) != script;
}

/// Science writes Greek letters at the ends of Latin words, as in "TNFα".
bool is_scientific_use(std::u32string_view piece, std::size_t at) {
  const char32_t c = piece[at];
  return (at == 0 || at + 1 == piece.size()) && c >= U'α' && c <= U'ω' && c != U'ο';
}

/// Replaces the letters of other scripts with their look-alikes in `script`. If one has none, it
/// leaves the piece unchanged and returns false.
template <class LookAlike>
bool respell(std::u32string& piece, Script script, LookAlike look_alike_of) {
  std::u32string respelled = piece;
  for (char32_t& c : respelled) {
    if (is_foreign(c, script) && (c = look_alike_of(c)) == 0) return false;
  }
  piece = respelled;
  return true;
}

/// Respells a piece of a word that mixes scripts in one script, if look-alikes allow that. Returns
/// whether the mixture seems to be a disguise.
bool unify_script(std::u32string& piece) {
  for (const Script script : {Script::latin, Script::cyrillic, Script::greek}) {
    if (std::ranges::none_of(piece, [&](char32_t c) { return script_of(c) == script; })) continue;
    bool suspicious = false;
    for (std::size_t at = 0; at < piece.size(); ++at)
      suspicious = suspicious || (is_foreign(piece[at], script) && !is_scientific_use(piece, at));
    if (respell(piece, script, [&](char32_t c) { return look_alike(c, script); }))
      return suspicious;
  }
  return false;
}

std::string fold_character(char32_t character) {
  std::string folded;
  for (const char32_t c : decomposed({&character, 1})) {
    const auto code = static_cast<UChar32>(c);
    if (u_isUWhiteSpace(code) != 0 || is_invisible(c)) continue;
    char32_t latin = 0;
    if (is_foreign(c, Script::latin)) {
      latin = latin_in_either_case(c);
    } else if (is_apostrophe(c) || is_hyphen(c)) {
      latin = is_hyphen(c) ? '-' : '\'';
    } else if (c >= U'“' && c <= U'„') {
      latin = '"';
    }
    icu::UnicodeString(latin != 0 ? static_cast<UChar32>(latin) : code)
        .foldCase()
        .toUTF8String(folded);
  }
  return folded;
}

}  // namespace

bool is_invisible(char32_t character) {
  return character >= 0x80 && u_hasBinaryProperty(static_cast<UChar32>(character),
                                                  UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0;
}

NormalizedWord normalize_word(std::string_view word) {
  NormalizedWord result;
  if (is_ascii(word)) {
    for (const char c : word) {
      if (is_alphanumeric(c)) result.text += to_lower(c);
    }
    return result;
  }
  std::u32string letters;
  std::u32string piece;
  std::size_t marks = 0;
  const auto end_piece = [&] {
    piece = decomposed(piece);
    result.mixes_scripts = unify_script(piece) || result.mixes_scripts;
    // Nothing in "рара" says whether it is Russian or disguised English, so both have one form.
    respell(piece, Script::latin, latin_in_either_case);
    letters += piece;
    piece.clear();
  };
  for (std::size_t at = 0; at < word.size();) {
    const char32_t c = next_code_point(word, at);
    if (c == kSoftHyphen) {
      result.has_soft_hyphen = result.has_soft_hyphen || peek(word, at) != '\n';
    } else if (is_invisible(c)) {
      // Persian and Indic spelling needs joiners; the alphabets never do.
      result.has_zero_width =
          result.has_zero_width || (!piece.empty() && script_of(piece.back()) != Script::other) ||
          (c != 0x200C && c != 0x200D && c >= 0x200B && c <= 0x2060 && !piece.empty() &&
           u_hasBinaryProperty(static_cast<UChar32>(piece.back()), UCHAR_IDEOGRAPHIC) != 0);
    } else if (is_hyphen(c) || is_apostrophe(c)) {
      end_piece();
    } else if (c > ' ') {
      marks = is_combining(c) ? marks + 1 : 0;
      if (marks <= kMostMarks) piece += c;
    }
  }
  end_piece();
  normalized<icu::Normalizer2::getNFKCCasefoldInstance>(letters).toUTF8String(result.text);
  return result;
}

bool are_same_word(std::string_view a, std::string_view b) {
  return a == b || normalize_word(a).text == normalize_word(b).text ||
         normalize_word(in_serbian_latin(a)).text == normalize_word(in_serbian_latin(b)).text;
}

void append_folded(std::string& text, char32_t character) {
  if (character < 0x80) {
    const auto c = static_cast<char>(character);
    if (!is_space(c)) text += to_lower(c);
    return;
  }
  thread_local std::unordered_map<char32_t, std::string> known;
  const auto [entry, is_new] = known.try_emplace(character);
  if (is_new) entry->second = fold_character(character);
  text += entry->second;
}

std::string as_typed_in_haste(std::string_view name) {
  constexpr char32_t kFirstAccent = 0x300;
  constexpr char32_t kLastAccent = 0x36F;
  std::string folded;
  for (std::size_t at = 0; at < name.size();) {
    // The capital of Turkish "ı" is a plain "I".
    const char32_t c = next_code_point(name, at);
    append_folded(folded, c == U'ı' ? 'i' : c);
  }
  std::string plain;
  for (std::size_t at = 0; at < folded.size();) {
    if (const char32_t c = next_code_point(folded, at); c < kFirstAccent || c > kLastAccent)
      append_utf8(plain, c);
  }
  return plain;
}

}  // namespace kindred::tokenize
