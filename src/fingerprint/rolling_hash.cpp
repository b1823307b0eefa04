#include "fingerprint/rolling_hash.h"

#include <bit>
#include <cassert>

#include "support/vectorized.h"

namespace kindred::fingerprint {
namespace {

/// Rolling one window along the text is a chain in which each step waits for the last. It is
/// quicker to widen all the windows at once. Each bit of k doubles them, and may add one symbol.
KINDRED_VECTORIZED void hash_windows(HashSpan symbols, unsigned k, std::span<std::uint32_t> sums) {
  std::size_t width = 1;
  std::uint32_t power = kHashBase;
  const auto widen = [&](HashSpan next, std::size_t more, std::uint32_t factor) {
    for (std::size_t at = 0; at + more <= next.size(); ++at)
      sums[at] = sums[at] * factor + next[at];
    width += more;
    power *= factor;
  };
  for (unsigned bit = std::bit_floor(k) / 2; bit > 0; bit /= 2) {
    widen(sums.subspan(width), width, power);
    if ((k & bit) != 0) widen(symbols.subspan(width), 1, kHashBase);
  }
  for (std::uint32_t& sum : sums) sum = finish_hash(sum);
}

}  // namespace

void hash_grams(HashSpan symbols, unsigned k, Hashes& out) {
  assert(k > 0);
  if (symbols.size() < k) return out.clear();
  out.assign(symbols.begin(), symbols.end());
  hash_windows(symbols, k, out);
  out.resize(symbols.size() - (k - 1));
}

}  // namespace kindred::fingerprint
