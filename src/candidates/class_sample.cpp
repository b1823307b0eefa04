#include <algorithm>
#include <utility>

#include "candidates/candidates.h"
#include "candidates/tuning.h"

namespace kindred::candidates {

std::vector<std::uint32_t> choose_sample(fingerprint::Outlines outlines,
                                         const Population& population) {
  std::vector<std::uint32_t> order = fingerprint::in_order_of_content(outlines);
  std::erase_if(order, [&](std::uint32_t at) {
    return population.is_counted[at] == 0 || outlines[at].is_source;
  });
  order.resize(std::min(order.size(), kLargestSample));
  return order;
}

ClassSample find_closest_partners(Estimator estimator, std::span<const std::uint32_t> chosen,
                                  const Population& population) {
  ClassSample sample{.population = population.count};
  const fingerprint::Outlines outlines = estimator.outlines();
  for (const std::uint32_t self : chosen) {
    std::vector<Estimate>& partners = estimator.partners_of(self, false);
    std::erase_if(partners, [&](Estimate partner) {
      return population.is_counted[partner.other] == 0 ||
             outlines[self].is_teammate_of(outlines[partner.other]);
    });
    const auto closest = std::span(partners).first(std::min(partners.size(), kSampledPartners));
    std::ranges::partial_sort(partners, partners.begin() + std::ssize(closest), {},
                              [&](Estimate partner) {
                                return std::pair(-partner.value, outlines[partner.other].digest);
                              });
    std::vector<PairId>& pairs = sample.pairs.emplace_back();
    for (const Estimate partner : closest) pairs.push_back(PairId::of(self, partner.other));
  }
  return sample;
}

}  // namespace kindred::candidates
