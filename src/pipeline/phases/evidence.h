#pragma once

#include <functional>
#include <map>
#include <span>
#include <vector>

#include "candidates/candidates.h"
#include "pipeline/batch.h"
#include "pipeline/comparer.h"
#include "report/assemble.h"

namespace kindred::pipeline {

/// The part of `merge` that needs texts: it gathers the evidence of the pairs that the report
/// shows, and loads their sides a batch at a time. Call the three functions in order.
class EvidenceGatherer {
 public:
  /// Both must outlive it.
  EvidenceGatherer(Job& job, const Stages& stages)
      : job_(job), stages_(stages), silent_(stages.workers()) {}

  /// Chooses the pairs and cases of the report. Scoring a pair of programs is cheap and aligning it
  /// is not, so only the pairs that reach the report are verified. If one turns out to have no
  /// passage, it is dropped, and the choice is made again. Sets all of the result but `baseline`.
  report::Comparison shortlist(std::vector<score::ScoredPair> ranked,
                               const candidates::Candidates& candidates);

  /// Notes who else has each passage. Requires that the shown pairs are verified.
  void count_passage_holders(report::Comparison& comparison);

  /// The shown pairs as the report has them: explained, and with their tell-tales.
  std::vector<Pair> assemble(report::Comparison& comparison);

  [[nodiscard]] std::size_t rejected_hash_hits() const { return rejected_hash_hits_; }

 private:
  /// Called once for each batch. During the call, the ids of `pairs` use the batch's numbering, and
  /// `indexes[i]` says which entry of for_each_batch's `places` led to `pairs[i]`.
  using Visit = std::function<void(Batch& batch, std::span<score::ScoredPair> pairs,
                                   std::span<const std::size_t> indexes)>;

  void for_each_batch(std::span<score::ScoredPair> pairs, std::span<const std::size_t> places,
                      const Visit& visit);

  /// Applies verify_code to `pairs[i]` for each i in `places`, unless it has all its passages.
  void verify(std::span<score::ScoredPair> pairs, std::span<const std::size_t> places, Depth depth);

  Job& job_;
  const Stages& stages_;
  Stages silent_;  ///< For the work within a batch, since progress is told in batches.
  /// For each verified pair and each of its passages, the fingerprints that stand for the passage.
  std::map<candidates::PairId, PerMedium<candidates::Lists>> samples_;
  std::size_t rejected_hash_hits_ = 0;
};

}  // namespace kindred::pipeline
