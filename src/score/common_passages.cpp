#include "score/common_passages.h"

#include <algorithm>
#include <map>
#include <tuple>
#include <unordered_set>

#include "align/tuning.h"
#include "fingerprint/rolling_hash.h"
#include "score/tuning.h"
#include "support/vocabulary.h"

namespace kindred::score {
namespace {

void add_stretches(const align::WeighedText& text, std::size_t many,
                   std::vector<CommonStretch>& stretches) {
  const tokenize::ProseTokens& tokens = *text.tokens;
  for (const tokenize::Segment& segment : tokens.segments) {
    for (std::uint32_t at = segment.tokens.begin; at < segment.tokens.end; ++at) {
      const std::uint32_t first = at;
      std::uint64_t holders = 0;
      for (; at < segment.tokens.end && text.words[at].holders >= many; ++at)
        holders += text.words[at].holders;
      if (at - first < kShortestCommonPassage) continue;
      const Range bytes = cover(tokens.spans[first], tokens.spans[at - 1]);
      stretches.push_back({std::string(segment.text.substr(bytes.begin, bytes.size())),
                           {tokens.stems.begin() + first, tokens.stems.begin() + at},
                           holders});
    }
  }
}

void sort_best_first(std::vector<CommonStretch>& stretches) {
  std::ranges::sort(stretches, std::greater(), [](const CommonStretch& stretch) {
    return std::tie(stretch.holders, stretch.text);
  });
}

Hashes phrases_of(HashSpan stems) {
  Hashes phrases;
  fingerprint::hash_grams(stems, align::kPhrase, phrases);
  return phrases;
}

/// Goes down the list, passing over each stretch that repeats a chosen one. `holders_at` gives the
/// number of students who have the stretch at a place.
std::vector<CommonPassage> choose(std::span<const CommonStretch> stretches, std::size_t many,
                                  const std::function<std::size_t(std::size_t)>& holders_at) {
  std::vector<CommonPassage> passages;
  std::unordered_set<std::uint32_t> chosen;
  std::size_t tries = 0;
  for (std::size_t at = 0; at < stretches.size(); ++at) {
    const Hashes phrases = phrases_of(stretches[at].stems);
    const auto repeated = std::ranges::count_if(
        phrases, [&](std::uint32_t phrase) { return chosen.contains(phrase); });
    if (static_cast<double>(repeated) > (1 - kHeldPart) * static_cast<double>(phrases.size()))
      continue;
    if (++tries > kMostCommonTries || passages.size() == kMostCommonPassages) break;
    const std::size_t holders = holders_at(at);
    if (holders < many) continue;
    chosen.insert(phrases.begin(), phrases.end());
    passages.push_back({stretches[at].text, stretches[at].stems.size(), holders});
  }
  std::ranges::stable_sort(passages, std::greater(), &CommonPassage::holders);
  return passages;
}

}  // namespace

std::vector<CommonStretch> find_common_stretches(
    std::span<const fingerprint::Fingerprinted> submissions, const align::WordWeights& weights,
    const candidates::Population& population, std::size_t most) {
  std::vector<CommonStretch> stretches;
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    if (!submissions[at].is_source)
      add_stretches(weights.texts[at], align::many_of(population), stretches);
  }
  sort_best_first(stretches);
  stretches.resize(std::min(most, stretches.size()));
  return stretches;
}

std::vector<std::size_t> count_students_with(
    std::span<const CommonStretch> stretches,
    std::span<const fingerprint::Fingerprinted> submissions, const Workers& workers) {
  std::vector<std::size_t> counts(stretches.size());
  workers.for_each(stretches.size(), [&](std::size_t at) {
    Vocabulary wanted;
    for (const std::uint32_t phrase : phrases_of(stretches[at].stems)) wanted.add(phrase);
    counts[at] =
        std::ranges::count_if(submissions, [&](const fingerprint::Fingerprinted& submission) {
          if (submission.is_source) return false;
          std::vector<bool> held(wanted.size());
          for (const std::uint32_t phrase : phrases_of(submission.prose.stems)) {
            if (const auto number = wanted.find(phrase)) held[*number] = true;
          }
          return static_cast<double>(std::ranges::count(held, true)) >= kHeldPart * wanted.size();
        });
  });
  return counts;
}

std::vector<CommonPassage> choose_common_passages(std::vector<CommonStretch> stretches,
                                                  const candidates::Population& population,
                                                  const StretchCounter& count) {
  sort_best_first(stretches);
  const std::size_t many = align::many_of(population);
  // Counting reads every text, so it is done for many stretches at once. Choose as if those that
  // are not counted yet had enough holders, count them, and choose again until none is new.
  std::map<std::size_t, std::size_t> holders;
  for (;;) {
    std::vector<std::size_t> places;
    std::vector<CommonStretch> uncounted;
    std::vector<CommonPassage> passages = choose(stretches, many, [&](std::size_t at) {
      if (holders.contains(at)) return holders[at];
      places.push_back(at);
      uncounted.push_back(stretches[at]);
      return many;
    });
    if (places.empty()) return passages;
    const std::vector<std::size_t> counts = count(uncounted);
    for (std::size_t at = 0; at < places.size(); ++at) holders[places[at]] = counts[at];
  }
}

}  // namespace kindred::score
