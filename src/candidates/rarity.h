#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "candidates/tuning.h"
#include "fingerprint/outline.h"
#include "support/logarithm.h"

namespace kindred {

/// How much it says that two submissions share something which `holders` of `voters` have:
/// log((voters + 1) / holders), in kRarityUnits. What one alone has weighs as if two had it.
std::uint16_t rarity(std::size_t holders, std::size_t population);

/// rarity() for every number of holders.
std::vector<std::uint16_t> rarity_table(std::size_t population);

/// Of each side's material, weighted by rarity, the share that the other has too.
struct Shares {
  float left = 0;
  float right = 0;
};

/// The similarity of two sides with these shares in common.
constexpr float blend_shares(float a, float b) {
  return kLargerShare * std::max(a, b) + (1 - kLargerShare) * std::min(a, b);
}

/// Which submissions count when rarity is measured. Identical ones count once.
struct Population {
  std::vector<std::uint8_t> is_counted;  ///< 0 or 1 for each submission.
  std::size_t count = 0;                 ///< In the whole run, of which these may be a part.
  std::uint32_t usual_size = 0;          ///< The median of their tokens.
};

Population population_of(Outlines outlines, Medium medium);
PerMedium<Population> population_of(Outlines outlines);

}  // namespace kindred
