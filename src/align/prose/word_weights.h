// What a run's texts say about each other's words: how likely honest work is to have them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "align/tuning.h"
#include "candidates/census.h"
#include "candidates/rarity.h"
#include "fingerprint/fingerprinted.h"
#include "support/stages.h"

namespace kindred {

/// One submission's prose, word by word.
struct WeighedText {
  struct Word {
    std::uint32_t stem = 0;  ///< Numbered across the run.
    float rate_after = 0;    ///< How often the other texts go on with it from the word before.
    /// The voters that have its phrase. A ring, whose members have little else, counts as two.
    std::uint16_t holders = 0;
    std::uint8_t count = 0;  ///< How often this text has the stem.
    bool is_quoted : 1 = false;
    bool is_reference : 1 = false;  ///< It stands in an entry of the bibliography.
    /// This text is the only source with the phrase, so the students who have it took it from here.
    bool is_origin : 1 = false;
  };

  const ProseTokens* tokens = nullptr;
  std::vector<Word> words;
  std::uint64_t digest = 0;  ///< Orders two texts by what they say, not by their names.
};

/// How much of a text is its own. A word is `alone` if no phrase near it has three holders or more.
struct OwnWords {
  std::uint32_t alone = 0;
  std::uint32_t shared = 0;
};

struct WordWeights {
  std::vector<WeighedText> texts;   ///< By submission.
  std::vector<OwnWords> own_words;  ///< By submission.
  std::vector<float> stem_rates;    ///< Uses per word in the run's other texts.
  float least_rate_after = 0;  ///< The run's texts are too few to rule out a set phrase up to here.
  /// By holders: what a phrase is worth, from 1 for two to almost 0.
  std::vector<float> phrase_weights;
  std::vector<float> source_phrase_weights;

  [[nodiscard]] float worth_of(const WeighedText::Word& word) const {
    return word.is_reference ? kReferencePart : word.is_origin ? 1 : phrase_weights[word.holders];
  }
};

/// The holders from which a phrase is taken for the prompt or the reading.
inline std::size_t many_of(const Population& population) {
  return std::max(kFewestOfMany, population.count / kVotersPerOneOfMany);
}

/// A ring is a number of students who hand in much the same text. Those who quote the prompt share
/// phrases too, but then go on to write an essay of their own. So this marks the counted texts that
/// are mostly shared, and have far fewer words of their own than is usual. Give it the whole job.
std::vector<std::uint8_t> find_ring_members(std::span<const OwnWords> texts,
                                            const Population& population);

void count_words(std::span<const Fingerprinted> submissions, const Population& population,
                 const CensusSink& sink);

/// The second round of counting, for the texts that find_ring_members has marked.
void count_ring_words(std::span<const Fingerprinted> members, const CensusSink& sink);

/// The submissions must outlive the result. Totals without the second round give the weights that
/// hold if there is no ring, and the right `own_words` in any case.
WordWeights weigh_words(std::span<const Fingerprinted> submissions, const Population& population,
                        const Totals& totals, const Stages& stages);

}  // namespace kindred
