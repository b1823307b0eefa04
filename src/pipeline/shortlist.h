#pragma once

#include <functional>
#include <span>
#include <vector>

#include "candidates/candidates.h"
#include "pipeline/comparer.h"
#include "report/assemble.h"

namespace kindred {

/// Applies verify_code to the pairs at these places.
using Verifier = std::function<void(std::span<ScoredPair> pairs,
                                    std::span<const std::size_t> places, Depth depth)>;

/// Chooses the pairs and cases of the report. Scoring a pair of programs is cheap and aligning it
/// is not, so only the pairs that reach the report are verified. If one turns out to have no
/// passage, it is dropped, and the choice is made again. Sets all of the result but `baseline`.
Comparison shortlist(std::vector<ScoredPair> ranked, const Candidates& candidates,
                     Outlines outlines, const Settings& settings, const Verifier& verify,
                     const Stages& stages);

}  // namespace kindred
