#include "support/utf8.h"

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>

#include "support/strings.h"

namespace kindred {
namespace {

/// Negative for an ill-formed sequence.
UChar32 decode_next(std::string_view text, std::size_t& at) {
  const char* bytes = text.data() + at;
  const auto length = static_cast<int>(std::min<std::size_t>(U8_MAX_LENGTH, text.size() - at));
  int used = 0;
  UChar32 code_point = 0;
  U8_NEXT(bytes, used, length, code_point);
  at += used;
  return code_point;
}

}  // namespace

char32_t next_code_point(std::string_view text, std::size_t& at) {
  const UChar32 code_point = decode_next(text, at);
  return code_point < 0 ? kReplacementCharacter : static_cast<char32_t>(code_point);
}

std::u32string code_points_of(std::string_view text) {
  std::u32string all;
  for (std::size_t at = 0; at < text.size();) all += next_code_point(text, at);
  return all;
}

void append_utf8(std::string& text, char32_t code_point) {
  if (code_point > 0x10FFFF || U_IS_SURROGATE(code_point)) code_point = kReplacementCharacter;
  std::array<char, U8_MAX_LENGTH> bytes{};
  std::size_t length = 0;
  U8_APPEND_UNSAFE(bytes, length, code_point);
  text.append(bytes.data(), length);
}

bool is_ascii(std::string_view bytes) {
  unsigned char seen = 0;
  for (const char byte : bytes) seen |= static_cast<unsigned char>(byte);
  return seen < 0x80;
}

bool is_valid_utf8(std::string_view bytes) {
  constexpr std::size_t kStride = 64;
  if (is_ascii(bytes)) return true;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t stop = std::min(at + kStride, bytes.size());
    if (is_ascii(bytes.substr(at, kStride))) at = stop;
    while (at < stop) {
      if (decode_next(bytes, at) < 0) return false;
    }
  }
  return true;
}

std::size_t count_code_points(std::string_view text) {
  return text.size() - std::ranges::count_if(text, is_continuation_byte);
}

std::size_t byte_of_code_point(std::string_view text, std::size_t number) {
  std::size_t at = 0;
  for (; number > 0 && at < text.size(); --number) next_code_point(text, at);
  return at;
}

std::string composed(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* normalizer = icu::Normalizer2::getNFCInstance(status);
  std::string result;
  icu::StringByteSink<std::string> sink(&result);
  if (normalizer != nullptr) normalizer->normalizeUTF8(0, text, sink, nullptr, status);
  return U_SUCCESS(status) != 0 ? result : std::string(text);
}

std::string escape_invalid_utf8(std::string_view bytes) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t start = at;
    const bool valid = decode_next(bytes, at) >= 0;
    for (const char byte : bytes.substr(start, at - start)) {
      if (valid) {
        text += byte;
      } else {
        text += '%' + hex_byte(byte);
      }
    }
  }
  return text;
}

}  // namespace kindred
