#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "fingerprint/sample.h"

namespace kindred {

/// The natural logarithm to four digits. Unlike the C library's, it is the same on every CPU.
float portable_log(float value);

/// How much it says that two submissions share something which `holders` of `voters` have:
/// log((voters + 1) / holders), in units of 1/256. What one alone has weighs as if two had it.
std::uint16_t rarity(std::size_t holders, std::size_t voters);

/// rarity() for every number of holders.
std::vector<std::uint16_t> rarity_table(std::size_t voters);

/// Which samples count when rarity is measured. Identical ones count once.
struct Voters {
  std::vector<std::uint8_t> votes;  ///< 0 or 1 for each sample.
  std::size_t count = 0;
};

Voters find_voters(std::span<const Sample> samples, Medium medium);

}  // namespace kindred
