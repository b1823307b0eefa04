#include <algorithm>
#include <cassert>

#include "fingerprint/fingerprint.h"
#include "support/vectorized.h"

namespace kindred::fingerprint {
namespace {

/// Finds the rightmost minimum of every window, by widening all the windows at once.
KINDRED_VECTORIZED void find_minima(HashSpan hashes, unsigned w, std::span<std::uint32_t> least,
                                    std::span<std::uint32_t> offsets) {
  for (unsigned offset = 1; offset < w; ++offset) {
    const HashSpan next = hashes.subspan(offset);
    for (std::size_t at = 0; at < least.size(); ++at) {
      const std::uint32_t lower = std::min(least[at], next[at]);
      offsets[at] = std::max(offsets[at], lower == next[at] ? offset : 0);
      least[at] = lower;
    }
  }
}

}  // namespace

void winnow(HashSpan hashes, unsigned w, std::vector<std::uint32_t>& positions) {
  assert(w > 0);
  positions.clear();
  if (hashes.empty()) return;
  w = static_cast<unsigned>(std::min<std::size_t>(w, hashes.size()));
  Hashes least(hashes.begin(), hashes.end() - (w - 1));
  positions.resize(least.size());
  find_minima(hashes, w, least, positions);

  // Neighbouring windows often choose the same position, so the list shrinks in place. The loop
  // avoids branches that the CPU cannot predict.
  std::size_t count = 1;
  std::uint32_t chosen = positions[0];
  for (std::uint32_t at = 1; at < least.size(); ++at) {
    const std::uint32_t candidate = at + positions[at];
    const bool is_tie =
        (least[at] ^ least[at - 1]) + static_cast<std::uint64_t>(candidate == chosen) == 0;
    if (is_tie && chosen >= at) [[unlikely]]
      continue;
    positions[count] = candidate;
    count += static_cast<std::size_t>(candidate != chosen);
    chosen = candidate;
  }
  positions.resize(count);
}

}  // namespace kindred::fingerprint
