// Scoring every pair would take time in the square of the class's size. So each student proposes
// only the partners that look closest by their fingerprints, and these candidates are scored. A
// student's best few partners are always taken. The next ones compete with those of all other
// students for a fixed number of places.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "candidates/estimator.h"
#include "candidates/pair_id.h"
#include "candidates/rarity.h"
#include "support/stages.h"

namespace kindred::candidates {

struct Candidates {
  std::vector<PairId> pairs;  ///< Sorted, each once.
  std::size_t sharing = 0;    ///< Pairs that were seen to share a fingerprint of code.
  bool complete = true;       ///< Whether `pairs` holds every pair that can score at all.
};

struct Candidate {
  PairId pair;
  float estimate = 0;
};

/// The pairs that some students propose, in one medium. Both sides may propose the same pair.
struct Proposals {
  std::vector<Candidate> certain;
  std::vector<Candidate> offered;  ///< These compete with everyone's for the remaining places.
  std::size_t sharing = 0;
  bool complete = true;

  void append(const Proposals& other);
};

/// Proposes each of these students' closest partners, and the pairs that could be among the `top`
/// best of the run (0 for all).
Proposals propose(const Estimator& estimator, std::span<const std::uint32_t> students,
                  std::size_t top, const Stages& stages);

/// Each student's likeliest partners for a rewording. In an archive, choose_rewordings keeps only
/// the strongest of all students' proposals. It gives them sorted, each once.
std::vector<Candidate> propose_rewordings(const Estimator& estimator,
                                          std::span<const std::uint32_t> students,
                                          const Stages& stages);
std::vector<PairId> choose_rewordings(std::vector<Candidate> proposed);

/// Leaves the `count` with the highest estimates, in no order.
void keep_strongest(std::vector<Candidate>& candidates, std::size_t count);

/// Makes the final choice from the proposals of all students, and adds it to these pairs.
Candidates choose_candidates(PerMedium<Proposals> proposals, std::size_t top,
                             std::vector<PairId> pairs);

/// A sample of the students, each with their closest few partners. What these pairs score shows
/// what is usual in the class. The sample depends neither on names nor on options such as `--top`.
struct ClassSample {
  std::vector<std::vector<PairId>> pairs;  ///< For each student of the sample.
  std::size_t population = 0;              ///< The size of the Population that it was drawn from.
};

/// The numbers of the students in the sample. Of identical submissions only one can be in it.
std::vector<std::uint32_t> choose_sample(fingerprint::Outlines outlines,
                                         const Population& population);

/// Teammates do not count as partners.
ClassSample find_closest_partners(Estimator estimator, std::span<const std::uint32_t> chosen,
                                  const Population& population);

}  // namespace kindred::candidates
