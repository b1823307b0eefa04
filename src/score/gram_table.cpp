#include "score/gram_table.h"

#include <algorithm>
#include <array>
#include <numbers>
#include <numeric>

#include "fingerprint/rolling_hash.h"
#include "score/tuning.h"
#include "support/numbers.h"
#include "tokenize/code/symbol.h"

namespace kindred::score {
namespace {

using Submissions = std::span<const fingerprint::Fingerprinted>;

/// A table starts with room for no more, since an archive repeats itself far more than a class.
constexpr std::size_t kMostGramsExpected = 1U << 20U;

/// Numbers grams, and counts their holders.
template <class Key>
struct Counter {
  struct Count {
    std::uint32_t last = 0;  ///< Twice the latest holder plus two, and one more if it had another.
    std::uint32_t holders = 0;

    [[nodiscard]] std::uint32_t is_shared() const { return last & 1U; }
  };

  void number(std::span<const Key> grams, Hashes& numbers) {
    numbers.resize(grams.size());
    keys.add_all(grams, numbers);
    counts.resize(keys.size());
    for (const std::uint32_t gram : numbers) __builtin_prefetch(&counts[gram]);
  }

  /// Keeps only those `numbers`, and the `places` beside them, that are new in this submission.
  /// The CPU cannot predict which, so there is no branch.
  void count(std::uint32_t submission, std::uint32_t is_counted, Hashes& numbers, Hashes& places) {
    const std::uint32_t mark = 2 * submission + 2;
    std::size_t kept = 0;
    for (std::size_t at = 0; at < numbers.size(); ++at) {
      Count& count = counts[numbers[at]];
      const auto is_new = static_cast<std::uint32_t>(count.last < mark);
      const std::uint32_t is_shared = static_cast<std::uint32_t>(count.last != 0) & is_new;
      count = {mark | is_shared | count.is_shared(), count.holders + (is_new & is_counted)};
      numbers[kept] = numbers[at];
      places[kept] = places[at];
      kept += is_new;
    }
    numbers.resize(kept);
    places.resize(kept);
  }

  /// For each gram, how many shared ones come before it, and at the end how many there are.
  [[nodiscard]] Hashes number_the_shared() const {
    Hashes numbers(counts.size() + 1);
    for (std::size_t at = 0; at < counts.size(); ++at)
      numbers[at + 1] = numbers[at] + counts[at].is_shared();
    return numbers;
  }

  BasicVocabulary<Key> keys;
  std::vector<Count> counts;
};

/// For each item, the hash of the `length` items that end `back` before it. Each piece starts as if
/// with blanks.
void hash_endings(const tokenize::Sequence& items, unsigned length, unsigned back, Hashes& out) {
  out.clear();
  Hashes padded;
  Hashes grams;
  for (const Range piece : items.pieces) {
    padded.assign(length + back - 1, 1);
    padded.insert(padded.end(), items.hashes.begin() + piece.begin,
                  items.hashes.begin() + piece.end);
    fingerprint::hash_grams(padded, length, grams);
    out.insert(out.end(), grams.begin(), grams.begin() + piece.size());
  }
}

/// By token: 1 unless it and the few before it have come before, with whatever literals.
std::vector<std::uint8_t> find_fresh_tokens(const tokenize::CodeTokens& code) {
  Hashes forms(kTokensBeforeAChoice + code.size());
  for (std::size_t at = 0; at < code.size(); ++at) {
    forms[kTokensBeforeAChoice + at] =
        code.symbols[at] == tokenize::kLiteral ? tokenize::kLiteral : code.spellings[at];
  }
  Hashes grams;
  fingerprint::hash_grams(forms, kTokensBeforeAChoice + 1, grams);
  Vocabulary(2 * grams.size()).add_all(grams, grams);
  std::vector<std::uint8_t> is_fresh(code.size());
  std::uint32_t known = 0;
  for (std::size_t at = 0; at < code.size(); ++at) {
    is_fresh[at] = static_cast<std::uint8_t>(grams[at] == known);
    known += is_fresh[at];
  }
  return is_fresh;
}

float others_of(std::uint32_t holders) { return static_cast<float>(std::max(holders, 2U) - 2); }

/// One view's table in the making. Short and long grams are counted apart, and so side by side.
class TableMaker {
 public:
  TableMaker(Submissions submissions, const candidates::Population& population, const View& view)
      : submissions_(submissions),
        population_(population),
        view_(view),
        shorts_by_item_(submissions.size()) {
    table_.programs.resize(submissions.size());
    for (const fingerprint::Fingerprinted& submission : submissions)
      tokens_ += submission.code.size();
  }

  /// A gram can be new in a program only where the longer ones are, so each level has less to do.
  void count_shorts(const candidates::Totals& totals) {
    levels_[0].keys = BasicVocabulary<std::uint64_t>(std::min(tokens_ / 8, kMostGramsExpected));
    tokenize::Sequence buffer;
    std::array<Hashes, 2> contexts;
    std::vector<std::uint64_t> keys;
    Hashes numbers;
    Hashes places;
    for (std::uint32_t submission = 0; submission < submissions_.size(); ++submission) {
      const tokenize::Sequence& items = view_.items_of(submissions_[submission], buffer);
      hash_endings(items, view_.short_gram - 1, 1, contexts[0]);
      hash_endings(items, view_.stem - 1, 1, contexts[1]);
      places.resize(contexts[0].size());
      std::iota(places.begin(), places.end(), 0);
      for (std::size_t depth = 0; depth < levels_.size(); ++depth) {
        keys.resize(places.size());
        std::ranges::transform(places, keys.begin(), [&](std::uint32_t at) {
          const std::uint32_t start = depth == 0 ? contexts[1][at] * fingerprint::kHashBase : 0;
          const std::uint64_t context = depth < contexts.size() ? contexts.at(depth)[at] : 0;
          return context << 32U | (start + items.hashes[at]);
        });
        const Hashes longer = depth == 0 ? Hashes() : numbers;
        Level& level = levels_.at(depth);
        level.number(keys, numbers);
        level.shorter.resize(level.counts.size());
        for (std::size_t at = 0; at < longer.size(); ++at)
          levels_.at(depth - 1).shorter[longer[at]] = numbers[at];
        if (depth == 0) shorts_by_item_[submission] = numbers;
        level.count(submission, population_.is_counted[submission], numbers, places);
        if (depth == 0) table_.programs[submission].shorts = numbers;
      }
    }
    take_census(totals);
  }

  void count_choices(std::span<const std::vector<std::uint8_t>> is_fresh,
                     const candidates::Totals& totals) {
    longs_.keys = Vocabulary(std::min(tokens_ / 4, kMostGramsExpected));
    tokenize::Sequence buffer;
    Hashes grams;
    Hashes places;
    for (std::uint32_t submission = 0; submission < submissions_.size(); ++submission) {
      const tokenize::Sequence& items = view_.items_of(submissions_[submission], buffer);
      const HashSpan symbols = submissions_[submission].code.symbols;
      hash_endings(items, view_.long_gram, 0, grams);
      places.resize(grams.size());
      std::size_t kept = 0;
      for (std::uint32_t at = 0; at < grams.size(); ++at) {
        const std::uint32_t token = items.tokens[at];
        grams[kept] = grams[at];
        places[kept] = at;
        const bool is_named = tokenize::is_any<tokenize::kName, tokenize::kLiteral>(symbols[token]);
        kept += is_fresh[submission][token] & static_cast<unsigned>(is_named || !view_.is_of_names);
      }
      grams.resize(kept);
      longs_.number(grams, grams);
      longs_.count(submission, population_.is_counted[submission], grams, places);
      GramTable::Program& program = table_.programs[submission];
      program.choices = grams;
      program.tokens = places;  // They are items until they are weighed.
    }
    const Vocabulary keys = std::exchange(longs_.keys, Vocabulary());
    if (!totals) return;
    candidates::Census census{std::vector<candidates::Tally>(longs_.counts.size())};
    for (std::size_t gram = 0; gram < longs_.counts.size(); ++gram)
      census.tallies[gram].holders = longs_.counts[gram].holders;
    totals({"long-" + std::string(view_.name)}, keys, census);
    for (std::size_t gram = 0; gram < longs_.counts.size(); ++gram)
      longs_.counts[gram].holders = census.tallies[gram].holders;
  }

  GramTable weigh(const Workers& workers) && {
    const std::vector<float> chances = chances_of_shorts();
    const std::vector<std::uint16_t> rarities = candidates::rarity_table(population_.count);
    const Hashes shorts = levels_[0].number_the_shared();
    table_.rarities.resize(shorts.back() + 1);
    for (std::size_t gram = 0; gram < chances.size(); ++gram) {
      std::uint32_t& holders = levels_[0].counts[gram].holders;
      holders = std::min<std::size_t>(census_.tallies[levels_[0].entries[2 * gram]].holders,
                                      population_.count);
      table_.rarities[shorts[gram]] = rarities[holders];
    }
    const Hashes longs = longs_.number_the_shared();
    table_.holders.resize(longs.back() + 1);
    for (std::size_t gram = 0; gram < longs_.counts.size(); ++gram)
      table_.holders[longs[gram]] = std::min<std::uint32_t>(longs_.counts[gram].holders, UINT8_MAX);
    workers.for_each(submissions_.size(), [&](std::size_t at) {
      weigh_shorts(table_.programs[at], rarities, shorts);
      weigh_choices(at, chances, longs);
    });
    return std::move(table_);
  }

 private:
  /// The short grams, the stems or the single items. The key of each is the hash of its context,
  /// and that of the next shorter gram that it ends in. Two grams with one key then have the same
  /// chance, so nothing depends on which came first, or on how the job was divided.
  struct Level : Counter<std::uint64_t> {
    Hashes shorter;  ///< By gram: the number of that shorter one.
    Hashes entries;  ///< By gram: its place in the census, and then that of its context.
  };

  /// In the census, a context has the sum of the holders of its grams.
  void take_census(const candidates::Totals& totals) {
    Vocabulary keys(2 * levels_[0].counts.size());
    std::uint32_t salt = 0;
    for (Level& level : levels_) {
      ++salt;
      level.entries.reserve(2 * level.counts.size());
      for (const std::uint64_t key :
           std::exchange(level.keys, BasicVocabulary<std::uint64_t>()).hashes()) {
        const auto context = static_cast<std::uint32_t>(key >> 32U) + salt;
        level.entries.push_back(fingerprint::finish_hash(context) +
                                static_cast<std::uint32_t>(key));
        level.entries.push_back(context);
      }
      keys.add_all(level.entries, level.entries);
      census_.tallies.resize(keys.size());
      for (std::size_t at = 0; at < level.entries.size(); ++at)
        census_.tallies[level.entries[at]].holders += level.counts[at / 2].holders;
    }
    if (totals) totals({view_.name}, keys, census_);
  }

  [[nodiscard]] std::vector<float> chances_of_shorts() const {
    std::vector<float> shorter_chances{kChanceOfAnyItem};
    for (std::size_t depth = levels_.size(); depth-- > 0;) {
      const Level& level = levels_.at(depth);
      std::vector<float> chances(level.counts.size());
      for (std::size_t gram = 0; gram < chances.size(); ++gram) {
        const float holders = others_of(census_.tallies[level.entries[2 * gram]].holders);
        const float all = others_of(census_.tallies[level.entries[2 * gram + 1]].holders);
        chances[gram] = (holders + kTrustInShorter * shorter_chances[level.shorter[gram]]) /
                        (std::max(holders, all) + kTrustInShorter);
      }
      shorter_chances = std::move(chances);
    }
    return shorter_chances;
  }

  void weigh_shorts(GramTable::Program& program, std::span<const std::uint16_t> rarities,
                    HashSpan numbers) const {
    const std::size_t crowd = crowd_of(population_);
    program.distinct = static_cast<std::uint32_t>(program.shorts.size());
    std::size_t kept = 0;
    for (const std::uint32_t gram : program.shorts) {
      const auto count = levels_[0].counts[gram];
      program.uncommon += static_cast<std::uint32_t>(count.holders < crowd);
      program.short_weight += rarities[count.holders];
      program.shorts[kept] = numbers[gram];
      kept += count.is_shared();
    }
    program.shorts.resize(kept);
  }

  void weigh_choices(std::size_t submission, std::span<const float> chances, HashSpan numbers) {
    GramTable::Program& program = table_.programs[submission];
    const Hashes shorts = std::exchange(shorts_by_item_[submission], {});
    tokenize::Sequence buffer;
    const HashSpan tokens = view_.items_of(submissions_[submission], buffer).tokens;
    const float scale = -view_.weight * kUnitsOfABit / std::numbers::ln2_v<float>;
    std::vector<float> units(program.choices.size());
    for (std::size_t at = 0; at < units.size(); ++at) {
      const float holders = others_of(longs_.counts[program.choices[at]].holders);
      units[at] = (holders + kTrustInShort * chances[shorts[program.tokens[at]]]) /
                  (holders + kTrustInShort);
    }
    for (float& chance : units) chance = scale * portable_log(chance) + 0.5F;

    program.units.resize(units.size());
    if (!view_.is_of_names) program.units_by_token.resize(submissions_[submission].code.size());
    std::size_t kept = 0;
    for (std::size_t at = 0; at < units.size(); ++at) {
      const std::uint32_t gram = program.choices[at];
      program.choices[kept] = numbers[gram];
      program.tokens[kept] = tokens[program.tokens[at]];
      program.units[kept] = static_cast<std::uint8_t>(std::min<float>(units[at], UINT8_MAX));
      program.all_units += program.units[kept];
      if (!view_.is_of_names) {
        std::uint8_t& sum = program.units_by_token[program.tokens[kept]];
        sum = std::min(sum + program.units[kept], UINT8_MAX);
      }
      kept += longs_.counts[gram].is_shared();
    }
    program.choices = {program.choices.data(), program.choices.data() + kept};
    program.tokens = {program.tokens.data(), program.tokens.data() + kept};
    program.units = {program.units.data(), program.units.data() + kept};
  }

  Submissions submissions_;
  const candidates::Population& population_;
  const View& view_;
  std::size_t tokens_ = 0;
  std::array<Level, 3> levels_;  ///< The longest first.
  candidates::Census census_;
  Counter<std::uint32_t> longs_;
  std::vector<Hashes> shorts_by_item_;  ///< By submission.
  GramTable table_;
};

}  // namespace

std::size_t crowd_of(const candidates::Population& population) {
  return std::max(kSmallestCrowd, population.count / 2);
}

GramTables weigh_grams(Submissions submissions, const candidates::Population& population,
                       const candidates::Totals& totals, const Stages& stages) {
  std::vector<std::vector<std::uint8_t>> is_fresh(submissions.size());
  stages.workers().for_each(submissions.size(), [&](std::size_t at) {
    is_fresh[at] = find_fresh_tokens(submissions[at].code);
  });
  GramTables tables;
  stages.for_each(kViewCount, [&](std::size_t view) {
    TableMaker maker(submissions, population, code_views().at(view));
    stages.workers().together(
        {[&] { maker.count_shorts(totals); }, [&] { maker.count_choices(is_fresh, totals); }});
    tables.at(view) = std::move(maker).weigh(stages.workers());
  });
  return tables;
}

}  // namespace kindred::score
