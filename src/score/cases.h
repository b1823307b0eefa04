#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "fingerprint/outline.h"
#include "score/scored_pair.h"

namespace kindred::score {

/// A Case before its links are assembled for the report.
struct ScoredCase {
  std::vector<std::size_t> members;
  std::vector<std::vector<std::size_t>> identical;
  std::vector<std::size_t> links;  ///< Places in the ranking, in order, those of code first.

  /// The number of members, where identical ones count once.
  [[nodiscard]] std::size_t distinct_members() const;
};

/// The cases, those of code first, and then in the order of their best links. Both sides of every
/// pair that stands out are in some case. Requires ranked pairs.
std::vector<ScoredCase> find_cases(std::span<const ScoredPair> ranked,
                                   fingerprint::Outlines submissions);

/// The same for the pairs that are leads, in the order of their best links. Each is of one kind.
std::vector<ScoredCase> find_leads(std::span<const ScoredPair> ranked,
                                   fingerprint::Outlines submissions);

}  // namespace kindred::score
