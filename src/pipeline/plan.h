#pragma once

#include <cstdint>

#include "align/tuning.h"
#include "fingerprint/fingerprint.h"
#include "kindred/compare.h"

namespace kindred::pipeline {

/// The options of a run, checked and with their defaults filled in.
struct Plan {
  Settings settings;
  fingerprint::FingerprintSettings fingerprints;
  unsigned shortest_verbatim = align::kShortestVerbatim;
};

/// Throws UsageError.
Plan plan_for(const Options& options, std::uint32_t hash_mask);

}  // namespace kindred::pipeline
