// The whole score of two texts:
//
//   evidence    = the sum of their passages' evidence
//   share       = weight of one side's words in passages / weight of all its words
//   passages    = evidence / (evidence + kEvidenceOfHalf)
//   prose       = blend_shares(left share, right share)^3
//   reworded    = the same as passages, for the evidence of a rewording
//   vocabulary  = kWorthOfVocabulary * the cosine of their stems, weighted by rarity
//
// Each of the last four earns that part of what the score still lacks of 1. The sum is multiplied
// by the lower content factor.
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
  const align::WeighedText& text = weights_->texts[submission];
  for (std::uint32_t at = words.begin; at < words.end; ++at) {
    const bool is_prose = text.tokens->kinds[at] == tokenize::TextKind::prose;
    weight += weights_->worth_of(text.words[at]) * (is_prose ? 1 : align::kPartOfOtherText);
  }
  return weight;
}

float ProseScorer::cosine_of(candidates::PairId pair) const {
  Vocabulary stems(weights_->texts[pair.left].words.size());
  std::vector<std::array<std::uint32_t, 2>> uses;
  for (const std::uint32_t side : {0, 1}) {
    const align::WeighedText& text = weights_->texts[side == 0 ? pair.left : pair.right];
    for (const tokenize::Segment& segment : text.tokens->segments) {
      for (std::uint32_t at = segment.tokens.begin; at < segment.tokens.end; ++at) {
        if (text.tokens->is_function_word(at) || !text.tokens->is_composed(at)) continue;
        const std::uint32_t number = stems.add(text.words[at].stem);
        uses.resize(stems.size());
        ++uses[number].at(side);
      }
    }
  }
  // Whole numbers, so that it does not matter which side is the left one.
  std::array<double, 3> sums{};
  for (std::size_t number = 0; const std::uint32_t stem : stems.hashes()) {
    const auto [left, right] = uses[number++];
    const double rarity = weights_->stems[stem].rarity;
    const double a = std::floor(rarity * std::sqrt(left));
    const double b = std::floor(rarity * std::sqrt(right));
    sums = {sums[0] + a * b, sums[1] + a * a, sums[2] + b * b};
  }
  return sums[0] > 0 ? static_cast<float>(sums[0] / std::sqrt(sums[1] * sums[2])) : 0;
}

void ProseScorer::count_what_is_excused(ScoredPair& pair) const {
  const align::WeighedText& left = weights_->texts[pair.id.left];
  const align::WeighedText& right = weights_->texts[pair.id.right];
  pair.wording = {pair.wording.rewording, count_shared_readings(left, pair.passages.prose)};
  for (const align::Passage& passage : pair.passages.prose) {
    for (const align::TokenRun& run : passage.runs) {
      for (std::uint32_t at = 0; at < run.length; ++at) {
        if (left.is_own(run.left + at) || right.is_own(run.right + at)) continue;
        ++(left.tokens->kinds[run.left + at] == tokenize::TextKind::prose
               ? pair.wording.quoted
               : pair.wording.other_text);
      }
    }
  }
}

MediumScore ProseScorer::score(ScoredPair& scored, bool explain) const {
  const candidates::PairId pair = scored.id;
  const align::Passages& passages = scored.passages.prose;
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
  MediumScore result{.little_evidence = first.is_slight || right.is_slight,
                     .evidence = static_cast<float>(evidence),
                     .likeness = std::min(shares_with(0).left, shares_with(0).right)};
  float sum = 0;
  const auto add = [&](std::string_view name, candidates::Shares shown, float part) {
    const float points = (1 - sum) * part;
    sum += points;
    if (explain) result.parts.push_back({name, shown, points * content_factor});
  };
  add("passages", shares_with(0), static_cast<float>(evidence / (evidence + kEvidenceOfHalf)));
  add("prose", shares, share * share * share);
  if (const float rewording = scored.wording.rewording; rewording > 0)
    add("reworded", shares_with(1), rewording / (rewording + kEvidenceOfHalf));
  const float cosine = cosine_of(pair);
  add("vocabulary", {cosine, cosine}, kWorthOfVocabulary * cosine);
  result.score = sum * content_factor;
  if (!explain) count_what_is_excused(scored);
  return result;
}

}  // namespace kindred::score
