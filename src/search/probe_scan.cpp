#include "search/probe_scan.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/probe_scan.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace kindred::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// Tests as many offsets as fill whole vectors. Returns the first offset that it did not test.
std::size_t probe_vectors(std::string_view text, std::string_view pattern,
                          const std::array<std::size_t, 4>& probes,
                          std::vector<std::uint32_t>& offsets) {
  const hn::CappedTag<std::uint8_t, 64> d;
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  const auto first = hn::Set(d, pattern[probes[0]]);
  const auto second = hn::Set(d, pattern[probes[1]]);
  const auto third = hn::Set(d, pattern[probes[2]]);
  const auto fourth = hn::Set(d, pattern[probes[3]]);
  const auto [p0, p1, p2, p3] = probes;
  std::size_t at = 0;
  for (; at + hn::Lanes(d) + p3 <= text.size(); at += hn::Lanes(d)) {
    const auto fits = hn::And(hn::And(hn::Eq(hn::LoadU(d, bytes + at + p0), first),
                                      hn::Eq(hn::LoadU(d, bytes + at + p1), second)),
                              hn::And(hn::Eq(hn::LoadU(d, bytes + at + p2), third),
                                      hn::Eq(hn::LoadU(d, bytes + at + p3), fourth)));
    if (hn::AllFalse(d, fits)) continue;
    std::array<std::uint8_t, 8> mask{};
    hn::StoreMaskBits(d, fits, mask.data());
    for (auto bits = std::bit_cast<std::uint64_t>(mask); bits != 0; bits &= bits - 1) {
      offsets.push_back(static_cast<std::uint32_t>(at + std::countr_zero(bits)));
    }
  }
  return at;
}

}  // namespace kindred::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace kindred {

void probe_scan(std::string_view text, std::string_view pattern,
                std::vector<std::uint32_t>& offsets, SimdTarget target) {
  assert(!pattern.empty());
  const std::size_t last = pattern.size() - 1;
  const std::array<std::size_t, 4> probes{0, last / 3, last - last / 3, last};
  offsets.clear();
  std::size_t at = 0;
  if (target != SimdTarget::scalar)
    at = KINDRED_KERNEL(target, probe_vectors)(text, pattern, probes, offsets);
  for (; at + last < text.size(); ++at) {
    if (std::ranges::all_of(
            probes, [&](std::size_t probe) { return text[at + probe] == pattern[probe]; })) {
      offsets.push_back(static_cast<std::uint32_t>(at));
    }
  }
}

}  // namespace kindred
#endif
