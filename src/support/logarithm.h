#pragma once

#include <bit>
#include <cstdint>
#include <numbers>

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

}  // namespace kindred
