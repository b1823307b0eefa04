#include "score/scored_pair.h"

#include <algorithm>
#include <array>

namespace kindred::score {

std::string_view to_string(LeadKind kind) {
  constexpr std::array kNames{"", "short", "reworded", "data", "quotations", "no-prose"};
  return kNames.at(static_cast<std::size_t>(kind));
}

const ScoredPair& find_scored(std::span<const ScoredPair> scored, candidates::PairId id) {
  static const ScoredPair nothing;
  const auto found = std::ranges::lower_bound(scored, id, {}, &ScoredPair::id);
  return found != scored.end() && found->id == id ? *found : nothing;
}

void take_higher_score(ScoredPair& pair, const PerMedium<MediumScore>& scores) {
  const Medium higher = scores.prose.score > scores.code.score ? Medium::prose : Medium::code;
  // Whatever is shared at all must not round to nothing.
  constexpr double kLeastShown = 1e-4;
  const float score = scores[higher].score;
  pair.score = score > 0 ? std::clamp(rounded(score), kLeastShown, 1.0) : 0;
  pair.little_evidence = scores[higher].little_evidence;
  pair.evidence = scores[higher].evidence;
  pair.files = scores.code.files;
  pair.rare = scores.code.rare;
  if (!pair.stands_out() && !pair.is_lead()) pair.kind = higher;
  pair.parts.clear();
  for (const Medium medium : kMedia) {
    if (!scores[medium].little_evidence)
      pair.strengths[medium] = {scores[medium].likeness, scores[medium].evidence};
    for (const auto& [name, shares, points] : scores[medium].parts) {
      pair.parts.push_back({std::string(name), rounded(shares.left), rounded(shares.right),
                            medium == higher ? rounded(points) : 0});
    }
  }
}

}  // namespace kindred::score
