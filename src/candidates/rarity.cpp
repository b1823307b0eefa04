#include "candidates/rarity.h"

#include <unordered_set>

namespace kindred::candidates {

std::uint16_t rarity(std::size_t holders, std::size_t population) {
  const std::size_t imagined = std::clamp<std::size_t>(
      kSmallestPopulation - std::min(population, kSmallestPopulation), 1, kMostImaginedStudents);
  const auto counted = static_cast<float>(std::max<std::size_t>(std::min(holders, population), 2));
  return static_cast<std::uint16_t>(
      1 + kRarityUnits * portable_log(static_cast<float>(population + imagined) / counted));
}

std::vector<std::uint16_t> rarity_table(std::size_t population) {
  std::vector<std::uint16_t> table(population + 1);
  for (std::size_t holders = 0; holders <= population; ++holders)
    table[holders] = rarity(holders, population);
  return table;
}

Population population_of(fingerprint::Outlines outlines, Medium medium, HashSpan left_out) {
  Population population;
  std::unordered_set<std::uint64_t> seen;
  std::vector<std::uint32_t> sizes;
  for (const fingerprint::Outline& outline : outlines) {
    const bool counts = outline.counts_for_rarity && !outline.duplicate_of &&
                        outline.tokens[medium] > 0 && seen.insert(outline.digest).second &&
                        !std::ranges::binary_search(left_out, population.is_counted.size());
    population.is_counted.push_back(counts ? 1 : 0);
    population.sources += counts && outline.is_source ? 1 : 0;
    if (counts) sizes.push_back(outline.tokens[medium]);
  }
  population.count = sizes.size();
  population.usual_size = median(std::move(sizes));
  return population;
}

bool Population::is_handout(std::size_t with_students, std::size_t with_sources) const {
  return (with_sources > 1 && 2 * with_sources > sources) ||
         (with_students >= kFewestOfNearlyAll && is_nearly_all(with_students, count - sources));
}

}  // namespace kindred::candidates
