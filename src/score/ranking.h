#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "fingerprint/outline.h"
#include "kindred/report.h"
#include "score/scored_pair.h"
#include "support/stages.h"

namespace kindred::score {

/// Sorts the pairs best first, with ties by id, and drops those that score nothing. The other
/// functions here require pairs that are ranked so.
std::vector<ScoredPair> rank_pairs(std::vector<ScoredPair> pairs,
                                   std::span<const Submission> submissions);

/// The first pairs, which score at least `least`.
std::span<const ScoredPair> scoring_at_least(std::span<const ScoredPair> ranked, double least);

/// The sets that pairs of at least `group_score` connect, by their best pair. Members are in order.
std::vector<Group> find_groups(std::span<const ScoredPair> ranked, std::size_t submissions,
                               double group_score);

/// The places of the pairs that a report of `top` lists (0 for all), in order. These are the best
/// pairs, with two exceptions. A ring of 30 has 435 pairs, which would fill the report. So a large
/// group gets only a share of it: first for the pairs that connect the group, then for its best.
/// Its other pairs are listed only if there is room left. And the pairs that stand out, and
/// the leads, come before the rest, since teammates and answers to a short exercise can score
/// higher.
std::vector<std::size_t> choose_listed(std::span<const ScoredPair> ranked, std::size_t submissions,
                                       double group_score, std::size_t top);

/// Who accounts for the matched tokens of one submission.
struct Attribution {
  double matched_share = 0;
  double verified_share = 0;
  std::vector<Partner> sources;
};

/// For each submission, says which partners its matched tokens come from. The partner that covers
/// most is credited first, and each later one only with the tokens that no earlier one has. So the
/// shares add up to the whole matched share.
std::vector<Attribution> attribute_sources(fingerprint::Outlines submissions,
                                           std::span<const ScoredPair> ranked,
                                           const Stages& stages);

}  // namespace kindred::score
