// The vector kernel finds the rightmost minimum of every window by doubling: a window of 2m is
// the better of two windows of m. A short branch-free pass then applies the rule for ties.
#include "fingerprint/winnow.h"

#include <algorithm>
#include <deque>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fingerprint/winnow.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace kindred::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

void winnow_by_doubling(HashSpan hashes, unsigned w, std::vector<std::uint32_t>& positions) {
  const hn::ScalableTag<std::uint32_t> d;
  const std::size_t size = hashes.size();
  Hashes least(size + hn::Lanes(d));
  std::ranges::copy(hashes, least.begin());
  positions.resize(least.size());
  for (std::uint32_t at = 0; at < size; at += hn::Lanes(d)) {
    hn::StoreU(hn::Iota(d, at), d, &positions[at]);
  }
  for (unsigned width = 1; width < w;) {
    const unsigned step = std::min(width, w - width);
    width += step;
    for (std::size_t at = 0; at + width <= size; at += hn::Lanes(d)) {
      const auto left = hn::LoadU(d, &least[at]);
      const auto right = hn::LoadU(d, &least[at + step]);
      const auto where = hn::IfThenElse(hn::Lt(left, right), hn::LoadU(d, &positions[at]),
                                        hn::LoadU(d, &positions[at + step]));
      hn::StoreU(hn::Min(left, right), d, &least[at]);
      hn::StoreU(where, d, &positions[at]);
    }
  }
  std::uint32_t chosen = positions[0];
  std::size_t count = 1;
  for (std::uint32_t at = 1; at + w <= size; ++at) {
    const auto changes = static_cast<std::uint32_t>(chosen < at) |
                         static_cast<std::uint32_t>(least[at] != least[at - 1]);
    chosen ^= (chosen ^ positions[at]) & (0U - changes);
    positions[count] = chosen;
    count += changes;
  }
  positions.resize(count);
}

}  // namespace kindred::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace kindred {
namespace {

void winnow_by_queue(HashSpan hashes, unsigned w, std::vector<std::uint32_t>& positions) {
  std::deque<std::uint32_t> rising;
  for (std::uint32_t at = 0; at < hashes.size(); ++at) {
    while (!rising.empty() && hashes[rising.back()] >= hashes[at]) rising.pop_back();
    rising.push_back(at);
    if (at + 1 < w) continue;
    const std::uint32_t window = at + 1 - w;
    if (rising.front() < window) rising.pop_front();
    if (positions.empty() || positions.back() < window ||
        hashes[positions.back()] != hashes[rising.front()]) {
      positions.push_back(rising.front());
    }
  }
}

}  // namespace

void winnow(HashSpan hashes, unsigned w, std::vector<std::uint32_t>& positions, SimdTarget target) {
  positions.clear();
  if (hashes.empty()) return;
  w = static_cast<unsigned>(std::min<std::size_t>(w, hashes.size()));
  if (target == SimdTarget::scalar) {
    winnow_by_queue(hashes, w, positions);
  } else {
    KINDRED_KERNEL(target, winnow_by_doubling)(hashes, w, positions);
  }
}

}  // namespace kindred
#endif
