#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "candidates/estimator.h"
#include "candidates/pair_id.h"
#include "support/stages.h"

namespace kindred {

struct Candidates {
  std::vector<PairId> pairs;  ///< Sorted, each once.
  std::size_t sharing = 0;    ///< Pairs that were seen to share a fingerprint of code.
  bool complete = true;       ///< `pairs` holds every one that can score.
};

Candidates merged(const Candidates& a, const Candidates& b);

struct Candidate {
  PairId pair;
  float estimate = 0;
};

/// What some students put forward, in one medium. A pair may come twice.
struct Proposals {
  std::vector<Candidate> certain;
  std::vector<Candidate> offered;  ///< They compete with everyone's.
  std::size_t sharing = 0;
  bool complete = true;

  void append(const Proposals& other);
};

/// These students' pairs that could be among the `top` best (0 for all) or be their closest.
/// Requires that sources come last.
Proposals propose(const Estimator& estimator, std::span<const std::uint32_t> students,
                  std::size_t top, const Stages& stages);

/// Leaves the `count` with the highest estimates, in no order.
void keep_strongest(std::vector<Candidate>& candidates, std::size_t count);

/// From the proposals of all students.
Candidates choose_candidates(Proposals proposals, std::size_t top);

}  // namespace kindred
