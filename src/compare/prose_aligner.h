#pragma once

#include "compare/passage.h"
#include "compare/prose_profiles.h"
#include "compare/tiler.h"
#include "compare/word_evidence.h"

namespace kindred {

/// The passages that two texts share, verbatim or reworded, with no word in two of them. A
/// verbatim run of `shortest_verbatim` words is always one.
Passages align_prose(const ProseProfiles& profiles, std::uint32_t left, std::uint32_t right,
                     unsigned shortest_verbatim, Tiler& tiler, WordEvidence& evidence);

}  // namespace kindred
