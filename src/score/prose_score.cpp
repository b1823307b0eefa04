// The whole score of two texts:
//
//   evidence  = the sum of their passages' evidence
//   share     = weight of one side's words in passages / weight of all its words
//   passages  = evidence / (evidence + kEvidenceOfHalf)
//   prose     = (1 - passages) * blend_shares(left share, right share)^3
//   score     = (passages + prose) * the lower content factor
//
// So one copied paragraph scores high however long the essays are, and identical texts score 1. A
// word weighs 1, or less if many students have the phrase that it stands in. The content factor is
// under 1 for a text with only a few words that are not common.
#include "score/prose_score.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "score/tuning.h"

namespace kindred::score {

ProseScorer::ProseScorer(std::span<const fingerprint::Fingerprinted> submissions,
                         const align::WordWeights& weights)
    : weights_(&weights) {
  for (std::uint32_t at = 0; at < submissions.size(); ++at) {
    const tokenize::ProseTokens& prose = submissions[at].prose;
    double mass = 0;
    for (const tokenize::Segment& segment : prose.segments) mass += weight_of(at, segment.tokens);
    const std::uint32_t beside_code =
        std::min(submissions[at].code.own_size() / kCodeTokensPerWord, kWordsOfAReport);
    const std::uint32_t full =
        std::max(std::clamp(prose.own_size(), 1U, kWordsOfAnAnswer), beside_code);
    texts_.push_back(
        {.mass = mass,
         .content_factor = static_cast<float>(std::min(mass / full, 1.0)),
         .is_slight = mass < double{kLittleEvidence} * std::max(kWordsOfAnAnswer, beside_code)});
  }
}

double ProseScorer::weight_of(std::uint32_t submission, Range words) const {
  double weight = 0;
  for (const align::WeighedText::Word& word :
       std::span(weights_->texts[submission].words).subspan(words.begin, words.size()))
    weight += weights_->worth_of(word);
  return weight;
}

MediumScore ProseScorer::score(candidates::PairId pair, const align::Passages& passages,
                               bool explain) const {
  if (passages.empty()) return {};
  const Text& left = texts_[pair.left];
  const Text& right = texts_[pair.right];
  // Sums of a few floats are exact in doubles, so the order of the passages changes nothing.
  double evidence = 0;
  std::array<double, 2> whole{};
  std::array<double, 2> verified{};
  for (const align::Passage& passage : passages) {
    evidence += passage.evidence;
    whole[0] += weight_of(pair.left, passage.left);
    whole[1] += weight_of(pair.right, passage.right);
    for (const align::TokenRun& run : passage.runs) {
      verified[0] += weight_of(pair.left, run.left_tokens());
      verified[1] += weight_of(pair.right, run.right_tokens());
    }
  }
  const auto shares_with = [&](double estimated_part) {
    return candidates::Shares{
        static_cast<float>(std::lerp(verified[0], whole[0], estimated_part) / left.mass),
        static_cast<float>(std::lerp(verified[1], whole[1], estimated_part) / right.mass)};
  };
  const candidates::Shares shares = shares_with(kEstimatedPart);
  const float share = candidates::blend_shares(shares.left, shares.right);
  // Against a source, it does not matter how many classmates have the student's words too.
  const Text& first = weights_->texts[pair.right].is_source ? right : left;
  const float content_factor = std::min(first.content_factor, right.content_factor);
  const auto by_evidence = static_cast<float>(evidence / (evidence + kEvidenceOfHalf));
  const float by_share = (1 - by_evidence) * share * share * share;
  MediumScore result{.score = (by_evidence + by_share) * content_factor,
                     .little_evidence = first.is_slight || right.is_slight,
                     .evidence = static_cast<float>(evidence)};
  if (explain)
    result.parts = {{"passages", shares_with(0), by_evidence * content_factor},
                    {"prose", shares, by_share * content_factor}};
  return result;
}

}  // namespace kindred::score
