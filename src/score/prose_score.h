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

  [[nodiscard]] MediumScore score(candidates::PairId pair, const align::Passages& passages,
                                  bool explain) const;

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

  const align::WordWeights* weights_ = nullptr;
  std::vector<Text> texts_;
};

}  // namespace kindred::score
