#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <vector>

namespace kindred {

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
