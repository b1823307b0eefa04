#include "tokenize/code/spellings.h"

#include <algorithm>
#include <array>
#include <string>

#include "support/hash.h"
#include "support/strings.h"

namespace kindred::tokenize {

std::uint32_t number_spelling(std::string_view number) {
  if (std::ranges::all_of(number, is_digit)) return hash32(number);
  std::string plain = to_lower(number);
  std::erase(plain, '+');
  if (plain.starts_with('.')) plain.insert(plain.begin(), '0');
  if (const std::size_t point = plain.find('.'); point != std::string::npos) {
    std::size_t end = point + 1;
    while (is_digit(peek(plain, end))) ++end;
    const std::size_t last = plain.find_last_not_of('0', end - 1);
    const std::size_t kept = last == point ? point : last + 1;
    plain.erase(kept, end - kept);
  }
  return hash32(plain);
}

std::uint32_t loose_spelling(std::string_view text) {
  // Each byte in lower case, or 0 if it does not count.
  static constexpr std::array<unsigned char, 256> kCounted = [] {
    std::array<unsigned char, 256> counted{};
    for (std::size_t byte = 0; byte < counted.size(); ++byte) {
      const auto c = static_cast<char>(byte);
      if (!is_space(c) && !contains("\"'(){},;\\", c))
        counted[byte] = static_cast<unsigned char>(to_lower(c));
    }
    return counted;
  }();
  std::uint32_t hash = 2166136261U;  // FNV-1a needs no copy of the bytes that count.
  for (const char c : text) {
    if (const unsigned char byte = kCounted[static_cast<unsigned char>(c)])
      hash = (hash ^ byte) * 16777619U;
  }
  return hash;
}

}  // namespace kindred::tokenize
