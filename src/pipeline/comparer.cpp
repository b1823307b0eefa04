#include "pipeline/comparer.h"

#include <algorithm>
#include <cassert>

#include "align/code/align_code.h"
#include "align/prose/align_prose.h"

namespace kindred::pipeline {

Comparer::Comparer(std::span<const fingerprint::Fingerprinted> submissions,
                   const PerMedium<candidates::Population>& populations,
                   std::span<const std::uint8_t> ring_members, const candidates::Totals& totals,
                   const Plan& plan, const Stages& stages)
    : submissions_(submissions), plan_(plan) {
  stages.workers().together({
      [&] { code_ = score::weigh_code(submissions, populations.code, totals, stages); },
      [&] {
        words_ = align::weigh_words(submissions, populations.prose, ring_members, totals, stages);
      },
  });
  prose_scorer_ = score::ProseScorer(submissions, words_);
  scratches_.assign(
      stages.workers().size(),
      {score::CodeScorer(submissions, code_), align::Tiler(plan.fingerprints.hash_mask),
       align::AnchorFinder(words_), align::RewordingFinder(words_, populations.prose.count)});
}

bool Comparer::both_have(candidates::PairId pair, Medium medium) const {
  return !submissions_[pair.left].stream(medium).segments.empty() &&
         !submissions_[pair.right].stream(medium).segments.empty();
}

void Comparer::score_one(score::ScoredPair& pair, float passage_bar, bool explain,
                         Scratch& scratch) const {
  PerMedium<score::MediumScore> scores;
  if (both_have(pair.id, Medium::code))
    scores.code = scratch.scorer.score(pair, passage_bar, explain);
  if (both_have(pair.id, Medium::prose)) scores.prose = prose_scorer_.score(pair, explain);
  score::take_higher_score(pair, scores);
}

void Comparer::in_runs(std::size_t count, const Stages& stages,
                       const std::function<void(std::size_t, Scratch&)>& body) {
  // Neighbouring pairs have the same left side, which a scorer then has to load only once.
  constexpr std::size_t kRun = 32;
  stages.for_each((count + kRun - 1) / kRun, [&](std::size_t run, unsigned worker) {
    for (std::size_t at = run * kRun; at < std::min((run + 1) * kRun, count); ++at)
      body(at, scratches_[worker]);
  });
}

std::vector<score::ScoredPair> Comparer::score(std::span<const candidates::PairId> pairs,
                                               std::span<const candidates::PairId> rewordings,
                                               float passage_bar, const Stages& stages) {
  assert(std::ranges::is_sorted(pairs) &&
         std::ranges::all_of(pairs, &candidates::PairId::is_ordered));
  std::vector<score::ScoredPair> scored(pairs.size());
  in_runs(pairs.size(), stages, [&](std::size_t at, Scratch& scratch) {
    score::ScoredPair& pair = scored[at];
    pair.id = pairs[at];
    if (both_have(pair.id, Medium::prose)) {
      pair.passages.prose = align::align_prose(words_, pair.id, plan_.shortest_verbatim,
                                               scratch.tiler, scratch.anchors);
      if (std::ranges::binary_search(rewordings, pair.id))
        pair.wording.rewording = scratch.rewordings.add_sentences(pair.id, pair.passages.prose);
    }
    score_one(pair, passage_bar, false, scratch);
  });
  return scored;
}

void Comparer::explain(std::span<score::ScoredPair> pairs, float passage_bar,
                       const Stages& stages) {
  in_runs(pairs.size(), stages, [&](std::size_t at, Scratch& scratch) {
    score_one(pairs[at], passage_bar, true, scratch);
  });
}

std::size_t Comparer::rejected_hash_hits() const {
  std::size_t rejected = 0;
  for (const Scratch& scratch : scratches_) rejected += scratch.tiler.rejected_hash_hits();
  return rejected;
}

std::size_t verify_code(std::span<score::ScoredPair> pairs, Depth depth,
                        std::span<const fingerprint::Fingerprinted> submissions, const Plan& plan,
                        const Stages& stages) {
  struct alignas(64) Scratch {
    align::Tiler tiler;
  };
  std::vector<Scratch> scratches(stages.workers().size(),
                                 {align::Tiler(plan.fingerprints.hash_mask)});
  stages.for_each(pairs.size(), [&](std::size_t at, unsigned worker) {
    score::ScoredPair& pair = pairs[at];
    const tokenize::CodeTokens& left = submissions[pair.id.left].code;
    const tokenize::CodeTokens& right = submissions[pair.id.right].code;
    align::Tiler& tiler = scratches[worker].tiler;
    if (depth == Depth::any_passage &&
        (pair.has_passages() || align::open_alike(left, right, plan.fingerprints.code, tiler)))
      return;
    align::Passages passages = align::align_code(left, right, plan.fingerprints.code, tiler);
    if (passages.empty() && !pair.has_passages()) pair.score = 0;
    if (depth == Depth::all_passages) pair.passages.code = std::move(passages);
  });
  std::size_t rejected = 0;
  for (const Scratch& scratch : scratches) rejected += scratch.tiler.rejected_hash_hits();
  return rejected;
}

}  // namespace kindred::pipeline
