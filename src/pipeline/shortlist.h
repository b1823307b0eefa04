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

/// Scoring a pair of programs is cheap and aligning it is not, so only the pairs that reach the
/// report are verified. One in which no passage can be verified gives up its place. Sets all of
/// the result but `baseline`.
Comparison shortlist(std::vector<ScoredPair> ranked, const Candidates& candidates,
                     Outlines outlines, const Settings& settings, const Verifier& verify,
                     const Stages& stages);

}  // namespace kindred
