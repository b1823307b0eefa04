#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "compare/passage.h"
#include "compare/score.h"
#include "fingerprint/sample.h"
#include "index/fingerprint_index.h"
#include "support/stages.h"

namespace kindred {

/// What aligning and scoring need to know about one sample's prose, word by word.
struct ProseProfile {
  const ProseTokens* tokens = nullptr;
  std::vector<std::uint32_t> stems;        ///< Numbered across the run.
  std::vector<std::uint16_t> stem_counts;  ///< How often this text has the word's stem.
  std::vector<std::uint16_t> weights;      ///< The rarity of the phrase that the word is in.
  std::vector<StemPair> pairs;             ///< Sorted by hash.
  float mass = 1;
  bool is_slight = true;  ///< It has few words that the rest of the class does not have.
};

struct ProseProfiles {
  std::vector<ProseProfile> samples;
  std::vector<float> stem_rates;  ///< Occurrences per word in the run's other texts.
  std::uint16_t full_weight = 1;  ///< That of a phrase which only two texts have.
};

/// The samples must outlive the result.
ProseProfiles profile_prose(std::span<const Sample> samples, const Voters& voters,
                            const FingerprintIndex& index, std::uint32_t hash_mask,
                            const Stages& stages);

/// The weight of each side's words in passages. A word outside the verified runs counts half.
Shares prose_shares(const ProseProfile& left, const ProseProfile& right, const Passages& passages);

}  // namespace kindred
