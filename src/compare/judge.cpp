#include "compare/judge.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "compare/code_aligner.h"
#include "compare/prose_aligner.h"

namespace kindred {

double rounded(double value) { return std::round(value * 1e4) / 1e4; }

Judge::Judge(std::span<const Sample> samples, const FingerprintSettings& settings,
             unsigned shortest_verbatim, const Stages& stages)
    : samples_(samples),
      settings_(settings),
      shortest_verbatim_(shortest_verbatim),
      stages_(stages) {
  const PerMedium<Voters> voters{find_voters(samples, Medium::code),
                                 find_voters(samples, Medium::prose)};
  stages.for_each(kViews.size() + kMedia.size(), [&](std::size_t task) {
    if (task < kMedia.size()) {
      const Medium medium = kMedia.at(task);
      indexes_[medium].emplace(samples, medium, voters[medium]);
    } else {
      const auto view = static_cast<unsigned>(task - kMedia.size());
      code_.at(view) = profile_view(samples, voters.code, view);
    }
  });
  prose_ = profile_prose(samples, voters.prose, *indexes_.prose, settings.hash_mask, stages);
  weigh_substance(voters.code);
  scratches_.assign(stages.workers().size(),
                    {CodeScorer(code_), Tiler(settings.hash_mask), WordEvidence(prose_)});
}

/// Two stubs, or two untouched starter files, are alike in every view and still show nothing.
void Judge::weigh_substance(const Voters& code_voters) {
  constexpr std::uint32_t kOwnTokensOfAProgram = 10;
  constexpr float kStarterSubstance = 0.3F;
  std::vector<std::uint32_t> sizes;
  for (std::size_t sample = 0; sample < samples_.size(); ++sample) {
    if (code_voters.votes[sample] != 0) sizes.push_back(samples_[sample].code.own_size());
  }
  std::ranges::sort(sizes);
  const std::uint32_t usual_size = sizes.empty() ? 0 : sizes[sizes.size() / 2];
  const auto full_size = static_cast<float>(std::clamp(usual_size / 6, 50U, 150U));
  for (std::size_t sample = 0; sample < samples_.size(); ++sample) {
    const std::uint32_t size = samples_[sample].code.own_size();
    // A solution that most of the class copied has nothing distinctive either, but it is not short.
    const bool is_starter =
        code_[kNames].programs[sample].distinctive_tokens < kOwnTokensOfAProgram &&
        size < usual_size - usual_size / 10;
    const float fullness = std::min(static_cast<float>(size) / full_size, 1.F);
    substance_.push_back(std::min(fullness * fullness, is_starter ? kStarterSubstance : 1));
    little_evidence_.code.push_back(substance_.back() < 0.5F);
    little_evidence_.prose.push_back(prose_.samples[sample].is_slight);
  }
}

float Judge::substance_of(Couple couple) const {
  return std::min(substance_[couple.left], substance_[couple.right]);
}

Candidates Judge::propose(std::size_t top) const {
  Candidates all;
  for (const Medium medium : kMedia) {
    const auto has_medium = [&](const Sample& sample) {
      return !sample.fingerprints[medium].empty();
    };
    if (std::ranges::none_of(samples_, has_medium)) continue;
    const Candidates some =
        propose_candidates(samples_, medium, *indexes_[medium], substance_, top, stages_);
    std::vector<Couple> merged;
    std::ranges::set_union(all.couples, some.couples, std::back_inserter(merged));
    // Essays that share a fingerprint seldom share a passage.
    all = {std::move(merged), medium == Medium::code ? some.sharing : all.sharing,
           all.complete && some.complete};
  }
  return all;
}

Verdict Judge::score_one(Couple couple, Scratch& scratch) const {
  const Sample& left = samples_[couple.left];
  const Sample& right = samples_[couple.right];
  Verdict verdict{.couple = couple};
  PerMedium<float> scores;
  if (!left.code.segments.empty() && !right.code.segments.empty()) {
    verdict.code_shares = scratch.scorer.shares(couple.left, couple.right);
    const auto points = code_points(verdict.code_shares, substance_of(couple));
    scores.code = std::accumulate(points.begin(), points.end(), 0.F);
  }
  if (!left.prose.segments.empty() && !right.prose.segments.empty()) {
    verdict.passages.prose = align_prose(prose_, couple.left, couple.right, shortest_verbatim_,
                                         scratch.tiler, scratch.evidence);
    verdict.prose_shares = prose_shares(prose_.samples[couple.left], prose_.samples[couple.right],
                                        verdict.passages.prose);
    scores.prose = blend_shares(verdict.prose_shares.left, verdict.prose_shares.right);
  }
  verdict.medium = scores.prose > scores.code ? Medium::prose : Medium::code;
  // Whatever is shared at all must not round to nothing.
  const float score = scores[verdict.medium];
  verdict.score = score > 0 ? std::clamp(rounded(score), 1e-4, 1.0) : 0;
  return verdict;
}

std::vector<Verdict> Judge::score(std::span<const Couple> couples) {
  constexpr std::size_t kBatch = 32;
  std::vector<Verdict> verdicts(couples.size());
  stages_.for_each((couples.size() + kBatch - 1) / kBatch, [&](std::size_t batch, unsigned worker) {
    for (std::size_t at = batch * kBatch; at < std::min((batch + 1) * kBatch, couples.size());
         ++at) {
      verdicts[at] = score_one(couples[at], scratches_[worker]);
    }
  });
  return verdicts;
}

void Judge::align(Verdict& verdict, unsigned worker) {
  verdict.passages.code =
      align_code(samples_[verdict.couple.left].code, samples_[verdict.couple.right].code,
                 settings_.code, scratches_[worker].tiler);
}

std::vector<ScorePart> Judge::explain(const Verdict& verdict) const {
  std::vector<ScorePart> parts;
  const auto add = [&](std::string_view name, Shares shares, double points) {
    parts.push_back(
        {std::string(name), rounded(shares.left), rounded(shares.right), rounded(points)});
  };
  const bool by_code = verdict.medium == Medium::code;
  if (by_code || verdict.code_shares[kStructure].left > 0) {
    const auto points =
        code_points(verdict.code_shares, by_code ? substance_of(verdict.couple) : 0);
    parts.reserve(kViews.size());
    for (std::size_t view = 0; view < kViews.size(); ++view) {
      add(kViews.at(view).name, verdict.code_shares.at(view), points.at(view));
    }
  }
  if (!verdict.passages.prose.empty())
    add("prose", verdict.prose_shares, by_code ? 0 : verdict.score);
  return parts;
}

std::size_t Judge::rejected_hash_hits() const {
  std::size_t rejected = 0;
  for (const Scratch& scratch : scratches_) rejected += scratch.tiler.rejected_hash_hits();
  return rejected;
}

}  // namespace kindred
