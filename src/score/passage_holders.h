// Who else has a pair's passages. A few of a passage's fingerprints stand for it, and whoever has
// most of those has the passage.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "fingerprint/fingerprint.h"
#include "score/cases.h"

namespace kindred {

/// Picks the fingerprints that stand for the passages of one pair, in one medium.
class PassageSampler {
 public:
  /// `left` must outlive it.
  PassageSampler(const Fingerprints& left, const Fingerprints& right);

  /// The keys of a few fingerprints, evenly spaced, that both sides have. There may be none.
  [[nodiscard]] Hashes sample(const Passage& passage) const;

 private:
  const Fingerprints* left_;
  std::vector<std::uint32_t> shared_;
};

/// Fills in the `others` and `also_in` of passages. Scratch space: use one for each thread.
class PassageHolders {
 public:
  /// All must outlive it.
  PassageHolders(std::span<const ScoredPair> ranked, std::span<const ScoredCase> cases,
                 Outlines outlines);

  /// Adds those who are in most of the lists, one for each sampled fingerprint. The lists of
  /// different submissions may come in several calls.
  void add(PairId pair, Medium medium, std::span<const HashSpan> lists, Passage& passage);

 private:
  /// An edited copy loses the passage's fingerprints, but a link shows that it has it all the same.
  void add_linked(PairId pair, Medium medium, std::uint32_t member, Range tokens);

  Outlines outlines_;
  std::vector<const ScoredCase*> cases_;               ///< By submission; null for one in none.
  std::vector<std::vector<const ScoredPair*>> links_;  ///< By submission: its strongest few.
  std::vector<std::uint8_t> tallies_;
  std::vector<std::uint32_t> linked_;
};

}  // namespace kindred
