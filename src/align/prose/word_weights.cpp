#include "align/prose/word_weights.h"

#include <algorithm>
#include <array>
#include <limits>

#include "fingerprint/rolling_hash.h"
#include "support/hash.h"
#include "support/numbers.h"
#include "tokenize/prose/english.h"

namespace kindred::align {
namespace {

constexpr candidates::Topic kPhrases{"phrases"};
constexpr candidates::Topic kPhrasesOfRings{"phrases of rings", 2, "rings"};
constexpr candidates::Topic kPhrasesOfSources{"phrases of sources", 2};
constexpr std::array kShortGrams{candidates::Topic{"stems"}, candidates::Topic{"neighbours"}};

/// Every `k` stems in a row, by their first word.
candidates::NumberedItems number_grams(std::span<const fingerprint::Fingerprinted> submissions,
                                       unsigned k) {
  candidates::NumberedItems grams;
  for (const fingerprint::Fingerprinted& submission : submissions) {
    Hashes hashes = submission.prose.stems;
    if (k > 1) fingerprint::hash_grams(submission.prose.stems, k, hashes);
    grams.add(std::move(hashes));
  }
  return grams;
}

struct CountedGrams {
  std::vector<Hashes> numbers;  ///< By submission and first word.
  candidates::Census census;
  Vocabulary hashes;

  /// How often the gram is used by others than the two who are being compared. Which two they are
  /// is not known here, so two average holders are taken away.
  [[nodiscard]] float other_uses(std::uint32_t gram) const {
    const auto [holders, uses] = census.tallies[gram];
    return holders <= 2 ? 0
                        : static_cast<float>(uses) * static_cast<float>(holders - 2) /
                              static_cast<float>(holders);
  }
};

template <class Narrow>
Narrow saturated(std::uint32_t count) {
  return static_cast<Narrow>(std::min<std::uint32_t>(count, std::numeric_limits<Narrow>::max()));
}

/// Gives each word the most holders of any phrase that it stands in.
void note_holders(HashSpan phrases, std::span<const candidates::Tally> tallies, WeighedText& text) {
  for (WeighedText::Word& word : text.words) word.holders = 0;
  for (std::uint32_t at = 0; at < phrases.size(); ++at) {
    if (tallies[phrases[at]].holders <= 2) continue;
    const auto count = saturated<std::uint16_t>(tallies[phrases[at]].holders);
    for (WeighedText::Word& word : std::span(text.words).subspan(at, kPhrase))
      word.holders = std::max(word.holders, count);
  }
}

/// Words count as alone only in a long row. A few between two shared phrases are edits. A
/// program beside the text is own work too, so those who all kept a README are no ring.
OwnWords own_words_of(const WeighedText& text, const tokenize::CodeTokens& code) {
  std::uint32_t alone = 0;
  for (const tokenize::Segment& segment : text.tokens->segments) {
    std::uint32_t in_a_row = 0;
    for (std::uint32_t at = segment.tokens.begin; at <= segment.tokens.end; ++at) {
      if (at < segment.tokens.end && text.words[at].holders == 0) {
        ++in_a_row;
      } else {
        alone += in_a_row > kLongestEdit ? in_a_row : 0;
        in_a_row = 0;
      }
    }
  }
  return {alone + code.own_size(), text.tokens->own_size() - alone};
}

std::vector<std::uint8_t> counted_sources(std::span<const fingerprint::Fingerprinted> submissions,
                                          const candidates::Population& population) {
  std::vector<std::uint8_t> sources = population.is_counted;
  for (std::size_t at = 0; at < sources.size() && !submissions[at].is_source; ++at) sources[at] = 0;
  return sources;
}

/// Sets Word::sources. Call it while Word::holders still counts the members of rings.
void note_sources(const candidates::NumberedItems& phrases, const candidates::Census& sources,
                  const candidates::Population& population, std::size_t number, WeighedText& text) {
  for (WeighedText::Word& word : text.words) word.sources = 1;
  for (std::uint32_t first = 0; first < phrases.numbers[number].size(); ++first) {
    const auto count =
        saturated<std::uint8_t>(sources.tallies[phrases.numbers[number][first]].holders);
    for (WeighedText::Word& word : std::span(text.words).subspan(first, kPhrase))
      word.sources = std::max(word.sources, count);
  }
  for (WeighedText::Word& word : text.words) {
    const std::size_t students = word.holders - std::min<std::size_t>(word.holders, word.sources);
    if (population.is_handout(students, word.sources)) word.sources = 0;
  }
}

/// Gives each word its holders. A phrase that mostly the members of rings hold says as much as if
/// only two had it.
void count_holders(std::span<const fingerprint::Fingerprinted> submissions,
                   const candidates::Population& population,
                   std::span<const std::uint8_t> ring_members, const candidates::Totals& totals,
                   WordWeights& weights, const Workers& workers) {
  const candidates::NumberedItems phrases = number_grams(submissions, kPhrase);
  const candidates::Census sources =
      take_census(kPhrasesOfSources, phrases, counted_sources(submissions, population), totals);
  std::vector<candidates::Tally> tallies =
      take_census(kPhrases, phrases, population.is_counted, totals).tallies;
  workers.for_each(weights.texts.size(), [&](std::size_t at) {
    note_holders(phrases.numbers[at], tallies, weights.texts[at]);
    weights.own_words[at] = own_words_of(weights.texts[at], submissions[at].code);
    if (submissions[at].is_source)
      note_sources(phrases, sources, population, at, weights.texts[at]);
  });
  if (ring_members.empty()) return;
  const candidates::Census rings = take_census(kPhrasesOfRings, phrases, ring_members, totals);
  for (std::size_t phrase = 0; phrase < tallies.size(); ++phrase) {
    if (2 * rings.tallies[phrase].holders > tallies[phrase].holders) tallies[phrase].holders = 2;
  }
  workers.for_each(weights.texts.size(), [&](std::size_t at) {
    note_holders(phrases.numbers[at], tallies, weights.texts[at]);
  });
}

/// A phrase is worth its rarity, relative to that of two holders, and each further holder lowers
/// that by kDoubtPerHolder. From `many` holders on it is worth little.
std::vector<float> phrase_weight_table(std::size_t population, std::size_t many) {
  std::vector<float> table;
  for (const std::uint16_t weight : candidates::rarity_table(population)) {
    const std::size_t holders = std::max<std::size_t>(table.size(), 2);
    table.push_back(static_cast<float>(weight) /
                    static_cast<float>(candidates::rarity(2, population)) /
                    (1 + kDoubtPerHolder * static_cast<float>(holders - 2)) *
                    (holders >= many ? kCommonPart : 1));
  }
  return table;
}

/// Against a source, all the students who have a phrase count as one holder.
std::vector<float> source_weight_table(std::size_t population) {
  std::vector<float> table = phrase_weight_table(population + 1, population + 2);
  table.erase(table.begin());
  return table;
}

void weigh_stems(const CountedGrams& stems, std::size_t population, WordWeights& weights) {
  weights.words = static_cast<float>(stems.census.uses);
  const std::vector<std::uint16_t> rarities = candidates::rarity_table(population);
  for (std::uint32_t number = 0; const std::uint32_t hash : stems.hashes.hashes()) {
    const HashSpan synonyms = tokenize::synonyms_of(hash);
    const float others = stems.other_uses(number);
    weights.stems.push_back(
        {.other_uses = others,
         .rate = kLeastRate + (others + 1) / (weights.words + kImaginedWords),
         .rarity = static_cast<float>(rarities[stems.census.tallies[number++].holders]),
         .synonyms = static_cast<float>(synonyms.size()),
         .is_function_word = (hash & 1U) != 0});
    stems.hashes.find_all(synonyms, weights.synonyms.values);
    weights.synonyms.end_list();
  }
}

/// `counts` is scratch space, by stem, and all zero.
void note_rates(const CountedGrams& stems, const CountedGrams& neighbours, std::size_t number,
                std::vector<std::uint32_t>& counts, WeighedText& text) {
  const Hashes& own = stems.numbers[number];
  for (const std::uint32_t stem : own) ++counts[stem];
  for (std::uint32_t at = 0; at < own.size(); ++at) {
    WeighedText::Word& word = text.words[at];
    word.stem = own[at];
    word.count = saturated<std::uint8_t>(counts[own[at]]);
    if (at == 0) continue;
    word.rate_after = neighbours.other_uses(neighbours.numbers[number][at - 1]) /
                      (stems.other_uses(own[at - 1]) + kImaginedUses);
  }
  for (const std::uint32_t stem : own) counts[stem] = 0;
}

}  // namespace

std::vector<std::uint8_t> find_ring_members(std::span<const OwnWords> texts,
                                            const candidates::Population& population) {
  constexpr double kUpperQuartile = 0.75;
  std::vector<std::uint32_t> alone;
  for (std::size_t at = 0; at < texts.size(); ++at) {
    if (population.is_counted[at] != 0) alone.push_back(texts[at].alone);
  }
  const std::uint32_t usual = quantile(std::move(alone), kUpperQuartile);
  std::vector<std::uint8_t> members;
  for (std::size_t at = 0; at < texts.size(); ++at) {
    const bool has_little =
        texts[at].shared >= std::max(texts[at].alone, kWordsOfARing) && 2 * texts[at].alone < usual;
    members.push_back(has_little ? population.is_counted[at] : 0);
  }
  return members;
}

WordWeights weigh_words(std::span<const fingerprint::Fingerprinted> submissions,
                        const candidates::Population& population,
                        std::span<const std::uint8_t> ring_members,
                        const candidates::Totals& totals, const Stages& stages) {
  WordWeights weights{.phrase_weights = phrase_weight_table(population.count, population.many()),
                      .source_phrase_weights = source_weight_table(population.count)};
  for (const fingerprint::Fingerprinted& submission : submissions) {
    weights.texts.push_back({&submission.prose,
                             std::vector<WeighedText::Word>(submission.prose.size()),
                             submission.is_source, hash64(submission.prose.symbols)});
    Hashes& questions = weights.texts.back().questions;
    for (const tokenize::Segment& segment : submission.prose.segments) {
      if (segment.question != 0) questions.push_back(segment.question);
    }
    std::ranges::sort(questions);
  }
  weights.own_words.resize(submissions.size());
  if (population.count == 0) return weights;
  const Workers& workers = stages.workers();
  count_holders(submissions, population, ring_members, totals, weights, workers);
  std::array<CountedGrams, kShortGrams.size()> counted;
  workers.for_each(counted.size(), [&](std::size_t at) {
    candidates::NumberedItems grams = number_grams(submissions, at + 1);
    counted.at(at).census = take_census(kShortGrams.at(at), grams, population.is_counted, totals);
    counted.at(at).numbers = std::move(grams.numbers);
    if (at == 0) counted[0].hashes = std::move(grams.vocabulary);
  });
  const CountedGrams& stems = counted[0];
  weigh_stems(stems, population.count, weights);
  weights.least_rate_after =
      kRateOfASetPhrase * kWordsOfAPhrasebook / (kWordsOfAPhrasebook + weights.words);
  std::vector counts(workers.size(), std::vector<std::uint32_t>(weights.stems.size()));
  stages.for_each(submissions.size(), [&](std::size_t at, unsigned worker) {
    note_rates(stems, counted[1], at, counts[worker], weights.texts[at]);
  });
  return weights;
}

}  // namespace kindred::align
