// What two unrelated submissions score in this run, so that the report can say how unusual a score
// is. It is the median and the median deviation of a fixed sample of pairs, which a few copies
// hardly move.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "fingerprint/outline.h"
#include "score/scored_pair.h"

namespace kindred {

struct Baseline {
  double typical = 0;
  double spread = 0;

  [[nodiscard]] double unusualness(double score) const;
};

/// The sample of pairs, sorted. It does not depend on names, and is empty if too few submissions
/// have evidence.
std::vector<PairId> baseline_pairs(Outlines submissions, const std::vector<bool>& little_evidence);

/// Empty without pairs.
std::optional<Baseline> measure_baseline(std::span<const ScoredPair> pairs);

}  // namespace kindred
