#pragma once

#include <cstddef>
#include <span>

#include "fingerprint/sample.h"
#include "support/stages.h"

namespace kindred {

/// Leaves out every run of k + w - 1 tokens that more than `max_sharers` samples have.
void leave_out_common_passages(std::span<Sample> samples, std::size_t max_sharers,
                               const FingerprintSettings& settings, const Stages& stages);

}  // namespace kindred
