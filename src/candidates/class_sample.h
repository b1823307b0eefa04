#pragma once

#include <cstddef>
#include <vector>

#include "candidates/estimator.h"
#include "candidates/pair_id.h"
#include "candidates/rarity.h"

namespace kindred {

/// A sample of the students, each with their closest few partners. What these pairs score shows
/// what is usual in the class. The sample depends neither on names nor on options such as `--top`.
struct ClassSample {
  std::vector<std::vector<PairId>> pairs;  ///< For each student of the sample.
  std::size_t population = 0;              ///< The size of the Population that it was drawn from.
};

/// The numbers of the students in the sample. Of identical submissions only one can be in it.
std::vector<std::uint32_t> choose_sample(Outlines outlines, const Population& population);

/// Teammates do not count as partners.
ClassSample find_closest_partners(Estimator estimator, std::span<const std::uint32_t> chosen,
                                  const Population& population);

/// Sorted, each once.
std::vector<PairId> pairs_of(const PerMedium<ClassSample>& sample);

}  // namespace kindred
