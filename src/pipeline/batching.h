// To score a pair, both of its sides must be in memory. This groups the pairs so that they are.
#pragma once

#include <span>
#include <vector>

#include "pipeline/phase_results.h"

namespace kindred {

/// The submissions that these pairs name: sorted, each once.
std::vector<std::uint32_t> sides_of(std::span<const PairId> pairs);

/// Divides the pairs into sorted lists whose sides take no more memory than a part. Pairs with a
/// side in common stay together where they can, so that few submissions are loaded twice. Requires
/// sorted pairs.
std::vector<std::vector<PairId>> in_batches(const Partition& partition,
                                            std::span<const PairId> pairs);

}  // namespace kindred
