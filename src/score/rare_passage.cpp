#include "score/rare_passage.h"

#include <algorithm>
#include <array>
#include <utility>

#include "fingerprint/rolling_hash.h"
#include "score/code_views.h"
#include "score/tuning.h"
#include "support/hash.h"

namespace kindred::score {
namespace {

constexpr candidates::Topic kRareGrams{"grams of passages"};

struct GramKind {
  unsigned k;
  bool keeps_names;
  float worth;
};

/// A short gram is rare for a rare name or value, and survives padding. A long one is rare for how
/// it puts common things together. The last kind survives renaming.
constexpr std::array kGramKinds{GramKind{3, true, 2}, GramKind{10, true, 1},
                                GramKind{14, false, 1}};

/// No chain is carried across a gap of this size, so it keeps each within one file.
constexpr std::uint32_t kPlacesBetweenFiles = 10'000;

constexpr std::uint32_t kNoOccurrence = UINT32_MAX;

/// The grams of all programs.
struct AllGrams {
  std::vector<Hashes> tokens;  ///< By submission: those that grams are made of.
  /// Each submission has one row for each kind, with one gram for each of its `tokens`. Those that
  /// reach past the end of a segment are numbered too, which is quicker, but are never anchors.
  candidates::NumberedItems rows;
};

Hashes essential_tokens(const tokenize::CodeTokens& code) {
  Hashes tokens(code.size());
  std::size_t count = 0;
  for (const tokenize::Segment& segment : code.segments) {
    for (std::uint32_t token = segment.tokens.begin; token < segment.tokens.end; ++token) {
      tokens[count] = token;
      count += static_cast<std::size_t>(is_essential(code, token));
    }
  }
  tokens.resize(count);
  return tokens;
}

AllGrams number_grams(std::span<const fingerprint::Fingerprinted> submissions) {
  AllGrams all;
  std::size_t size = 0;
  for (const fingerprint::Fingerprinted& submission : submissions)
    size += all.tokens.emplace_back(essential_tokens(submission.code)).size();
  all.rows.vocabulary = Vocabulary(size);
  Hashes items;
  Hashes hashes;
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    const tokenize::CodeTokens& code = submissions[at].code;
    const Hashes& tokens = all.tokens[at];
    Hashes rows;
    rows.reserve(kGramKinds.size() * tokens.size());
    for (const GramKind kind : kGramKinds) {
      items.assign(tokens.size() + kind.k - 1, 0);
      if (kind.keeps_names) {
        std::ranges::transform(tokens, items.begin(),
                               [&](auto token) { return code.spellings[token]; });
      } else {
        std::ranges::transform(tokens, items.begin(),
                               [&](auto token) { return with_any_name(code, token); });
      }
      fingerprint::hash_grams(items, kind.k, hashes);
      rows.insert(rows.end(), hashes.begin(), hashes.end());
    }
    all.rows.add(std::move(rows));
  }
  return all;
}

/// By number: the holders of a gram that can be an anchor, and otherwise 0.
std::vector<std::uint8_t> holders_of_anchors(const candidates::NumberedItems& grams,
                                             const candidates::Population& population,
                                             const candidates::Totals& totals) {
  // Grams are numbered as they first occur. So a second program has a gram if its number is lower
  // than those that were new in that program.
  std::vector<std::uint8_t> holders(grams.vocabulary.size());
  std::uint32_t seen = 0;
  for (const Hashes& numbers : grams.numbers) {
    const std::uint32_t first_new = seen;
    for (const std::uint32_t number : numbers) {
      holders[number] |= static_cast<std::uint8_t>(number < first_new);
      seen = std::max(seen, number + 1);
    }
  }
  const candidates::Census census = totals.census_of(kRareGrams, grams, population.is_counted);
  const std::size_t most = std::clamp<std::size_t>(
      population.count / candidates::kStudentsPerMember, 2, kMostHoldersOfAnAnchor);
  for (std::size_t number = 0; number < holders.size(); ++number) {
    const std::uint32_t count = std::max(census.tallies[number].holders, 2U);
    holders[number] *= static_cast<std::uint8_t>(count <= most ? count : 0);
  }
  return holders;
}

/// Requires the program's `tokens` and `rows` of AllGrams.
std::vector<RareGrams::Gram> anchors_of(const tokenize::CodeTokens& code, HashSpan tokens,
                                        HashSpan rows, std::span<const std::uint8_t> holders) {
  std::vector<RareGrams::Gram> anchors;
  std::uint32_t at = 0;
  for (const tokenize::Segment& segment : code.segments) {
    for (; at < tokens.size() && tokens[at] < segment.tokens.end; ++at) {
      for (std::size_t row = 0; row < kGramKinds.size(); ++row) {
        const std::uint32_t number = rows[row * tokens.size() + at];
        if (holders[number] == 0) continue;
        const GramKind kind = kGramKinds.at(row);
        const std::size_t last = at + kind.k - 1;
        if (last >= tokens.size() || tokens[last] >= segment.tokens.end) continue;
        anchors.push_back({.number = number,
                           .place = at + segment.file * kPlacesBetweenFiles,
                           .tokens = {tokens[at], tokens[last] + 1},
                           .worth = kind.worth / static_cast<float>(holders[number] - 1),
                           .is_of_two_alone = holders[number] == 2});
      }
    }
  }
  return anchors;
}

/// In a class of short programs, a pasted function is a large share, and the score shows it.
bool are_long_enough(const candidates::Population& population) {
  return population.count >= kFewestForAPassage &&
         population.usual_size >= candidates::kShortestProject;
}

/// Whoever writes `<th scope="col">` once does so in every column. That is one choice, and not
/// five. So a long gram is dropped if one shortly before it differs only in names and values.
void drop_repeats(const tokenize::CodeTokens& code, std::vector<RareGrams::Gram>& grams) {
  Vocabulary forms;
  Hashes last_places;
  std::size_t kept = 0;
  for (const RareGrams::Gram& gram : grams) {
    if (gram.tokens.size() >= kGramKinds[1].k) {
      const std::uint32_t form =
          forms.add(static_cast<std::uint32_t>(hash64(slice(code.symbols, gram.tokens))));
      if (form == last_places.size()) {
        last_places.push_back(gram.place);
      } else if (gram.place - std::exchange(last_places[form], gram.place) <= kReachOfARepeat) {
        continue;
      }
    }
    grams[kept++] = gram;
  }
  grams.resize(kept);
}

/// Marks the first occurrence of each gram, and keeps only a few. `counts` is by number, and is
/// all 0 before and after.
void limit_occurrences(std::vector<RareGrams::Gram>& grams, std::span<std::uint8_t> counts) {
  std::size_t kept = 0;
  for (RareGrams::Gram gram : grams) {
    if (counts[gram.number] == kMostOccurrencesOfAnAnchor) continue;
    gram.is_first = counts[gram.number]++ == 0;
    grams[kept++] = gram;
  }
  grams.resize(kept);
  for (const RareGrams::Gram& gram : grams) counts[gram.number] = 0;
}

float cost_of_a_gap(std::uint32_t left, std::uint32_t right) {
  const auto [both, longer] = std::minmax(left, right);
  return kCostOfAPlace * static_cast<float>(std::max(both, 1U) - 1) +
         (longer > both
              ? kCostOfAnInsertion + kCostOfAnInsertedPlace * static_cast<float>(longer - both)
              : 0);
}

}  // namespace

void count_rare_grams(std::span<const fingerprint::Fingerprinted> submissions,
                      const candidates::Population& population,
                      const candidates::CensusSink& sink) {
  if (!are_long_enough(population)) return;
  const candidates::NumberedItems grams = number_grams(submissions).rows;
  sink(kRareGrams, grams.vocabulary, candidates::take_census(grams, population.is_counted));
}

RareGrams find_rare_grams(std::span<const fingerprint::Fingerprinted> submissions,
                          const candidates::Population& population,
                          const candidates::Totals& totals) {
  RareGrams rare;
  rare.of.resize(submissions.size());
  if (!are_long_enough(population)) return rare;
  const AllGrams all = number_grams(submissions);
  const std::vector<std::uint8_t> holders = holders_of_anchors(all.rows, population, totals);
  rare.numbers = holders.size();
  std::vector<std::uint8_t> counts(rare.numbers);
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    const tokenize::CodeTokens& code = submissions[at].code;
    rare.of[at] = anchors_of(code, all.tokens[at], all.rows.numbers[at], holders);
    limit_occurrences(rare.of[at], counts);
    drop_repeats(code, rare.of[at]);
  }
  return rare;
}

float chance_evidence(std::size_t population) {
  return std::clamp(
      kChanceEvidenceOfAClass / static_cast<float>(std::max<std::size_t>(population, 1)),
      kLeastChanceEvidence, kMostChanceEvidence);
}

void RarePassageFinder::hold(std::uint32_t left) {
  first_occurrence_.resize(grams_->numbers, kNoOccurrence);
  if (held_) {
    for (const RareGrams::Gram& gram : grams_->of[*held_])
      first_occurrence_[gram.number] = kNoOccurrence;
  }
  const std::vector<RareGrams::Gram>& grams = grams_->of[left];
  next_occurrence_.resize(grams.size());
  for (auto at = static_cast<std::uint32_t>(grams.size()); at-- > 0;)
    next_occurrence_[at] = std::exchange(first_occurrence_[grams[at].number], at);
  held_ = left;
}

RareChain RarePassageFinder::best_chain_to(const RareGrams::Gram& left,
                                           const RareGrams::Gram& right) const {
  RareChain chain{0, 0, left.tokens, right.tokens};
  const std::size_t first = anchors_.size() - std::min(anchors_.size(), kAnchorsInReach);
  for (std::size_t at = anchors_.size(); at-- > first;) {
    const Anchor& before = anchors_[at];
    const std::uint32_t right_gap = right.place - before.right_place;
    if (right_gap >= kPlacesBetweenFiles) break;
    if (before.left_place > left.place || left.place - before.left_place >= kPlacesBetweenFiles)
      continue;
    const float cost = cost_of_a_gap(left.place - before.left_place, right_gap);
    if (const float carried = before.chain.evidence - cost; carried > chain.evidence) {
      chain = {carried, std::min(before.chain.of_two_alone, carried), before.chain.left,
               before.chain.right};
    }
    // A neighbour has already taken the best of what lies before it.
    if (cost == 0) break;
  }
  chain.evidence += right.worth;
  chain.of_two_alone += right.is_of_two_alone ? right.worth : 0;
  chain.left.end = std::max(chain.left.end, left.tokens.end);
  chain.right.end = std::max(chain.right.end, right.tokens.end);
  return chain;
}

RareChain RarePassageFinder::find(candidates::PairId pair) {
  if (held_ != pair.left) hold(pair.left);
  anchors_.clear();
  RareChain best;
  float of_two_alone = 0;
  for (const RareGrams::Gram& right : grams_->of[pair.right]) {
    for (std::uint32_t at = first_occurrence_[right.number]; at != kNoOccurrence;
         at = next_occurrence_[at]) {
      const RareGrams::Gram& left = grams_->of[pair.left][at];
      // The author of a function often uses its names elsewhere too, so any occurrence may be the
      // one that was pasted. But a habit that both repeat must count only once in a chain.
      if (!left.is_first && !right.is_first) continue;
      const RareChain chain = best_chain_to(left, right);
      anchors_.push_back({left.place, right.place, chain});
      of_two_alone = std::max(of_two_alone, chain.of_two_alone);
      if (chain.evidence > best.evidence) best = chain;
    }
  }
  best.of_two_alone = of_two_alone;
  return best;
}

}  // namespace kindred::score
