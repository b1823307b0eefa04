#pragma once

#include <functional>
#include <map>
#include <span>
#include <vector>

#include "pipeline/batch.h"
#include "report/assemble.h"

namespace kindred {

/// The part of `merge` that needs texts: it gathers the evidence of the pairs that the report
/// shows, and loads their sides a batch at a time. Call the three functions in order.
class EvidenceGatherer {
 public:
  /// Both must outlive it.
  EvidenceGatherer(Job& job, const Stages& stages)
      : job_(job), stages_(stages), silent_(stages.workers()) {}

  /// Applies verify_code to the pairs at these places, unless it has already.
  void verify(std::span<ScoredPair> pairs, std::span<const std::size_t> places, Depth depth);

  /// Notes who else has each passage. Requires that the shown pairs are verified.
  void count_passage_holders(Comparison& comparison);

  /// The shown pairs as the report has them: explained, and with their tell-tales.
  std::vector<Pair> assemble(Comparison& comparison);

  [[nodiscard]] std::size_t rejected_hash_hits() const { return rejected_hash_hits_; }

 private:
  /// Gets some of the pairs, with the batch's numbers for their sides, and the index of each in
  /// `places`.
  using Visit = std::function<void(Batch& batch, std::span<ScoredPair> pairs,
                                   std::span<const std::size_t> indexes)>;

  void for_each_batch(std::span<ScoredPair> pairs, std::span<const std::size_t> places,
                      const Visit& visit);

  Job& job_;
  const Stages& stages_;
  Stages silent_;  ///< For the work within a batch, since progress is told in batches.
  /// For each verified pair and each of its passages, the fingerprints that stand for the passage.
  std::map<PairId, PerMedium<Lists>> samples_;
  std::size_t rejected_hash_hits_ = 0;
};

}  // namespace kindred
