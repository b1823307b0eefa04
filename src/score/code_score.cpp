// The whole score of two programs. In each view of code_views.cpp:
//
//   share   = weight of the short grams that both have / max(weight of one side's, a floor)
//   points  = the view's worth * blend_shares(left share, right share)
//
// One copied file is a small share of a project. So a rare passage that is over the bar earns a
// part of what the points still lack of 1. The score is the sum, times the lower content factor of
// the two sides. The evidence is the bits of all the choices that the two share.
#include "score/code_score.h"

#include <algorithm>
#include <utility>

#include "fingerprint/rolling_hash.h"
#include "score/tuning.h"
#include "support/hash.h"

namespace kindred::score {
namespace {

/// Two stubs, or two untouched starter files, are alike in every view and still show nothing. So a
/// program gets a factor under 1 if it is very short, or if nearly all of it is common.
float content_factor_of(std::uint32_t size, std::uint32_t usual_size,
                        const GramTable::Program& as_written) {
  const auto full_size = static_cast<float>(
      std::clamp(usual_size / kStubsPerUsualProgram, kLeastFullSize, kMostFullSize));
  const bool is_starter = as_written.uncommon < kOwnGramsOfAProgram &&
                          size < usual_size - usual_size / kPartsOfUsualSize;
  const float fullness = std::min(static_cast<float>(size) / full_size, 1.F);
  return std::min(fullness * fullness, is_starter ? kStarterFactor : 1);
}

constexpr candidates::Topic kPrograms{"programs"};

/// Equal for programs whose own tokens are the same and are spaced alike, and 0 if there are none.
std::uint64_t layout_digest(const tokenize::CodeTokens& code) {
  std::uint64_t identity = 0;
  for (const tokenize::Segment& segment : code.segments)
    identity += hash64(slice(code.spellings, segment.tokens)) ^
                hash64(slice(code.spacings, segment.tokens));
  return identity;
}

/// For each program, the phrases of its comments, and last its identity.
candidates::NumberedItems number_programs(std::span<const fingerprint::Fingerprinted> submissions) {
  candidates::NumberedItems programs;
  for (const fingerprint::Fingerprinted& submission : submissions) {
    Hashes items;
    fingerprint::hash_grams(submission.code.comment_words, kWordsOfAnOddComment, items);
    items.push_back(static_cast<std::uint32_t>(layout_digest(submission.code)));
    programs.add(std::move(items));
  }
  return programs;
}

}  // namespace

bool CodeWeights::Program::has_little_evidence() const { return content_factor < kLittleEvidence; }

CodeWeights weigh_code(std::span<const fingerprint::Fingerprinted> submissions,
                       const candidates::Population& population, const candidates::Totals& totals,
                       const Stages& stages) {
  CodeWeights weights{.tables = weigh_grams(submissions, population, totals, stages),
                      .full_weight = candidates::rarity(2, population.count),
                      .most_holders = static_cast<unsigned>(
                          std::clamp<std::size_t>(population.count / 2, 2, UINT8_MAX))};
  candidates::NumberedItems programs = number_programs(submissions);
  const candidates::Census census = take_census(kPrograms, programs, population.is_counted, totals);
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    const tokenize::CodeTokens& code = submissions[at].code;
    std::uint64_t units = 0;
    for (const GramTable& table : weights.tables) units += table.programs[at].all_units;
    const auto boilerplate = std::ranges::count_if(code.spacings, [](std::uint32_t spacing) {
      return (spacing & tokenize::CodeTokens::kBoilerplate) != 0;
    });
    // A program that a crowd has is the course's, so two copies of it are not called identical.
    Hashes& comments = programs.numbers[at];
    const bool is_of_a_crowd = census.tallies[comments.back()].holders >= crowd_of(population);
    comments.pop_back();
    // Without a class, nothing shows that a comment was not handed out.
    std::erase_if(comments, [&](std::uint32_t phrase) {
      return population.count < kSmallestClass ||
             census.tallies[phrase].holders >
                 std::max<std::size_t>(2, population.count / kStudentsPerTellTale);
    });
    std::ranges::sort(comments);
    weights.programs.push_back(
        {.bits = static_cast<float>(units) / kUnitsOfABit,
         .size = static_cast<float>(code.own_size()) /
                 static_cast<float>(std::max(population.usual_size, 1U)),
         .content_factor = content_factor_of(code.own_size(), population.usual_size,
                                             weights.tables[kNamesView].programs[at]),
         .identity = is_of_a_crowd ? 0 : layout_digest(code),
         .has_much_boilerplate = std::cmp_greater_equal(boilerplate, kMostFullSize),
         .odd_comments = std::move(comments)});
  }
  return weights;
}

void CodeScorer::hold(std::uint32_t left) {
  for (std::size_t view = 0; view < kViewCount; ++view) {
    const GramTable& table = weights_->tables.at(view);
    std::vector<std::uint16_t>& held = held_weights_.at(view);
    held.resize(table.rarities.size());
    if (held_) {
      for (const std::uint32_t gram : table.programs[*held_].shorts) held[gram] = 0;
    }
    for (const std::uint32_t gram : table.programs[left].shorts) held[gram] = table.rarities[gram];
  }
  held_ = left;
}

void CodeScorer::add_rare_passage(candidates::PairId pair, float bar, bool has_other_work,
                                  bool explain, MediumScore& result) {
  const RareCode best = result.rare.best = finder_.find(pair, bar, weights_->most_holders);
  if (best.bits == 0) return;
  // Only beside other work can a passage be a snippet.
  for (unsigned holders = 2; has_other_work && result.rare.rarest.bits == 0;
       holders += holders / 2) {
    result.rare.rarest = holders < weights_->most_holders ? finder_.find(pair, bar, holders) : best;
    result.rare.may_be_a_snippet = holders > 2;
  }
  const float points = (1 - result.score) * (best.bits - bar) / (best.bits + kBitsOfHalfAPassage);
  result.score += points;
  const auto share_of = [&](std::uint32_t side) {
    return std::min(best.bits / weights_->programs[side].bits, 1.F);
  };
  if (explain)
    result.parts.push_back({"passage", {share_of(pair.left), share_of(pair.right)}, points});
}

MediumScore CodeScorer::score(const ScoredPair& pair, float passage_bar, bool explain) {
  const auto [left, right] = pair.id;
  if (held_ != left) hold(left);
  const CodeWeights::Program& a = weights_->programs[left];
  const CodeWeights::Program& b = weights_->programs[right];
  const bool identical = a.identity != 0 && a.identity == b.identity;

  MediumScore result{.evidence = finder_.shared_bits(pair.id)};
  float other_work = 0;  // Of the side that has less, as a part of the usual program.
  for (std::size_t at = 0; at < kViewCount; ++at) {
    const View& view = code_views().at(at);
    const std::vector<GramTable::Program>& programs = weights_->tables.at(at).programs;
    std::uint64_t sum = 0;
    for (const std::span held(held_weights_.at(at));
         const std::uint32_t gram : programs[right].shorts)
      sum += held[gram];
    const auto shared = static_cast<float>(sum);
    const auto mass_of = [&](std::uint32_t side) {
      return static_cast<float>(std::max<std::uint64_t>(
          {programs[side].short_weight,
           std::uint64_t{programs[side].distinct / kGramsPerRareOne} * weights_->full_weight, 1}));
    };
    // Identical programs share all that they have, however common it is or little is left of it.
    const candidates::Shares shares =
        identical ? candidates::Shares{1, 1}
                  : candidates::Shares{shared / mass_of(left), shared / mass_of(right)};
    const float points = view.worth * candidates::blend_shares(shares.left, shares.right);
    result.score += points;
    if (explain) result.parts.push_back({view.name, shares, points});
    // In the structure, renaming makes nothing new.
    if (at == kStructureView) {
      const auto rest_of = [&](std::uint32_t side) {
        return (static_cast<float>(programs[side].short_weight) - shared) / mass_of(side);
      };
      other_work = std::min(a.size * rest_of(left), b.size * rest_of(right));
    }
  }

  const float content_factor =
      identical && a.has_much_boilerplate ? 1 : std::min(a.content_factor, b.content_factor);
  result.little_evidence = content_factor < kLittleEvidence;
  result.likeness = result.score * content_factor;
  if (result.evidence >= passage_bar && !result.little_evidence)
    add_rare_passage(pair.id, passage_bar, other_work >= kLeastOtherWork, explain, result);
  result.rare.has_a_comment = result.likeness >= kLikenessOfALead &&
                              std::ranges::any_of(a.odd_comments, [&](std::uint32_t phrase) {
                                return std::ranges::binary_search(b.odd_comments, phrase);
                              });
  result.score *= content_factor;
  for (Points& part : result.parts) part.points *= content_factor;
  if (explain &&
      (submissions_[left].code.has_several_files() || submissions_[right].code.has_several_files()))
    result.files = finder_.match_files(pair.id, pair.passages.code);
  return result;
}

}  // namespace kindred::score
