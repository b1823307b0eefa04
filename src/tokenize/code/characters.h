// What operators, numbers and blanks look like in every language.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/code/symbol.h"

namespace kindred::tokenize {

constexpr bool is_name_character(char c) { return is_alphanumeric(c) || c == '_'; }

inline constexpr std::array<std::uint32_t, 128> kSingleCharacterSymbols = [] {
  std::array<std::uint32_t, 128> symbols{};
  for (std::size_t byte = 0; byte < symbols.size(); ++byte) {
    const auto c = static_cast<char>(byte);
    symbols[byte] = punctuation({&c, 1});
  }
  return symbols;
}();

/// The size of the operator from kLongOperators that starts with these bytes, or 1.
constexpr std::size_t operator_size(char a, char b, char c) {
  if (b == '=') {
    if (!contains("+-*/%&|^=!<>:", a)) return 1;
    return c == '=' && (a == '=' || a == '!') ? 3 : 2;
  }
  if (a == b) {
    if (!contains("+-&|<>:.", a)) return 1;
    return (c == '=' && (a == '<' || a == '>')) || (a == '.' && c == '.') ? 3 : 2;
  }
  return b == '>' && (a == '-' || a == '=') ? 2 : 1;
}

/// Where the number that starts at byte `begin` ends.
constexpr std::size_t number_end(std::string_view text, std::size_t begin) {
  std::size_t end = begin + 1;
  for (; end < text.size(); ++end) {
    const char c = text[end];
    const char next = peek(text, end + 1);
    const bool goes_on = is_name_character(c) ||
                         (c == '.' && next != '.' && !is_letter(next) && text[end - 1] != '.') ||
                         (c == '\'' && is_alphanumeric(next)) ||
                         ((c == '+' || c == '-') && to_lower(text[end - 1]) == 'e');
    if (!goes_on) break;
  }
  return end;
}

constexpr bool is_unicode_blank(char32_t c) {
  return c == 0xA0 || c == 0xAD || (c >= 0x2000 && c <= 0x200F) || c == 0x2028 || c == 0x2029 ||
         c == 0x202F || c == 0x2060 || c == 0x3000 || c == 0xFEFF;
}

inline std::string_view before_unicode_blank(std::string_view word) {
  for (std::size_t at = 0; at < word.size();) {
    const std::size_t start = at;
    if (is_unicode_blank(next_code_point(word, at))) return word.substr(0, start);
  }
  return word;
}

}  // namespace kindred::tokenize
