#pragma once

#include <span>
#include <vector>

#include "align/passage.h"
#include "align/prose/word_weights.h"
#include "candidates/pair_id.h"
#include "score/scored_pair.h"

namespace kindred::score {

/// Immutable, so threads may share it.
class ProseScorer {
 public:
  ProseScorer() = default;

  /// The weights must outlive it.
  ProseScorer(std::span<const fingerprint::Fingerprinted> submissions,
              const align::WordWeights& weights);

  /// Takes the pair's passages and the evidence of its rewording, and sets the rest of its
  /// `wording`.
  [[nodiscard]] MediumScore score(ScoredPair& scored, bool explain) const;

  /// Whether it has few words that the rest of the class does not have.
  [[nodiscard]] bool has_little_evidence(std::uint32_t submission) const {
    return texts_[submission].is_slight;
  }

 private:
  struct Text {
    double mass = 0;           ///< The weight of all its words.
    float content_factor = 0;  ///< Up to 1. Its scores are multiplied by it.
    bool is_slight = true;
  };

  [[nodiscard]] double weight_of(std::uint32_t submission, Range words) const;

  [[nodiscard]] float cosine_of(candidates::PairId pair) const;
  void count_what_is_excused(ScoredPair& pair) const;

  const align::WordWeights* weights_ = nullptr;
  std::vector<Text> texts_;
};

/// How many odd digits the passages have in the measurements of their tables.
std::uint32_t count_shared_readings(const align::WeighedText& left,
                                    const align::Passages& passages);

}  // namespace kindred::score
