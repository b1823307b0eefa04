#pragma once

#include <functional>
#include <span>
#include <vector>

#include "align/prose/anchors.h"
#include "align/tiler.h"
#include "pipeline/plan.h"
#include "score/code_score.h"
#include "score/prose_score.h"
#include "score/scored_pair.h"

namespace kindred {

/// Weighs the grams and words of some submissions, and then scores their pairs on all threads.
class Comparer {
 public:
  /// The submissions and the plan must outlive it.
  Comparer(std::span<const Fingerprinted> submissions, const PerMedium<Population>& populations,
           const Totals& totals, const Plan& plan, const Stages& stages);
  Comparer(const Comparer&) = delete;
  Comparer& operator=(const Comparer&) = delete;

  [[nodiscard]] const CodeWeights& code() const { return code_; }
  [[nodiscard]] const WordWeights& words() const { return words_; }

  /// Whether a submission is too short, or too like what everyone has, to show anything.
  [[nodiscard]] bool has_little_evidence(std::uint32_t submission) const {
    return code_.has_little_evidence(submission) && prose_scorer_.has_little_evidence(submission);
  }

  /// Prose is scored on its passages, so it is aligned here. Code is not. Requires sorted pairs.
  std::vector<ScoredPair> score(std::span<const PairId> pairs, const Stages& stages);

  /// Adds to each scored pair the parts that its score is made of.
  void explain(std::span<ScoredPair> pairs, const Stages& stages);

  [[nodiscard]] std::size_t rejected_hash_hits() const;

 private:
  /// One for each thread, on cache lines of its own.
  struct alignas(64) Scratch {
    CodeScorer scorer;
    Tiler tiler;
    AnchorFinder anchors;
  };

  [[nodiscard]] bool both_have(PairId pair, Medium medium) const;
  void in_runs(std::size_t count, const Stages& stages,
               const std::function<void(std::size_t, Scratch&)>& body);
  void score_one(ScoredPair& pair, bool explain, Scratch& scratch) const;

  std::span<const Fingerprinted> submissions_;
  const Plan& plan_;
  CodeWeights code_;
  WordWeights words_;
  ProseScorer prose_scorer_;
  std::vector<Scratch> scratches_;
};

/// Whether verifying only makes sure that a pair has a passage, or adds all its passages of code.
enum class Depth : std::uint8_t { any_passage, all_passages };

/// Compares the pairs' code token by token. A pair with no passage at all loses its score. Returns
/// how many equal hashes turned out to be different text.
std::size_t verify_code(std::span<ScoredPair> pairs, Depth depth,
                        std::span<const Fingerprinted> submissions, const Plan& plan,
                        const Stages& stages);

}  // namespace kindred
