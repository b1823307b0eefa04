#include "score/standing.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "score/rare_passage.h"
#include "score/tuning.h"
#include "support/numbers.h"

namespace kindred::score {
namespace {

/// For each student of the sample, the value of their partner of this rank. Rank 0 is the closest.
std::vector<float> ranked_values(const candidates::ClassSample& sample,
                                 std::span<const ScoredPair> scored, Medium medium,
                                 float Strength::*value, std::size_t rank) {
  std::vector<float> values;
  for (const std::vector<candidates::PairId>& pairs : sample.pairs) {
    std::vector<float> own(std::max(pairs.size(), rank + 1));
    std::ranges::transform(pairs, own.begin(), [&](candidates::PairId pair) {
      const auto found = std::ranges::lower_bound(scored, pair, {}, &ScoredPair::id);
      assert(found != scored.end() && found->id == pair);
      return found->strengths[medium].*value;
    });
    std::ranges::sort(own, std::greater());
    values.push_back(own[rank]);
  }
  return values;
}

float prose_bar(const candidates::ClassSample& sample, std::span<const ScoredPair> scored) {
  // A student's closest partner may be a copy, or the one student who took a sentence from
  // everyone.
  std::vector<float> usual = ranked_values(sample, scored, Medium::prose, &Strength::evidence, 1);
  // So may the next one, in a ring.
  std::erase_if(usual, [&](float evidence) { return evidence >= kLeastProseBar; });
  // The highest is left out for that one student.
  if (!usual.empty()) usual.erase(std::ranges::max_element(usual));
  return kLeastProseBar + quantile(usual, kUpperPart);
}

float usual_code_score(const candidates::ClassSample& sample, std::span<const ScoredPair> scored) {
  if (sample.population < kSmallestClass) return kCautiousUsualScore;
  const float usual =
      median(ranked_values(sample, scored, Medium::code, &Strength::score, kAccomplices));
  return std::clamp(usual, kUsualScoreOfFew / static_cast<float>(sample.population),
                    kMostUsualScore);
}

}  // namespace

void Bar::note_in(Report& report, const PerMedium<candidates::Population>& population) const {
  if (population.prose.count > 0) report.evidence_to_stand_out = prose_evidence;
  if (population.code.count > 0) report.usual_code_score = rounded(usual_code_score);
}

void Bar::judge(ScoredPair& pair) const {
  const auto [score, evidence] = pair.strengths.code;
  const float lead = (score - usual_code_score) / (1 - usual_code_score);
  const float by_score = lead >= kLeastLead ? lead * std::sqrt(evidence) / kCodeBar : 0;
  // Evidence counts by its root in `by_score` too, so the two can be compared.
  const float by_passage = std::sqrt(pair.rare_passage.evidence / passage_evidence);
  const float by_code = by_score >= 1 ? by_score : std::max(by_score, by_passage);
  const float by_prose = pair.strengths.prose.evidence / prose_evidence;
  pair.times_bar = std::max(by_code, by_prose);
  pair.stands_out_by_passage = by_score < 1 && by_passage >= 1;
  if (pair.stands_out()) pair.kind = by_code >= 1 ? Medium::code : Medium::prose;
}

void mark_standing(std::span<ScoredPair> pairs, const Bar& bar, fingerprint::Outlines submissions) {
  for (ScoredPair& pair : pairs) {
    pair.same_team = submissions[pair.id.left].is_teammate_of(submissions[pair.id.right]);
    if (!pair.same_team) bar.judge(pair);
  }
}

Bar set_bar(const PerMedium<candidates::ClassSample>& sample, std::span<const ScoredPair> scored) {
  return {.prose_evidence = std::round(prose_bar(sample.prose, scored)),
          .usual_code_score = usual_code_score(sample.code, scored),
          .passage_evidence = std::round(chance_evidence(sample.code.population))};
}

}  // namespace kindred::score
