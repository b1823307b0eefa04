#pragma once

#include <charconv>
#include <optional>
#include <string_view>

namespace kindred {

enum class Exponent { allowed, forbidden };

/// Takes a number such as "-1.5" or "2e3" off the front of the text, whatever the locale. Gives
/// nothing, and leaves the text, if there is none or it is too large. It stands in for
/// std::from_chars, which libc++ has only for whole numbers.
std::optional<double> take_decimal(std::string_view& text, Exponent exponent = Exponent::allowed);

/// The same, for a text that is nothing but the number.
std::optional<double> as_decimal(std::string_view text);

/// The whole number that the text starts with. `otherwise` if there is none, or it does not fit.
template <class Number>
Number whole_number_in(std::string_view text, Number otherwise) {
  std::from_chars(text.data(), text.data() + text.size(), otherwise);
  return otherwise;
}

}  // namespace kindred
