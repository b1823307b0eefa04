#pragma once

#include <optional>
#include <span>
#include <vector>

#include "fingerprint/sample.h"
#include "index/candidates.h"
#include "kindred/report.h"
#include "support/stages.h"

namespace kindred {

struct ComparisonPlan {
  FingerprintSettings fingerprints;
  unsigned shortest_verbatim = 20;  ///< Words that are a passage of prose with no other evidence.
  std::optional<std::vector<Couple>> couples;  ///< Only these; sorted, each once.
};

/// Fills in the report's pairs and groups, and what it says about each submission. It follows
/// `report.settings`. Requires that `samples[i]` was made from `report.submissions[i]`, and that
/// sources come after submissions.
void run_comparison(std::span<const Sample> samples, const ComparisonPlan& plan, Stages& stages,
                    Report& report);

}  // namespace kindred
