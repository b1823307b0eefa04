#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "candidates/tuning.h"
#include "fingerprint/outline.h"
#include "support/numbers.h"

namespace kindred::candidates {

/// How much it means that two submissions share something, if `holders` of the `population` have
/// it: about log((population + 1) / holders), in kRarityUnits. A small class adds more than 1 (see
/// kSmallestPopulation). What only one has weighs as if two had it.
std::uint16_t rarity(std::size_t holders, std::size_t population);

/// rarity() for every number of holders.
std::vector<std::uint16_t> rarity_table(std::size_t population);

/// For each side of a pair, the share of its material that the other has too, weighted by rarity.
struct Shares {
  float left = 0;
  float right = 0;
};

/// The similarity of two sides with these shares in common.
constexpr float blend_shares(float a, float b) {
  return kLargerShare * std::max(a, b) + (1 - kLargerShare) * std::min(a, b);
}

constexpr bool is_nearly_all(std::size_t some, std::size_t all) {
  return static_cast<double>(some) >= kNearlyAll * static_cast<double>(all);
}

/// The submissions that are counted when rarity is measured, in one medium. Of several with the
/// same tokens only the first is counted, or ten copies of one program would make it look common.
struct Population {
  std::vector<std::uint8_t> is_counted;  ///< 0 or 1 for each submission.
  std::size_t count = 0;         ///< In the whole job, even if `is_counted` is only for a batch.
  std::uint32_t usual_size = 0;  ///< The median of their numbers of tokens.
  std::size_t sources = 0;       ///< How many of `count` are sources.

  /// A phrase with so many holders is taken to be from the prompt or the assigned reading.
  [[nodiscard]] std::size_t many() const {
    return std::max(kFewestOfMany, count / kStudentsPerOneOfMany);
  }

  /// However many students share something with a source, it counts against each of them. The
  /// exception is what most sources or nearly all students have: that was probably handed out.
  [[nodiscard]] bool is_handout(std::size_t with_students, std::size_t with_sources) const;
};

/// Those in `left_out`, which is sorted, are not counted.
Population population_of(fingerprint::Outlines outlines, Medium medium, HashSpan left_out = {});

}  // namespace kindred::candidates
