// Guesses the charset of text that is not UTF-8. The uchardet library does this well from letter
// statistics, but it needs more text than a file name or a program's few comments have.
//
// So the bytes are decoded in each likely charset, and each result gets a penalty for whatever a
// person would not have written. Take the German "Größe" saved as windows-1252. Read as
// windows-1251 it is "GrцЯe", with Cyrillic letters next to Latin ones and a capital inside the
// word. Read as windows-1252, nothing is odd, so that wins. uchardet's answer is one more
// candidate.
#include "support/charset.h"

#include <uchardet/uchardet.h>
#include <unicode/uchar.h>
#include <unicode/ucnv.h>
#include <unicode/unistr.h>
#include <unicode/uscript.h>

#include <algorithm>
#include <cassert>
#include <memory>
#include <vector>

#include "support/strings.h"
#include "support/utf8.h"

namespace kindred {
namespace {

icu::LocalUConverterPointer open_converter(const std::string& charset) {
  UErrorCode status = U_ZERO_ERROR;
  return icu::LocalUConverterPointer(charset.empty() ? nullptr
                                                     : ucnv_open(charset.c_str(), &status));
}

std::string charset_by_statistics(std::string_view sample) {
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), sample.data(), sample.size());
  uchardet_data_end(detector.get());
  std::string charset = to_lower(uchardet_get_charset(detector.get()));
  // These answers nearly always mean windows-1252, which adds curly quotes and dashes to Latin-1.
  if (is_listed("iso-8859-1 iso-8859-3 iso-8859-15 ascii utf-8", charset)) return "windows-1252";
  // Reports spell these two as ICU does.
  if (charset == "uhc") return "windows-949";
  return charset == "mac-cyrillic" ? "x-mac-cyrillic" : charset;
}

/// The letter's script. Japanese mixes its scripts within a word, so they count as one.
UScriptCode writing_system(UChar32 letter) {
  UErrorCode status = U_ZERO_ERROR;
  const UScriptCode script = uscript_getScript(letter, &status);
  const bool japanese = script == USCRIPT_HIRAGANA || script == USCRIPT_KATAKANA || letter == U'ー';
  return japanese ? USCRIPT_HAN : script;
}

bool is_one_of(std::u32string_view characters, UChar32 c) {
  return characters.find(c) != std::u32string_view::npos;
}

/// A symbol is odd where it touches letters. Punctuation may touch a word on one side.
int oddness_of_symbol(UChar32 before, UChar32 c, UChar32 after) {
  constexpr UChar32 kFirstEastAsianSymbol = 0x3000;
  const bool belongs_in_words = c >= kFirstEastAsianSymbol ||
                                (U_GET_GC_MASK(c) & U_GC_M_MASK) != 0 ||
                                is_one_of(U"’–—…\u00A0", c);
  if (belongs_in_words) return 0;
  const bool is_punctuation = (U_GET_GC_MASK(c) & U_GC_P_MASK) != 0 && !is_one_of(U"¶§‡†", c);
  // These seldom follow a symbol, but are often the second byte of an East Asian character.
  if (!is_punctuation && is_one_of(U"\\@[^`{|~", after)) return 1;
  const int letters_beside = u_isalpha(before) + u_isalpha(after);
  return std::max(letters_beside - static_cast<int>(is_punctuation || c == U'°'), 0);
}

/// A letter is odd beside one of another script, as a capital after a small letter, or as the
/// middle of three accented letters, which is how another script looks in a Latin code page.
int oddness_of_letter(UChar32 before, UChar32 c, UChar32 after) {
  int odd = 0;
  for (const UChar32 neighbour : {before, after}) {
    if (u_isalpha(neighbour) != 0 && writing_system(neighbour) != writing_system(c)) ++odd;
  }
  if (u_isupper(c) != 0 && u_islower(before) != 0) ++odd;
  const bool among_accents =
      std::min(before, after) >= 0x80 && u_isalpha(before) + u_isalpha(after) == 2;
  if (among_accents && writing_system(c) == USCRIPT_LATIN) ++odd;
  return odd;
}

/// The penalty for the character `c`, which is not ASCII, between its two neighbours.
int oddness(UChar32 before, UChar32 c, UChar32 after) {
  assert(c >= 0x80);
  constexpr int kNeverWritten = 4;
  constexpr int kSeldomWritten = 2;
  constexpr UChar32 kSoftHyphen = 0xAD;
  if (c == kSoftHyphen) return 0;
  if (c == kReplacementCharacter || (U_GET_GC_MASK(c) & U_GC_C_MASK) != 0) return kNeverWritten;
  const bool half_width_kana = c >= 0xFF61 && c <= 0xFF9F;
  const bool box_drawing = c >= 0x2500 && c <= 0x25FF;
  if (half_width_kana || box_drawing) return kSeldomWritten;
  return u_isalpha(c) != 0 ? oddness_of_letter(before, c, after)
                           : oddness_of_symbol(before, c, after);
}

int oddness(std::string_view text) {
  int total = 0;
  UChar32 before = ' ';
  UChar32 current = ' ';
  for (std::size_t at = 0; at < text.size();) {
    const auto after = static_cast<UChar32>(next_code_point(text, at));
    if (current >= 0x80) total += oddness(before, current, after);
    before = current;
    current = after;
  }
  return total;
}

/// East Asian charsets accept each other's bytes, so a wrong one still gives valid characters. But
/// each keeps its everyday characters in one range of bytes. This counts those outside that range.
int rare_characters(std::string_view bytes, const std::string& charset) {
  const bool is_japanese = charset == "shift_jis";
  const bool is_korean = is_listed("windows-949 euc-kr", charset);
  if (!is_japanese && !is_korean && !is_listed("gbk gb18030 big5", charset)) return 0;
  const auto is_common = [&](unsigned char lead, unsigned char trail) {
    if (is_japanese) return lead <= 0x98 && (lead <= 0x83 || lead >= 0x88);
    if (charset == "big5") return lead >= 0xA1 && lead <= 0xC6;
    const bool is_punctuation = lead >= 0xA1 && lead <= 0xA3;
    return trail >= 0xA1 && (is_punctuation || (lead >= 0xB0 && lead <= (is_korean ? 0xC8 : 0xD7)));
  };
  int rare = 0;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const auto lead = static_cast<unsigned char>(bytes[at]);
    if (lead < 0x80 || (is_japanese && lead >= 0xA1 && lead <= 0xDF)) continue;
    rare += is_common(lead, peek(bytes, ++at)) ? 0 : 1;
  }
  return rare;
}

}  // namespace

std::string non_ascii_lines(std::string_view bytes, std::size_t most) {
  std::string sample;
  for (std::size_t at = 0; at < bytes.size() && sample.size() < most;) {
    const std::string_view ahead = bytes.substr(at, most);
    std::string_view line = ahead.substr(0, ahead.find('\n'));
    line = line.substr(0, line.find('\r'));
    if (!is_ascii(line)) sample.append(line).append("\n");
    at += line.size() + 1;
  }
  return sample;
}

std::optional<int> oddness_in(std::string_view bytes, const std::string& charset) {
  const std::optional<std::string> text = to_utf8(bytes, charset);
  if (!text) return std::nullopt;
  return oddness(*text) + foreign_letters(*text) + rare_characters(bytes, charset);
}

bool is_known_charset(const std::string& charset) { return open_converter(charset).isValid() != 0; }

std::optional<std::string> to_utf8(std::string_view bytes, const std::string& charset) {
  const icu::LocalUConverterPointer converter = open_converter(charset);
  if (converter.isNull() != 0) return std::nullopt;
  UErrorCode status = U_ZERO_ERROR;
  std::string text;
  const icu::UnicodeString wide(bytes.data(), static_cast<int>(bytes.size()), converter.getAlias(),
                                status);
  if (status == U_MEMORY_ALLOCATION_ERROR || wide.isBogus() != 0) throw std::bad_alloc();
  wide.toUTF8String(text);
  return text;
}

std::optional<std::string> from_utf8(std::string_view text, const std::string& charset) {
  const icu::LocalUConverterPointer converter = open_converter(charset);
  if (converter.isNull() != 0 || contains(text, "\uFFFD")) return std::nullopt;
  UErrorCode status = U_ZERO_ERROR;
  // No charset takes more than four bytes for a character.
  std::string bytes(4 * text.size(), '\0');
  const int size = icu::UnicodeString::fromUTF8(text).extract(
      bytes.data(), static_cast<int>(bytes.size()), converter.getAlias(), status);
  if (U_FAILURE(status) != 0) return std::nullopt;
  bytes.resize(size);
  return to_utf8(bytes, charset) == text ? std::optional(std::move(bytes)) : std::nullopt;
}

bool reads_naturally(std::string_view bytes, const std::string& charset) {
  return oddness_in(std::string(bytes) + '\n', charset) == 0;
}

std::string guess_charset(std::string_view bytes, std::span<const char* const> likely) {
  // With this many bytes that are likely letters, uchardet's answer is tried first instead of last.
  constexpr std::ptrdiff_t kEnoughForStatistics = 12;
  constexpr std::size_t kSample = 32'768;
  const std::string sample = non_ascii_lines(bytes, kSample);
  const auto high_bytes =
      std::ranges::count_if(sample, [](char c) { return static_cast<unsigned char>(c) >= 0xC0; });
  std::vector<std::string> charsets(likely.begin(), likely.end());
  charsets.insert(high_bytes >= kEnoughForStatistics ? charsets.begin() : charsets.end(),
                  charset_by_statistics(sample));
  std::string best = likely.front();
  std::optional<int> least;
  for (const std::string& charset : charsets) {
    const std::optional<int> odd = oddness_in(sample, charset);
    if (!odd) continue;
    // A later charset must have less than half the penalty, since real text has a few oddities too.
    if (!least || 2 * *odd < *least) {
      least = odd;
      best = charset;
    }
    if (least == 0) break;
  }
  return best;
}

}  // namespace kindred
