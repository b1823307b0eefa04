#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstdint>
#include <numbers>
#include <vector>

namespace kindred {

/// The natural logarithm to four digits. Unlike the C library's, it is the same on every CPU.
inline float portable_log(float value) {
  // The value is mantissa * 2^exponent, and ln(mantissa) is the series 2(z + z^3/3 + z^5/5 + ...).
  const auto bits = std::bit_cast<std::uint32_t>(value);
  const auto exponent = static_cast<float>(static_cast<int>(bits >> 23U) - 127);
  const auto mantissa = std::bit_cast<float>((bits & 0x7FFFFFU) | 0x3F800000U);
  const float z = (mantissa - 1) / (mantissa + 1);
  const float z2 = z * z;
  return exponent * std::numbers::ln2_v<float> +
         2 * z * (1 + z2 * (1.F / 3 + z2 * (1.F / 5 + z2 / 7)));
}

/// The value that the share `part` of the values lies below, so 0.5 gives the median. It is 0 if
/// there are no values. `part` must be at least 0 and less than 1.
template <class Value>
Value quantile(std::vector<Value> values, double part) {
  assert(part >= 0 && part < 1);
  if (values.empty()) return 0;
  const auto place =
      values.begin() + static_cast<std::ptrdiff_t>(part * static_cast<double>(values.size()));
  std::ranges::nth_element(values, place);
  return *place;
}

template <class Value>
Value median(std::vector<Value> values) {
  return quantile(std::move(values), 0.5);
}

}  // namespace kindred
