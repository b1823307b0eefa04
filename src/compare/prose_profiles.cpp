#include "compare/prose_profiles.h"

#include <algorithm>
#include <limits>
#include <numeric>

#include "index/vocabulary.h"

namespace kindred {
namespace {

/// A text with less than this many words of its own cannot reach a full score.
constexpr std::uint32_t kWordsOfAnAnswer = 30;

/// Beside a program it takes more, or a tool's README would do.
constexpr std::uint32_t kWordsOfAReport = 300;

/// What a text is taken to weigh at least, in words of full weight. Without a floor, two texts of
/// nothing but common phrases would share all of their tiny weight.
std::uint32_t least_words(const Sample& sample) {
  return std::max({kWordsOfAnAnswer, std::min(sample.code.own_size() / 4, kWordsOfAReport),
                   sample.prose.own_size() / 4});
}

std::uint64_t weight_in(const ProseProfile& profile, Range words) {
  return std::accumulate(profile.weights.begin() + words.begin, profile.weights.begin() + words.end,
                         std::uint64_t{0});
}

/// Numbers the stems, and counts the voters that use each.
std::vector<std::uint32_t> number_stems(const Voters& voters, std::vector<ProseProfile>& profiles) {
  Vocabulary vocabulary;
  std::vector<std::uint32_t> votes;
  std::vector<std::uint32_t> counts;
  for (std::size_t sample = 0; sample < profiles.size(); ++sample) {
    ProseProfile& profile = profiles[sample];
    profile.stems.reserve(profile.tokens->size());
    for (const std::uint32_t stem : profile.tokens->stems)
      profile.stems.push_back(vocabulary.add(stem));
    votes.resize(vocabulary.size());
    counts.resize(vocabulary.size());
    for (const std::uint32_t stem : profile.stems)
      votes[stem] += counts[stem]++ == 0 ? voters.votes[sample] : 0;
    profile.stem_counts.reserve(profile.stems.size());
    for (const std::uint32_t stem : profile.stems) {
      profile.stem_counts.push_back(
          std::min<std::uint32_t>(counts[stem], std::numeric_limits<std::uint16_t>::max()));
    }
    for (const std::uint32_t stem : profile.stems) counts[stem] = 0;
  }
  return votes;
}

}  // namespace

ProseProfiles profile_prose(std::span<const Sample> samples, const Voters& voters,
                            const FingerprintIndex& index, std::uint32_t hash_mask,
                            const Stages& stages) {
  ProseProfiles profiles{.full_weight = rarity(2, voters.count)};
  std::size_t words = 1;
  for (std::size_t sample = 0; sample < samples.size(); ++sample) {
    profiles.samples.push_back({.tokens = &samples[sample].prose});
    words += std::size_t{voters.votes[sample]} * samples[sample].prose.size();
  }
  for (const std::uint32_t votes : number_stems(voters, profiles.samples)) {
    // The two texts under comparison are not among the others.
    profiles.stem_rates.push_back(static_cast<float>(votes - std::min(votes, 2U)) /
                                  static_cast<float>(words));
  }
  if (voters.count == 0) return profiles;

  const std::vector<std::uint16_t> rarities = rarity_table(voters.count);
  stages.for_each(samples.size(), [&](std::size_t sample) {
    ProseProfile& profile = profiles.samples[sample];
    profile.pairs = stem_pairs(*profile.tokens);
    profile.weights.assign(profile.tokens->size(), profiles.full_weight);
    for (const StemPair& pair : profile.pairs) {
      const std::uint32_t votes = index.votes_for(index_key(pair.hash, Medium::prose, hash_mask));
      std::fill_n(&profile.weights[pair.words.begin], pair.words.size(), rarities[votes]);
    }
    std::ranges::sort(profile.pairs, {}, [](const StemPair& pair) {
      return std::uint64_t{pair.hash} << 32U | pair.words.begin;
    });
    std::uint64_t mass = 0;
    for (const Segment& segment : profile.tokens->segments)
      mass += weight_in(profile, segment.tokens);
    const float least_mass =
        static_cast<float>(least_words(samples[sample])) * static_cast<float>(profiles.full_weight);
    profile.mass = std::max(static_cast<float>(mass), least_mass);
    profile.is_slight = 2 * static_cast<float>(mass) < least_mass;
  });
  return profiles;
}

Shares prose_shares(const ProseProfile& left, const ProseProfile& right, const Passages& passages) {
  std::uint64_t left_halves = 0;
  std::uint64_t right_halves = 0;
  for (const Passage& passage : passages) {
    left_halves += weight_in(left, passage.left);
    right_halves += weight_in(right, passage.right);
    for (const TokenRun& run : passage.runs) {
      left_halves += weight_in(left, run.left_tokens());
      right_halves += weight_in(right, run.right_tokens());
    }
  }
  return {std::min(static_cast<float>(left_halves) / 2 / left.mass, 1.F),
          std::min(static_cast<float>(right_halves) / 2 / right.mass, 1.F)};
}

}  // namespace kindred
