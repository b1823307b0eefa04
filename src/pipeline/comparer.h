#pragma once

#include <functional>
#include <span>
#include <vector>

#include "align/prose/anchors.h"
#include "align/prose/rewording.h"
#include "align/tiler.h"
#include "pipeline/plan.h"
#include "score/code_score.h"
#include "score/prose_score.h"
#include "score/scored_pair.h"

namespace kindred::pipeline {

/// Weighs the grams and words of some submissions, and then scores their pairs on all threads.
class Comparer {
 public:
  /// The submissions and the plan must outlive it.
  Comparer(std::span<const fingerprint::Fingerprinted> submissions,
           const PerMedium<candidates::Population>& populations,
           std::span<const std::uint8_t> ring_members, const candidates::Totals& totals,
           const Plan& plan, const Stages& stages);
  Comparer(const Comparer&) = delete;
  Comparer& operator=(const Comparer&) = delete;

  [[nodiscard]] const score::CodeWeights& code() const { return code_; }
  [[nodiscard]] const align::WordWeights& words() const { return words_; }

  /// Whether a submission is too short, or too like what everyone has, to show anything.
  [[nodiscard]] bool has_little_evidence(std::uint32_t submission) const {
    return code_.programs[submission].has_little_evidence() &&
           prose_scorer_.has_little_evidence(submission);
  }

  /// Prose is scored on its passages, so it is aligned here. Code is not. Those pairs that are
  /// among `rewordings` are tried as such. Requires that both are sorted.
  std::vector<score::ScoredPair> score(std::span<const candidates::PairId> pairs,
                                       std::span<const candidates::PairId> rewordings,
                                       float passage_bar, const Stages& stages);

  /// Adds to each verified pair the parts that its score is made of.
  void explain(std::span<score::ScoredPair> pairs, float passage_bar, const Stages& stages);

  [[nodiscard]] std::size_t rejected_hash_hits() const;

 private:
  /// One for each thread, on cache lines of its own.
  struct alignas(64) Scratch {
    score::CodeScorer scorer;
    align::Tiler tiler;
    align::AnchorFinder anchors;
    align::RewordingFinder rewordings;
  };

  [[nodiscard]] bool both_have(candidates::PairId pair, Medium medium) const;
  void in_runs(std::size_t count, const Stages& stages,
               const std::function<void(std::size_t, Scratch&)>& body);
  void score_one(score::ScoredPair& pair, float passage_bar, bool explain, Scratch& scratch) const;

  std::span<const fingerprint::Fingerprinted> submissions_;
  const Plan& plan_;
  score::CodeWeights code_;
  align::WordWeights words_;
  score::ProseScorer prose_scorer_;
  std::vector<Scratch> scratches_;
};

/// Whether verifying only makes sure that a pair has a passage, or adds all its passages of code.
enum class Depth : std::uint8_t { any_passage, all_passages };

/// Compares the pairs' code token by token. A pair with no passage at all loses its score. Returns
/// how many equal hashes turned out to be different text.
std::size_t verify_code(std::span<score::ScoredPair> pairs, Depth depth,
                        std::span<const fingerprint::Fingerprinted> submissions, const Plan& plan,
                        const Stages& stages);

}  // namespace kindred::pipeline
