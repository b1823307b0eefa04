#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "align/passage.h"
#include "align/prose/word_weights.h"
#include "candidates/pair_id.h"

namespace kindred::align {

/// The evidence from which a rewording is a lead, in a class of so many essays.
float rewording_bar(std::size_t essays);

/// Finds that one essay follows another from start to end, in other words. It keeps its buffers
/// from one pair to the next, so each thread needs its own.
class RewordingFinder {
 public:
  /// The weights must outlive it.
  RewordingFinder(const WordWeights& weights, std::size_t essays)
      : weights_(&weights), bar_(rewording_bar(essays)) {}

  /// The log of the odds that one of the two is a rewording of the other, or 0 if that is under the
  /// bar or the pair's `passages` tell the story. It adds to those the sentences that seem to
  /// answer each other.
  float add_sentences(candidates::PairId pair, Passages& passages);

 private:
  /// The words that a student has composed, with a mark after each sentence.
  struct Wording {
    Hashes stems;                  ///< Numbered as in WordWeights, but for the mark.
    Hashes sentence_of;            ///< For each of `stems`.
    std::vector<Range> sentences;  ///< In tokens.
  };
  /// Some sentences of the original, and those of the rewording that answer them, in tokens.
  using Answers = std::vector<std::pair<Range, Range>>;

  void read(const WeighedText& text, Wording& wording) const;
  float follow(const Wording& original, const Wording& rewording, Answers* answers);
  void add_gains(const Wording& original, const Wording& rewording, std::uint32_t at);
  [[nodiscard]] float rate_of(std::uint32_t stem) const;
  void note_answer(const Wording& original, Range sentence, Answers& answers);

  const WordWeights* weights_;
  float bar_;
  Wording left_, right_;
  /// The places of each stem in the original, as a linked list, as in AnchorFinder.
  Hashes heads_, links_;
  Hashes uses_;                                ///< By stem, in both texts.
  std::vector<float> chances_, next_chances_;  ///< By place in the original.
  /// The places that make the latest word likelier, each with how many times more it does.
  std::vector<std::pair<std::uint32_t, float>> gains_;
  std::vector<float> votes_;  ///< By sentence of the original, for the latest of the rewording.
};

}  // namespace kindred::align
