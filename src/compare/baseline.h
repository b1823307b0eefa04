#pragma once

#include <optional>
#include <span>

#include "compare/judge.h"

namespace kindred {

/// What two unrelated submissions of this run score.
struct Baseline {
  double typical = 0;
  double spread = 0;

  [[nodiscard]] double unusualness(double score) const;
};

/// The median and the median deviation of a fixed sample of pairs, which copies hardly move.
/// Empty if there are too few submissions.
std::optional<Baseline> measure_baseline(std::span<const Sample> samples, Judge& judge);

}  // namespace kindred
