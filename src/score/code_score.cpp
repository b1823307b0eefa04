// The whole score of two programs. Each view of code_views.cpp cuts them into grams, and a gram
// weighs its rarity(). Then, in each view:
//
//   share   = weight of the grams that both have / max(weight of one side's grams, a floor)
//   points  = the view's worth * blend_shares(left share, right share), cubed in one view
//
// The score is the sum of the points, times the lower content factor of the two sides. The evidence
// is the weight that the two share in all views, in units of one gram that only they have.
//
// In projects, each file is also scored against each file, and the pair gets the highest of all its
// scores. Among many files some small ones are alike by chance, so a file's score is multiplied by
// evidence / (evidence + kEvidenceOfHalfAFile), or less in a small class.
//
// The pair's rare passage (rare_passage.h) is found here too. It adds nothing to the score.
#include "score/code_score.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "score/code_views.h"
#include "score/tuning.h"
#include "support/hash.h"

namespace kindred::score {
namespace {

float mass_of(const GramWeights::Program& program, const View& view, std::uint16_t full_weight) {
  const std::size_t least_grams =
      std::max(program.distinct / kGramsPerRareOne, view.is_bonus ? kLeastBonusGrams : 0);
  return static_cast<float>(
      std::max<std::uint64_t>({program.weight, least_grams * full_weight, 1}));
}

/// Two stubs, or two untouched starter files, are alike in every view and still show nothing. So a
/// program gets a factor under 1 if it is very short, or if nearly all of it is common.
std::vector<float> content_factors_of(std::span<const fingerprint::Fingerprinted> submissions,
                                      const candidates::Population& population,
                                      const GramWeights& as_written) {
  const std::uint32_t usual_size = population.usual_size;
  const auto full_size = static_cast<float>(
      std::clamp(usual_size / kStubsPerUsualProgram, kLeastFullSize, kMostFullSize));
  std::vector<float> content_factor;
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    const std::uint32_t size = submissions[at].code.own_size();
    const bool is_starter = as_written.programs[at].distinctive_items < kOwnTokensOfAProgram &&
                            size < usual_size - usual_size / kPartsOfUsualSize;
    const float fullness = std::min(static_cast<float>(size) / full_size, 1.F);
    content_factor.push_back(std::min(fullness * fullness, is_starter ? kStarterFactor : 1));
  }
  return content_factor;
}

constexpr candidates::Topic kPrograms{"programs"};

/// Equal for programs whose own tokens are the same and are spaced alike, and 0 if there are none.
std::vector<std::uint64_t> identities_of(std::span<const fingerprint::Fingerprinted> submissions) {
  std::vector<std::uint64_t> identities(submissions.size());
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    const tokenize::CodeTokens& code = submissions[at].code;
    for (const tokenize::Segment& segment : code.segments)
      identities[at] += hash64(slice(code.spellings, segment.tokens)) ^
                        hash64(slice(code.spacings, segment.tokens));
  }
  return identities;
}

candidates::NumberedItems number_programs(std::span<const std::uint64_t> identities) {
  candidates::NumberedItems programs;
  for (const std::uint64_t identity : identities)
    programs.add({static_cast<std::uint32_t>(identity)});
  return programs;
}

/// Keeps the best pairs of files, so that each file is in one at most.
void keep_best_matches(std::vector<FilePair>& matching) {
  std::ranges::stable_sort(matching, std::greater(), &FilePair::score);
  std::vector<FilePair> kept;
  for (const FilePair& pair : matching) {
    const auto clashes = [&](const FilePair& other) {
      return other.left == pair.left || other.right == pair.right;
    };
    if (std::ranges::none_of(kept, clashes)) kept.push_back(pair);
  }
  matching = std::move(kept);
}

}  // namespace

bool CodeWeights::has_little_evidence(std::uint32_t submission) const {
  return content_factor[submission] < kLittleEvidence;
}

void count_code(std::span<const fingerprint::Fingerprinted> submissions,
                const candidates::Population& population, const candidates::CensusSink& sink,
                const Stages& stages) {
  const candidates::NumberedItems programs = number_programs(identities_of(submissions));
  sink(kPrograms, programs.vocabulary, candidates::take_census(programs, population.is_counted));
  stages.for_each(code_views().size() + 1, [&](std::size_t job) {
    if (job == 0) return count_rare_grams(submissions, population, sink);
    const View& view = code_views()[job - 1];
    count_grams(submissions, population, {view.name, view.items_of, view.k}, sink);
  });
}

CodeWeights weigh_code(std::span<const fingerprint::Fingerprinted> submissions,
                       const candidates::Population& population, const candidates::Totals& totals,
                       const Stages& stages) {
  CodeWeights weights{.full_weight = candidates::rarity(2, population.count)};
  weights.views.resize(code_views().size());
  const std::size_t crowd = std::max(kSmallestCrowd, population.count / 2);
  weights.identities = identities_of(submissions);
  // A program that a crowd has is the course's, so two copies of it are not called identical.
  const candidates::NumberedItems programs = number_programs(weights.identities);
  const candidates::Census census = totals.census_of(kPrograms, programs, population.is_counted);
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    if (census.tallies[programs.numbers[at][0]].holders >= crowd) weights.identities[at] = 0;
  }
  for (const fingerprint::Fingerprinted& submission : submissions) {
    const auto tokens = std::ranges::count_if(submission.code.spacings, [](std::uint32_t spacing) {
      return (spacing & tokenize::CodeTokens::kBoilerplate) != 0;
    });
    weights.has_much_boilerplate.push_back(std::cmp_greater_equal(tokens, kMostFullSize));
    weights.sizes.push_back(static_cast<float>(submission.code.own_size()) /
                            static_cast<float>(std::max(population.usual_size, 1U)));
  }
  weights.evidence_of_half_a_file =
      std::max(kEvidenceOfHalfAFile, kChanceOfHalfAFile * chance_evidence(population.count));
  // The rare grams take longest, so they go first.
  stages.for_each(code_views().size() + 1, [&](std::size_t job) {
    if (job == 0) {
      weights.rare_grams = find_rare_grams(submissions, population, totals);
      return;
    }
    const std::size_t at = job - 1;
    const View& view = code_views()[at];
    weights.views[at] =
        weigh_grams(submissions, population, {view.name, view.items_of, view.k},
                    view.tells_starter_code ? std::optional(crowd) : std::nullopt, totals);
    if (view.tells_starter_code)
      weights.content_factor = content_factors_of(submissions, population, weights.views[at]);
  });
  return weights;
}

CodeScorer::CodeScorer(const CodeWeights& weights)
    : weights_(&weights),
      passage_finder_(weights.rare_grams),
      shared_(weights.views.begin(), weights.views.end()),
      by_file_(weights.views.begin(), weights.views.end()),
      overlaps_(weights.views.size()) {}

MediumScore CodeScorer::score_overlaps(bool identical, bool explain) const {
  MediumScore result;
  const std::span<const View> views = code_views();
  for (std::size_t at = 0; at < views.size(); ++at) {
    const View& view = views[at];
    const auto [weight, left, right] = overlaps_[at];
    if (left == nullptr) continue;
    const auto shared = static_cast<float>(weight);
    // Identical programs share all that they have, however common it is or little is left of it.
    const candidates::Shares shares =
        identical && !view.is_bonus
            ? candidates::Shares{1, 1}
            : candidates::Shares{shared / mass_of(*left, view, weights_->full_weight),
                                 shared / mass_of(*right, view, weights_->full_weight)};
    const float blended = candidates::blend_shares(shares.left, shares.right);
    const float points = view.worth * (view.is_cubed ? blended * blended * blended : blended) *
                         (view.is_bonus ? 1 - result.score : 1);
    result.score += points;
    result.evidence += shared / static_cast<float>(weights_->full_weight);
    if (explain) result.parts.push_back({view.name, shares, points});
  }
  return result;
}

/// It goes by the first view, the structure, in which renaming makes nothing new. Requires that
/// `overlaps_` are those of the whole programs.
float CodeScorer::other_work_of(candidates::PairId pair) const {
  const Overlap& overlap = overlaps_[0];
  const auto of = [&](std::uint32_t side, const GramWeights::Program& program) {
    const float mass = mass_of(program, code_views()[0], weights_->full_weight);
    return weights_->sizes[side] * static_cast<float>(program.weight - overlap.shared) / mass;
  };
  return std::min(of(pair.left, *overlap.left), of(pair.right, *overlap.right));
}

MediumScore CodeScorer::score_files(candidates::PairId pair, bool explain,
                                    std::vector<FilePair>& matching) {
  const std::vector<GramWeights>& views = weights_->views;
  const std::vector<GramWeights::File>& lefts = views[0].files[pair.left];
  const std::vector<GramWeights::File>& rights = views[0].files[pair.right];
  MediumScore best;
  std::vector<std::span<const std::uint64_t>> shared(views.size());
  for (std::size_t right = 0; right < rights.size(); ++right) {
    for (std::size_t view = 0; view < views.size(); ++view) {
      const std::vector<GramWeights::File>& files = views[view].files[pair.right];
      if (!files.empty()) shared[view] = by_file_[view].with(pair.left, files[right]);
    }
    for (std::size_t left = 0; left < lefts.size(); ++left) {
      if (shared[0][left] == 0) continue;
      for (std::size_t view = 0; view < views.size(); ++view) {
        overlaps_[view] = shared[view].empty()
                              ? Overlap{}
                              : Overlap{shared[view][left], &views[view].files[pair.left][left],
                                        &views[view].files[pair.right][right]};
      }
      MediumScore one = score_overlaps(false, explain);
      one.scale(one.evidence / (one.evidence + weights_->evidence_of_half_a_file));
      const FilePair files{lefts[left].file, rights[right].file, rounded(one.score)};
      const bool is_best = std::tie(one.score, one.evidence) > std::tie(best.score, best.evidence);
      if (explain && (is_best || one.score >= kLeastFileScore))
        matching.insert(is_best ? matching.begin() : matching.end(), files);
      if (is_best) best = std::move(one);
    }
  }
  best.is_of_one_file = true;
  return best;
}

MediumScore CodeScorer::score(candidates::PairId pair, bool explain) {
  const auto [left, right] = pair;
  const std::vector<GramWeights>& views = weights_->views;
  for (std::size_t at = 0; at < views.size(); ++at)
    overlaps_[at] = {shared_[at].of(pair), &views[at].programs[left], &views[at].programs[right]};
  const std::vector<std::uint64_t>& identities = weights_->identities;
  const bool identical = identities[left] != 0 && identities[left] == identities[right];
  MediumScore result = score_overlaps(identical, explain);
  const float other_work = other_work_of(pair);

  const auto& files = views[0].files;
  if (!files.empty() && std::max(files[left].size(), files[right].size()) > 1) {
    std::vector<FilePair> matching;
    MediumScore of_one_file = score_files(pair, explain, matching);
    if (of_one_file.score > result.score) result = std::move(of_one_file);
    keep_best_matches(matching);
    const std::size_t needed = result.is_of_one_file ? 1 : 0;
    while (matching.size() > needed && matching.back().score < kLeastFileScore) matching.pop_back();
    result.files = std::move(matching);
  }
  const float content_factor =
      identical && weights_->has_much_boilerplate[left]
          ? 1
          : std::min(weights_->content_factor[left], weights_->content_factor[right]);
  result.scale(content_factor);
  result.little_evidence = content_factor < kLittleEvidence;
  result.other_work = other_work;
  if (!result.little_evidence) result.rare_passage = passage_finder_.find(pair);
  return result;
}

}  // namespace kindred::score
