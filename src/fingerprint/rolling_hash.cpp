#include "fingerprint/rolling_hash.h"

#include <cassert>

#include "support/vectorized.h"

namespace kindred::fingerprint {
namespace {

/// Rolling one window along the text is a chain in which each step waits for the last. It is
/// quicker to roll one more symbol into all the windows at once, k times.
KINDRED_VECTORIZED void hash_windows(HashSpan symbols, unsigned k, std::span<std::uint32_t> sums) {
  for (unsigned offset = 1; offset < k; ++offset) {
    const HashSpan next = symbols.subspan(offset);
    for (std::size_t at = 0; at < sums.size(); ++at) sums[at] = sums[at] * kHashBase + next[at];
  }
  for (std::uint32_t& sum : sums) sum = finish_hash(sum);
}

}  // namespace

void hash_grams(HashSpan symbols, unsigned k, Hashes& out) {
  assert(k > 0);
  if (symbols.size() < k) return out.clear();
  out.assign(symbols.begin(), symbols.end() - (k - 1));
  hash_windows(symbols, k, out);
}

}  // namespace kindred::fingerprint
