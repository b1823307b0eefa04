#include "candidates/estimator.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "candidates/rarity.h"

namespace kindred::candidates {

Estimator::Estimator(fingerprint::Outlines outlines, Medium medium, const PartIndex& index,
                     std::span<const CodeScale> scales)
    : outlines_(outlines),
      medium_(medium),
      index_(&index),
      scales_(scales),
      ranker_(outlines.size()) {}

std::vector<Estimate>& Estimator::partners_of(std::uint32_t self, bool exhaustive) {
  assert(!outlines_[self].is_source);
  index_->probes_of(self, probes_);
  partners_.clear();
  const auto full_weight = static_cast<float>(index_->full_weight);
  for (auto [other, value] : ranker_.tally(probes_, medium_, exhaustive)) {
    if (!fingerprint::may_pair(outlines_[self], outlines_[other])) continue;
    if (medium_ == Medium::code) {
      value *= blend_shares(scales_[self].unit_share, scales_[other].unit_share) *
               std::min(scales_[self].content_factor, scales_[other].content_factor);
    } else {
      value /= full_weight;
    }
    partners_.push_back({other, value});
  }
  return partners_;
}

std::vector<Estimate>& Estimator::rare_partners_of(std::uint32_t self) {
  index_->probes_of(self, probes_);
  std::erase_if(probes_, [](const Probe& probe) { return probe.size() > kHoldersOfARarePrint; });
  partners_.clear();
  for (const Estimate partner : ranker_.tally(probes_, medium_, true)) {
    if (fingerprint::may_pair(outlines_[self], outlines_[partner.other]))
      partners_.push_back(partner);
  }
  return partners_;
}

std::vector<Estimate>& Estimator::partners_by_themes(std::uint32_t self) {
  index_->probes_of(self, probes_, true);
  partners_.clear();
  const auto size_of = [&](std::uint32_t one) {
    return static_cast<float>(outlines_[one].tokens.prose);
  };
  // They add up over the whole text, as the fingerprints of code do.
  for (const auto [other, value] : ranker_.tally(probes_, Medium::code, false)) {
    if (fingerprint::may_pair(outlines_[self], outlines_[other]) && !outlines_[other].duplicate_of)
      partners_.push_back({other, value / std::sqrt(size_of(self) * size_of(other))});
  }
  return partners_;
}

}  // namespace kindred::candidates
