#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "fingerprint/outline.h"
#include "kindred/report.h"
#include "score/scored_pair.h"
#include "support/stages.h"

namespace kindred {

/// Who accounts for the matched tokens of one submission.
struct Attribution {
  double matched_share = 0;
  std::vector<Partner> sources;
};

/// For each submission, says which partners its matched tokens come from. The partner that covers
/// most is credited first, and each later one only with the tokens that no earlier one has. So the
/// shares add up to the whole matched share.
std::vector<Attribution> attribute_sources(Outlines submissions, std::span<const ScoredPair> ranked,
                                           const Stages& stages);

}  // namespace kindred
