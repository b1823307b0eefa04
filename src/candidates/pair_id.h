#pragma once

#include <algorithm>
#include <cassert>
#include <compare>
#include <cstdint>
#include <vector>

namespace kindred::candidates {

/// The numbers of two submissions, the lower first.
struct PairId {
  std::uint32_t left = 0;
  std::uint32_t right = 0;

  /// Requires two different numbers.
  static PairId of(std::uint32_t a, std::uint32_t b) {
    assert(a != b);
    return {std::min(a, b), std::max(a, b)};
  }

  [[nodiscard]] bool is_ordered() const { return left < right; }

  /// Requires one of the two.
  [[nodiscard]] std::uint32_t partner_of(std::uint32_t submission) const {
    assert(submission == left || submission == right);
    return submission == left ? right : left;
  }

  auto operator<=>(const PairId&) const = default;
};

inline std::vector<PairId> sorted_once(std::vector<PairId> pairs) {
  std::ranges::sort(pairs, {},
                    [](PairId pair) { return std::uint64_t{pair.left} << 32U | pair.right; });
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  return pairs;
}

}  // namespace kindred::candidates
