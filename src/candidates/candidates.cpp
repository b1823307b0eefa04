#include "candidates/candidates.h"

#include <algorithm>
#include <bit>
#include <iterator>
#include <limits>

#include "candidates/tuning.h"

namespace kindred::candidates {
namespace {

/// The estimate of a pair that is scored whatever its fingerprints say.
constexpr float kBeyondEstimates = std::numeric_limits<float>::max();

struct Quotas {
  std::size_t certain;  ///< A submission's best partners, which are always scored.
  std::size_t offered;  ///< Its partners that compete for the overall places.
};

std::size_t overall_places(std::size_t top) {
  constexpr std::size_t kNoOverflow = 1U << 27U;
  static_assert(std::uint64_t{2} * kScoredPerListed * kNoOverflow <= UINT32_MAX);
  return kScoredPerListed * std::clamp(top, kShortestReport, kNoOverflow);
}

Quotas quotas_for(Medium medium, std::size_t top, std::size_t students) {
  const std::size_t certain = kCertainPartners[medium];
  return {certain, certain + kOfferedPartners +
                       2 * overall_places(top) / std::max<std::size_t>(students, 1)};
}

/// Leaves the best `count`, best first.
void keep_best(std::vector<Estimate>& estimates, std::size_t count) {
  // Positive floats are in the same order as their bits, and one integer is quicker to compare.
  const auto rank_of = [](Estimate estimate) {
    return std::uint64_t{~std::bit_cast<std::uint32_t>(estimate.value)} << 32U | estimate.other;
  };
  if (estimates.size() > count) {
    std::ranges::nth_element(estimates, estimates.begin() + static_cast<std::ptrdiff_t>(count), {},
                             rank_of);
    estimates.resize(count);
  }
  std::ranges::sort(estimates, {}, rank_of);
}

/// One thread's share of the proposing.
struct alignas(64) Proposer {
  Estimator estimator;
  Quotas quotas;
  bool takes_all = false;
  bool unlimited = false;
  bool has_insiders = false;  ///< Whether any submission is a duplicate or in a team.
  Proposals proposals;

  void insist_on(std::uint32_t self, Estimate partner) {
    proposals.certain.push_back({PairId::of(self, partner.other), partner.value});
  }

  /// A student's identical copies and teammates are sure to be their closest partners, and could
  /// take all their places. So this proposes one identical copy, and the best few partners who are
  /// neither.
  void propose_outsiders(std::uint32_t self, const std::vector<Estimate>& partners) {
    const fingerprint::Outlines all = estimator.outlines();
    if (const auto duplicate_of = all[self].duplicate_of;
        duplicate_of && fingerprint::may_pair(all[self], all[*duplicate_of]))
      insist_on(self, {*duplicate_of, kBeyondEstimates});
    if (!has_insiders) return;
    std::vector<Estimate> outsiders;
    std::ranges::copy_if(partners, std::back_inserter(outsiders), [&](Estimate partner) {
      return !all[partner.other].duplicate_of && !all[self].is_teammate_of(all[partner.other]);
    });
    keep_best(outsiders, kFaintPartners);
    for (const Estimate partner : outsiders) insist_on(self, partner);
  }

  void propose_for(std::uint32_t self) {
    const bool is_prose = estimator.medium() == Medium::prose;
    std::vector<Estimate>& partners = estimator.partners_of(self, takes_all || unlimited);
    for (const auto [other, value] : partners) {
      // Only programs are counted, since essays that share a fingerprint seldom share a passage.
      proposals.sharing += static_cast<std::size_t>(!is_prose && other > self);
      if (takes_all ? other > self : unlimited && value >= kDenseStretch)
        insist_on(self, {other, value});
    }
    if (takes_all) return;
    propose_outsiders(self, partners);
    keep_best(partners, quotas.offered);
    for (std::size_t at = 0; at < partners.size(); ++at) {
      if (is_prose && at >= kFaintPartners && partners[at].value < kDenseStretch / 2) break;
      (at < quotas.certain ? proposals.certain : proposals.offered)
          .push_back({PairId::of(self, partners[at].other), partners[at].value});
    }
    if (is_prose) return;
    std::vector<Estimate>& rare = estimator.rare_partners_of(self);
    keep_best(rare, kRarePartners);
    for (const Estimate partner : rare) insist_on(self, partner);
  }
};

/// Two essays can share a reworded passage and still have no fingerprint in common. Only aligning
/// all pairs is sure to find that.
Proposals every_pair_of_texts(fingerprint::Outlines outlines,
                              std::span<const std::uint32_t> students) {
  Proposals all;
  for (const std::uint32_t left : students) {
    for (std::uint32_t right = left + 1; right < outlines.size(); ++right) {
      if (outlines[left].tokens.prose > 0 && outlines[right].tokens.prose > 0 &&
          fingerprint::may_pair(outlines[left], outlines[right]))
        all.certain.push_back({{left, right}, kBeyondEstimates});
    }
  }
  return all;
}

}  // namespace

void Proposals::append(const Proposals& other) {
  certain.insert(certain.end(), other.certain.begin(), other.certain.end());
  offered.insert(offered.end(), other.offered.begin(), other.offered.end());
  sharing += other.sharing;
  complete = complete && other.complete;
}

void keep_strongest(std::vector<Candidate>& candidates, std::size_t count) {
  if (candidates.size() <= count) return;
  std::ranges::nth_element(candidates, candidates.begin() + static_cast<std::ptrdiff_t>(count),
                           [](const Candidate& a, const Candidate& b) {
                             return a.estimate != b.estimate ? a.estimate > b.estimate
                                                             : a.pair < b.pair;
                           });
  candidates.resize(count);
}

Proposals propose(const Estimator& estimator, std::span<const std::uint32_t> students,
                  std::size_t top, const Stages& stages) {
  const fingerprint::Outlines outlines = estimator.outlines();
  const Medium medium = estimator.medium();
  std::uint64_t tokens = 0;
  for (const fingerprint::Outline& outline : outlines) tokens += outline.tokens[medium];
  if (tokens == 0) return {};
  const std::size_t all_students = fingerprint::count_students(outlines);
  const bool is_small = std::uint64_t{all_students} * outlines.size() <= 2 * overall_places(top);
  if (medium == Medium::prose &&
      (is_small || (top == 0 && all_students * tokens <= kMostWordsRead)))
    return every_pair_of_texts(outlines, students);

  const bool takes_all = medium == Medium::code && (is_small || top == 0);
  std::vector<Proposer> proposers(
      stages.workers().size(),
      {.estimator = estimator,
       .quotas = quotas_for(medium, top, all_students),
       .takes_all = takes_all,
       .unlimited = top == 0,
       .has_insiders = std::ranges::any_of(outlines, [](const fingerprint::Outline& one) {
         return one.duplicate_of || !one.teams.empty();
       })});
  stages.for_each(students.size(), [&](std::size_t at, unsigned worker) {
    proposers[worker].propose_for(students[at]);
  });
  Proposals proposals{.complete = takes_all};
  for (const Proposer& proposer : proposers) proposals.append(proposer.proposals);
  keep_strongest(proposals.offered, overall_places(top));
  return proposals;
}

std::vector<Candidate> propose_rewordings(const Estimator& estimator,
                                          std::span<const std::uint32_t> students,
                                          const Stages& stages) {
  const std::size_t all =
      std::max<std::size_t>(fingerprint::count_students(estimator.outlines()), 1);
  std::vector<Estimator> estimators(stages.workers().size(), estimator);
  std::vector<std::vector<Estimate>> partners(students.size());
  stages.workers().for_each(students.size(), [&](std::size_t at, unsigned worker) {
    std::vector<Estimate>& own = estimators[worker].partners_by_themes(students[at]);
    keep_best(own, std::max(kRewordingsPerStudent, kFewestRewordings / all));
    partners[at] = own;
  });
  std::vector<Candidate> proposed;
  for (std::size_t at = 0; at < students.size(); ++at) {
    for (const auto [other, value] : partners[at])
      proposed.push_back({PairId::of(students[at], other), value});
  }
  return proposed;
}

std::vector<PairId> choose_rewordings(std::vector<Candidate> proposed) {
  keep_strongest(proposed, kMostRewordings);
  std::vector<PairId> pairs;
  std::ranges::transform(proposed, std::back_inserter(pairs), &Candidate::pair);
  return sorted_once(std::move(pairs));
}

Candidates choose_candidates(PerMedium<Proposals> proposals, std::size_t top,
                             std::vector<PairId> pairs) {
  const auto& [code, prose] = proposals;
  for (Proposals* some : {&proposals.code, &proposals.prose}) {
    keep_strongest(some->offered, overall_places(top));
    for (const std::vector<Candidate>* list : {&some->certain, &some->offered})
      std::ranges::transform(*list, std::back_inserter(pairs), &Candidate::pair);
  }
  return {sorted_once(std::move(pairs)), code.sharing, code.complete && prose.complete};
}

}  // namespace kindred::candidates
