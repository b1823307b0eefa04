// The report says how many other students have each passage, since one that many have is a common
// idiom. Aligning the passage with everyone would be slow. So a few of its fingerprints stand for
// it, and whoever has most of those is said to have the passage.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "candidates/lists.h"
#include "fingerprint/fingerprint.h"
#include "score/cases.h"

namespace kindred::score {

/// For each passage of one pair in one medium, the keys of a few fingerprints, evenly spaced, that
/// both sides have. A passage may have none.
candidates::Lists sample_passages(const align::Passages& passages,
                                  const fingerprint::Fingerprints& left,
                                  const fingerprint::Fingerprints& right);

/// Fills in the `others` and `also_in` of passages. It has scratch space, so each thread needs its
/// own.
class PassageHolders {
 public:
  /// The arguments must outlive it.
  PassageHolders(std::span<const ScoredPair> ranked, std::span<const ScoredCase> cases,
                 fingerprint::Outlines outlines);

  /// `lists` has the holders of each sampled fingerprint. This counts the submissions that are in
  /// most of the lists. Call it once for each part of the job.
  void add(candidates::PairId pair, Medium medium, std::span<const HashSpan> lists,
           align::Passage& passage);

 private:
  /// A member of the case with an edited copy may lack the passage's fingerprints. It still has the
  /// passage if its own link to `member` covers most of it.
  void add_linked(candidates::PairId pair, Medium medium, std::uint32_t member, Range tokens);

  fingerprint::Outlines outlines_;
  std::vector<const ScoredCase*> cases_;               ///< By submission; null for one in none.
  std::vector<std::vector<const ScoredPair*>> links_;  ///< By submission: its strongest few.
  std::vector<std::uint8_t> tallies_;
  std::vector<std::uint32_t> linked_;
};

}  // namespace kindred::score
