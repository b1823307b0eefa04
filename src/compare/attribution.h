#pragma once

#include <cstdint>
#include <span>

#include "compare/judge.h"
#include "kindred/report.h"

namespace kindred {

/// Sets each submission's matched share and sources. The partner that covers most goes first, and
/// each later one is credited only with tokens that no earlier one has.
void attribute_sources(std::span<const Sample> samples, std::span<const Verdict> verdicts,
                       std::span<Submission> submissions, const Stages& stages);

}  // namespace kindred
