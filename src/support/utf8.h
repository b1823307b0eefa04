#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace kindred {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

constexpr bool is_continuation_byte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

/// Decodes the code point at `at` and steps past it. Ill-formed bytes give U+FFFD.
char32_t next_code_point(std::string_view text, std::size_t& at);

std::u32string code_points_of(std::string_view text);

void append_utf8(std::string& text, char32_t code_point);

bool is_ascii(std::string_view bytes);
bool is_valid_utf8(std::string_view bytes);
std::size_t count_code_points(std::string_view text);

/// Where the code point of this number starts, or the text's size if it has fewer.
std::size_t byte_of_code_point(std::string_view text, std::size_t number);

/// In Unicode's form NFC, where "é" is one code point. macOS keeps it as two in a file's name.
std::string composed(std::string_view text);

/// Spells each ill-formed byte as %XX, so that different file names stay different.
std::string escape_invalid_utf8(std::string_view bytes);

}  // namespace kindred
