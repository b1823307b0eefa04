#pragma once

#include <cstdint>
#include <vector>

#include "align/passage.h"
#include "align/prose/word_weights.h"

namespace kindred::align {

/// A run of words that have the same stems in two texts, and that cannot be extended. It is often a
/// single word. "Glaciers retreated quickly" and "the glacier retreats" have an anchor of two
/// words.
struct Anchor : TokenRun {
  /// Minus the log of the probability that an honest writer has these words at just this place.
  float surprise = 0;
  float excused = 0;  ///< The part of it in words that neither side gives as its own.
};
using Anchors = std::vector<Anchor>;

/// It keeps its buffers from one pair of texts to the next, so each thread needs its own.
class AnchorFinder {
 public:
  /// The weights must outlive it.
  explicit AnchorFinder(const WordWeights& weights) : weights_(&weights) {}

  /// The anchors that are surprising or long. Each has a word that is not a function word (such as
  /// "the" or "of"), and lies within one segment on each side.
  Anchors find(const WeighedText& left, const WeighedText& right);

  /// The most words in a row that the last `find` skipped as too frequent to start an anchor. A
  /// shared run of up to this length may have been missed.
  [[nodiscard]] std::uint32_t longest_skipped_stretch() const { return longest_skipped_stretch_; }

  /// Computes the surprise of any run.
  [[nodiscard]] Anchor weighed(const WeighedText& left, const WeighedText& right,
                               TokenRun run) const;

 private:
  /// A segment, with its question in a quiz or else 0.
  struct Answer {
    Range words;
    std::uint32_t question = 0;
  };

  void add_anchors_at(const WeighedText& left, Answer ours, std::uint32_t word,
                      const WeighedText& right, Anchors& anchors);

  const WordWeights* weights_;
  /// The words of the right text, in a linked list for each stem. `heads_` is indexed by stem, and
  /// `links_` by word. Both hold a word's number plus one, so that 0 ends a list.
  std::vector<std::uint32_t> heads_;
  std::vector<std::uint32_t> links_;
  /// The segments of the right text, and for each word the number of its own.
  std::vector<Answer> answers_;
  std::vector<std::uint32_t> answer_of_;
  /// For each diagonal (a left position minus a right position), where the last run on it ends on
  /// the left. This keeps a run from being found again from each of its words.
  std::vector<std::uint32_t> reached_;
  std::uint32_t longest_skipped_stretch_ = 0;
};

/// Anchors that follow each other closely in both texts.
struct Chain {
  Anchors anchors;
  Range left;
  Range right;
  float evidence = 0;  ///< The log of the odds that the two sides are not independent.
};

/// The evidence that the best chain between two unrelated texts has by chance. It grows with their
/// lengths, since a chain could start at any pair of words.
inline float chance_between(const tokenize::ProseTokens& left, const tokenize::ProseTokens& right) {
  return portable_log(static_cast<float>(left.size()) * static_cast<float>(right.size()));
}

/// The chains that have more evidence than chance explains, strongest first. The evidence of chance
/// has been subtracted from each. Two chains may overlap.
std::vector<Chain> find_chains(Anchors anchors, const tokenize::ProseTokens& left,
                               const tokenize::ProseTokens& right);

/// Divides a copied chain wherever one side has many words that the other has nothing for. The
/// caller must set the evidence of the pieces.
std::vector<Chain> divide_at_insertions(Chain chain);

}  // namespace kindred::align
