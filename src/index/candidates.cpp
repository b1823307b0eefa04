#include "index/candidates.h"

#include <algorithm>
#include <array>
#include <bit>

namespace kindred {
namespace {

/// Almost any two essays share a few words. Only a stretch of this weight is likely a passage.
constexpr float kDenseStretch = 30 * 256;

constexpr std::size_t kFaintPartners = 4;

struct Proposal {
  Couple couple;
  float estimate = 0;
};

struct Quotas {
  std::size_t certain;  ///< A sample's best partners, which are always scored.
  std::size_t offered;  ///< Its partners that compete for the overall places.
  std::size_t overall;
};

Quotas quotas_for(Medium medium, std::size_t top, std::size_t submissions) {
  // Estimates are rough, so several times the report's length is scored.
  const std::size_t overall = 12 * std::clamp<std::size_t>(top, 250, 1U << 30U);
  const std::size_t certain = medium == Medium::code ? 6 : 48;
  return {certain, certain + 24 + 2 * overall / std::max<std::size_t>(submissions, 1), overall};
}

/// Leaves the best `count`, best first.
void keep_best(std::vector<Estimate>& estimates, std::size_t count) {
  // Positive floats order as their bits do. A histogram of the leading bits finds a cut that
  // leaves few to sort.
  constexpr unsigned kBinShift = 21;
  const auto bits_of = [](Estimate estimate) {
    return std::bit_cast<std::uint32_t>(estimate.value);
  };
  std::array<std::uint32_t, 1U << (31 - kBinShift)> bins{};
  std::uint32_t cut = 0;
  for (const Estimate estimate : estimates) {
    ++bins[bits_of(estimate) >> kBinShift];
    cut = std::max(cut, bits_of(estimate) >> kBinShift);
  }
  for (std::size_t above = bins[cut]; above < std::min(count, estimates.size());)
    above += bins[--cut];
  std::size_t kept = 0;
  for (const Estimate estimate : estimates) {
    estimates[kept] = estimate;
    kept += static_cast<std::size_t>(bits_of(estimate) >> kBinShift >= cut);
  }
  estimates.resize(kept);
  const auto rank_of = [&](Estimate estimate) {
    return std::uint64_t{~bits_of(estimate)} << 32U | estimate.other;
  };
  if (kept > 2 * count) {
    std::ranges::nth_element(estimates, estimates.begin() + static_cast<std::ptrdiff_t>(count), {},
                             rank_of);
    estimates.resize(count);
  }
  std::ranges::sort(estimates, {}, rank_of);
  estimates.resize(std::min(count, kept));
}

/// One thread's share of the proposing.
class alignas(64) Proposer {
 public:
  Proposer(std::span<const Sample> samples, Medium medium, const FingerprintIndex& index,
           std::span<const float> substance, std::size_t top)
      : submissions(std::ranges::count(samples, false, &Sample::is_source)),
        quotas(quotas_for(medium, top, submissions)),
        takes_all(submissions * samples.size() <= 2 * quotas.overall ||
                  (top == 0 && medium == Medium::code)),
        samples_(samples),
        medium_(medium),
        index_(&index),
        substance_(substance),
        unlimited_(top == 0),
        ranker_(samples.size()) {}

  std::size_t submissions;
  Quotas quotas;
  bool takes_all;
  std::vector<Couple> certain;
  std::vector<Proposal> offered;
  std::size_t sharing = 0;

  void propose_for(std::uint32_t self) {
    index_->probes_of(self, probes_);
    best_.clear();
    for (auto [other, value] : ranker_.tally(probes_, medium_, takes_all || unlimited_)) {
      if (other == self || (other >= submissions && !may_pair(samples_[self], samples_[other])))
        continue;
      sharing += static_cast<std::size_t>(other > self);
      if (takes_all) {
        if (other > self) certain.push_back({self, other});
        continue;
      }
      if (medium_ == Medium::code) {
        value *= blend_shares(index_->unit_share_of(self), index_->unit_share_of(other)) *
                 std::min(substance_[self], substance_[other]);
      } else if (unlimited_ && value >= kDenseStretch) {
        certain.push_back(Couple::of(self, other));
      }
      best_.push_back({other, value});
    }
    keep_best(best_, quotas.offered);
    for (std::size_t at = 0; at < best_.size(); ++at) {
      // Aligning prose is dear, so faint hopes get only a few places.
      if (medium_ == Medium::prose && at >= kFaintPartners && best_[at].value < kDenseStretch / 2)
        break;
      const Couple couple = Couple::of(self, best_[at].other);
      if (at < quotas.certain) certain.push_back(couple);
      if (at >= quotas.certain) offered.push_back({couple, best_[at].value});
    }
  }

 private:
  std::span<const Sample> samples_;
  Medium medium_;
  const FingerprintIndex* index_;
  std::span<const float> substance_;
  bool unlimited_;
  Ranker ranker_;
  std::vector<Probe> probes_;
  std::vector<Estimate> best_;
};

}  // namespace

bool may_pair(const Sample& a, const Sample& b) {
  if (!a.is_source && !b.is_source) return &a != &b;
  return a.is_source != b.is_source && (a.origin.empty() || a.origin != b.origin);
}

Candidates propose_candidates(std::span<const Sample> samples, Medium medium,
                              const FingerprintIndex& index, std::span<const float> substance,
                              std::size_t top, const Stages& stages) {
  std::vector<Proposer> proposers(stages.workers().size(),
                                  Proposer(samples, medium, index, substance, top));
  stages.for_each(proposers[0].submissions, [&](std::size_t self, unsigned worker) {
    proposers[worker].propose_for(static_cast<std::uint32_t>(self));
  });

  Candidates candidates{.complete = proposers[0].takes_all};
  std::vector<Proposal> offered;
  for (const Proposer& proposer : proposers) {
    candidates.couples.insert(candidates.couples.end(), proposer.certain.begin(),
                              proposer.certain.end());
    offered.insert(offered.end(), proposer.offered.begin(), proposer.offered.end());
    candidates.sharing += proposer.sharing;
  }
  if (const std::size_t places = proposers[0].quotas.overall; offered.size() > places) {
    std::ranges::nth_element(offered, offered.begin() + static_cast<std::ptrdiff_t>(places),
                             [](const Proposal& a, const Proposal& b) {
                               return a.estimate != b.estimate ? a.estimate > b.estimate
                                                               : a.couple < b.couple;
                             });
    offered.resize(places);
  }
  for (const Proposal& proposal : offered) candidates.couples.push_back(proposal.couple);
  std::ranges::sort(candidates.couples, {},
                    [](Couple couple) { return std::uint64_t{couple.left} << 32U | couple.right; });
  candidates.couples.erase(std::unique(candidates.couples.begin(), candidates.couples.end()),
                           candidates.couples.end());
  return candidates;
}

}  // namespace kindred
