#include "score/verdict.h"

#include <algorithm>
#include <cmath>

#include "score/tuning.h"
#include "support/disjoint_sets.h"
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
      return find_scored(scored, pair).strengths[medium].*value;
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

/// Where all retell one source, any two share much, and prose_bar takes them all for a ring. A
/// ring's own pairs differ in being the same nearly throughout.
float retelling_bar(std::span<const candidates::PairId> pairs, std::span<const ScoredPair> scored) {
  std::vector<float> usual;
  for (const candidates::PairId id : pairs) {
    const Strength strength = find_scored(scored, id).strengths.prose;
    usual.push_back(strength.likeness < kLikenessOfACopy ? strength.evidence : 0);
  }
  if (2 * usual.size() < kSmallestClass * (kSmallestClass - 1)) return kLeastProseBar;
  // The lower median, since three copies among four students make half of the pairs.
  std::ranges::sort(usual);
  return kLeastProseBar + kTimesUsualEvidence * usual[(usual.size() - 1) / 2];
}

float usual_code_score(const candidates::ClassSample& sample, std::span<const ScoredPair> scored) {
  if (sample.population < kSmallestClass) return kCautiousUsualScore;
  const float usual =
      median(ranked_values(sample, scored, Medium::code, &Strength::likeness, kAccomplices));
  return std::clamp(usual, kUsualScoreOfFew / static_cast<float>(sample.population),
                    kMostUsualScore);
}

/// Sets how far the pair gets by itself, as a multiple of the bar, and by what.
void hold_to_bar(ScoredPair& pair, const Bar& bar, fingerprint::Outlines submissions) {
  if (submissions[pair.id.left].is_teammate_of(submissions[pair.id.right])) return;
  const auto [likeness, bits] = pair.strengths.code;
  const float margin = (likeness - bar.usual_code_score) / (1 - bar.usual_code_score);
  // Programs that are less alike share more of their bits by chance.
  const float own_bits = std::min(margin / kWideMargin, 1.F) * bits;
  // A comment is free text, and so a choice even where the code leaves none.
  const float by_bits = std::max(own_bits / bar.code_bits, pair.rare.has_a_comment ? 1.F : 0);
  const float by_whole = std::min(margin / kLeastMargin, by_bits);
  // A margin cannot grow far, so bits count by their root, to be comparable with it.
  const float by_passage = std::sqrt(pair.rare.best.bits / bar.passage_bits);
  const float by_code = by_whole >= 1 ? by_whole : std::max(by_whole, by_passage);
  pair.times_bar = std::max(by_code, pair.strengths.prose.evidence / bar.prose_evidence);
  pair.stands_out_by_passage = by_whole < 1 && by_passage >= 1;
  if (margin >= kWideMargin && likeness >= kLikenessOfALead && !pair.stands_out())
    pair.lead = LeadKind::short_programs;
  if (pair.stands_out() || pair.is_lead())
    pair.kind = by_code >= 1 || pair.is_lead() ? Medium::code : Medium::prose;
}

}  // namespace

void Bar::note_in(Report& report, const PerMedium<candidates::Population>& population) const {
  const auto& [code, prose] = population;
  if (prose.count > 0) {
    report.evidence_to_stand_out = prose_evidence;
    report.rewording_for_a_lead = rewording;
  }
  if (code.count == 0) return;
  report.usual_code_score = rounded(usual_code_score);
  report.bits_to_stand_out = code_bits;
  report.passage_bits_to_stand_out = passage_bits;
  // A few lines of code in a class of essays are no exercise.
  report.is_too_constrained =
      is_too_constrained &&
      std::uint64_t{code.usual_size} * code.count > std::uint64_t{prose.usual_size} * prose.count;
}

Bar bar_of_bits(std::size_t programs, float usual_bits) {
  const float chance = kChanceBitsOfAClass / static_cast<float>(programs + 3);
  const float shortness = kBitsOfAShortExercise / std::max(usual_bits, 1.F);
  return {.code_bits = std::round(std::max(kLeastBits, chance)),
          .passage_bits = std::round(std::max(kLeastPassageBits, chance + shortness * shortness)),
          .is_too_constrained = usual_bits < kBitsOfAnOpenExercise + chance};
}

Bar set_bar(Bar bar, const PerMedium<candidates::ClassSample>& sample,
            std::span<const candidates::PairId> any_pairs, std::span<const ScoredPair> scored) {
  bar.prose_evidence =
      std::round(std::max(prose_bar(sample.prose, scored), retelling_bar(any_pairs, scored)));
  bar.usual_code_score = usual_code_score(sample.code, scored);
  return bar;
}

std::vector<Snippet> judge(std::span<ScoredPair> pairs, const Bar& bar,
                           fingerprint::Outlines submissions) {
  // Each pair by itself.
  for (ScoredPair& pair : pairs) {
    if (!pair.is_extra) hold_to_bar(pair, bar, submissions);
  }

  // What only the whole class can show.
  std::vector<Snippet> snippets = take_out_snippets(pairs, bar, submissions);
  mark_patchworks(pairs, bar, submissions);
  mark_prose_leads(pairs, bar, submissions);

  // That settles who is linked.
  DisjointSets linked(submissions.size());
  for (const ScoredPair& pair : pairs) {
    if (pair.stands_out()) linked.join(pair.id.left, pair.id.right);
  }
  for (ScoredPair& pair : pairs) {
    pair.same_team = submissions[pair.id.left].is_teammate_of(submissions[pair.id.right]);
    if (linked.root(pair.id.left) != linked.root(pair.id.right)) continue;
    // A large ring has more pairs than every run scores. They stand out too, and link nobody new.
    if (pair.is_extra) hold_to_bar(pair, bar, submissions);
    pair.lead = LeadKind::none;
  }
  return snippets;
}

}  // namespace kindred::score
