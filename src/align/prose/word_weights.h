// How likely honest work in this class is to contain each word and phrase. Aligning two essays
// rewards a shared word by how unlikely it is, so these figures are the model of chance.
//
// A *phrase* is five stems in a row. If 40 of 100 students have "the author of the article argues",
// its words say almost nothing about two of them. If only those two have it, its words count in
// full.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "align/tuning.h"
#include "candidates/census.h"
#include "candidates/lists.h"
#include "candidates/rarity.h"
#include "fingerprint/fingerprinted.h"
#include "support/stages.h"

namespace kindred::align {

/// One submission's prose, word by word.
struct WeighedText {
  struct Word {
    std::uint32_t stem = 0;  ///< Numbered across the run.
    float rate_after = 0;    ///< How often, in other texts, the previous word is followed by it.
    /// The most holders of any phrase that it stands in, or 0 if none has three. A phrase of a ring
    /// counts as if only two had it.
    std::uint16_t holders = 0;
    std::uint8_t count = 0;  ///< How often this text has the stem.
    /// Only in a source: how many sources have its phrase. It is 0 if the phrase seems handed out.
    /// Otherwise the students who have the phrase took it from there, however many they are.
    std::uint8_t sources = 0;
  };

  const tokenize::ProseTokens* tokens = nullptr;
  std::vector<Word> words;
  bool is_source = false;
  std::uint64_t digest = 0;  ///< To order two texts by their content, so that names change nothing.
  Hashes questions;          ///< Those of a quiz that it answers, sorted.

  /// A shared word is evidence only if some student gives it as their own composition.
  [[nodiscard]] bool is_own(std::uint32_t word) const {
    return !is_source && tokens->is_composed(word);
  }
};

/// How much of a text is its own. A word is `alone` if no phrase near it has three holders or more.
struct OwnWords {
  std::uint32_t alone = 0;
  std::uint32_t shared = 0;
};

struct WordWeights {
  std::vector<WeighedText> texts;   ///< By submission.
  std::vector<OwnWords> own_words;  ///< By submission.
  struct Stem {
    float other_uses = 0;  ///< In all the texts but two.
    float rate = 0;        ///< Its share of all their words.
    float rarity = 0;
    float synonyms = 0;  ///< How many the language has.
    bool is_function_word = false;
  };
  std::vector<Stem> stems;
  candidates::Lists synonyms;  ///< By stem: those of them that these texts have.
  float words = 0;             ///< In all the texts.
  /// A small class has not shown all the set phrases of the language, so no `rate_after` is taken
  /// to be lower than this.
  float least_rate_after = 0;
  /// By Word::holders, and by Word::sources: what a phrase is worth, from 1 down to almost 0.
  std::vector<float> phrase_weights;
  std::vector<float> source_phrase_weights;

  [[nodiscard]] float worth_of(const WeighedText::Word& word) const {
    return word.sources != 0 ? source_phrase_weights[word.sources] : phrase_weights[word.holders];
  }
};

/// A ring is a number of students who hand in much the same text. Those who quote the prompt share
/// phrases too, but then go on to write an essay of their own. So this marks the counted texts that
/// are mostly shared, and have far fewer words of their own than is usual. Give it the whole job.
std::vector<std::uint8_t> find_ring_members(std::span<const OwnWords> texts,
                                            const candidates::Population& population);

/// The submissions must outlive the result. `ring_members` has an entry for each of them, or none
/// while no ring is known. It changes nothing in `own_words`.
WordWeights weigh_words(std::span<const fingerprint::Fingerprinted> submissions,
                        const candidates::Population& population,
                        std::span<const std::uint8_t> ring_members,
                        const candidates::Totals& totals, const Stages& stages);

}  // namespace kindred::align
