// `--max-sharers N` leaves out every run of k+w-1 tokens that more than N submissions have.
#pragma once

#include <cstddef>
#include <span>

#include "candidates/census.h"
#include "fingerprint/fingerprinted.h"
#include "support/stages.h"

namespace kindred::candidates {

/// Excludes those runs, and takes the fingerprints again.
void exclude_common_runs(std::span<fingerprint::Fingerprinted> submissions,
                         std::span<const std::uint8_t> is_counted, std::size_t max_sharers,
                         const fingerprint::FingerprintSettings& settings, const Totals& totals,
                         const Stages& stages);

}  // namespace kindred::candidates
