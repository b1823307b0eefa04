#pragma once

#include <vector>

#include "align/passage.h"
#include "candidates/pair_id.h"
#include "kindred/report.h"
#include "score/medium_score.h"

namespace kindred {

/// What a medium has to stand out with. All zero if it has little evidence.
struct Strength {
  float score = 0;
  float evidence = 0;
};

/// A Pair, still in tokens.
struct ScoredPair {
  PairId id;
  double score = 0;  ///< Rounded as the report shows it.
  float evidence = 0;
  bool little_evidence = false;
  PerMedium<Strength> strengths;
  float times_bar = 0;  ///< How many times over it clears the bar.
  bool same_team = false;
  PerMedium<Passages> passages;  ///< Those of code only once it is verified.
  std::vector<ScorePart> parts;  ///< Only once it is listed.
  std::vector<FilePair> files;   ///< Likewise.
  bool is_of_one_file = false;
  std::uint32_t insiders = 2;  ///< The members of its case, identical ones counted once.

  [[nodiscard]] bool stands_out() const { return times_bar >= 1; }

  [[nodiscard]] bool has_passages() const {
    return !passages.code.empty() || !passages.prose.empty();
  }
};

/// Gives the pair the score of its higher medium. The other's parts are shown, and earn nothing.
void take_higher_score(ScoredPair& pair, const PerMedium<MediumScore>& scores);

}  // namespace kindred
