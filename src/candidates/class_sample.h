#pragma once

#include <cstddef>
#include <vector>

#include "candidates/estimator.h"
#include "candidates/pair_id.h"
#include "candidates/rarity.h"

namespace kindred {

/// A sample of the students, each with its closest few partners. Neither names nor the options that
/// choose pairs change it.
struct ClassSample {
  std::vector<std::vector<PairId>> pairs;  ///< By witness.
  std::size_t population = 0;              ///< All that they stand for.
};

/// The numbers of the witnesses. Only voters take part, so identical submissions count once.
std::vector<std::uint32_t> choose_sample(Outlines outlines, const Population& population);

/// Teammates are no partners.
ClassSample find_closest_partners(Estimator estimator, std::span<const std::uint32_t> chosen,
                                  const Population& population);

/// Sorted, each once.
std::vector<PairId> pairs_of(const PerMedium<ClassSample>& sample);

}  // namespace kindred
