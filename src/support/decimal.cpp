#include "support/decimal.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "support/strings.h"

namespace kindred {

std::optional<double> take_decimal(std::string_view& text, Exponent exponent) {
  // The locale decides what strtod takes for a point, so it gets "1.5" as "15e-1".
  std::size_t at = text.starts_with('-') ? 1 : 0;
  std::string digits;
  std::int64_t power = 0;
  while (is_digit(peek(text, at))) digits += text[at++];
  if (peek(text, at) == '.') {
    for (++at; is_digit(peek(text, at)); --power) digits += text[at++];
  }
  if (digits.empty()) return std::nullopt;

  const char sign = peek(text, at + 1);
  const std::size_t first_digit = at + (sign == '-' || sign == '+' ? 2 : 1);
  if (exponent == Exponent::allowed && (peek(text, at) == 'e' || peek(text, at) == 'E') &&
      is_digit(peek(text, first_digit))) {
    constexpr std::int64_t kBeyondAnyDouble = 1'000'000'000;
    std::int64_t written = 0;
    for (at = first_digit; is_digit(peek(text, at)); ++at)
      written = std::min(10 * written + (text[at] - '0'), kBeyondAnyDouble);
    power += sign == '-' ? -written : written;
  }
  const double size = std::strtod((digits + 'e' + std::to_string(power)).c_str(), nullptr);
  if (std::isinf(size)) return std::nullopt;
  const double value = text.starts_with('-') ? -size : size;
  text.remove_prefix(at);
  return value;
}

std::optional<double> as_decimal(std::string_view text) {
  const std::optional<double> value = take_decimal(text);
  return text.empty() ? value : std::nullopt;
}

}  // namespace kindred
