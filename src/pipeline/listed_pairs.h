#pragma once

#include <span>
#include <string>
#include <utility>
#include <vector>

#include "candidates/candidates.h"
#include "fingerprint/outline.h"
#include "kindred/compare.h"

namespace kindred {

using IdPairs = std::vector<std::pair<std::string, std::string>>;

/// Reads a CSV file of two or more ids a row, such as a report's own, into the options. Throws
/// Error.
void read_listed_pairs(const std::string& path, Options& options);

/// The pairs of `--pairs` as numbers: sorted, each once. Requires `options.pairs`. Throws Error for
/// an id that nobody has, except in a first row that is a header.
std::vector<PairId> resolve_listed_pairs(const Options& options,
                                         std::span<const Submission> submissions,
                                         Outlines outlines);

}  // namespace kindred
