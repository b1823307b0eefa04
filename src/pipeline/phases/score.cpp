// `score` loads the sides of one batch of pairs, and scores the pairs.
#include "pipeline/batch.h"
#include "pipeline/phases/phases.h"

namespace kindred::pipeline {

void score_batch(Job& job, std::size_t number, const Stages& stages) {
  std::vector<candidates::PairId> pairs = job.results.take(kBatches, {.item = number});
  const auto batch = load_sides(job, pairs, stages);
  Comparer& comparer = comparer_for(job, *batch, stages);
  std::vector<candidates::PairId> rewordings;
  std::ranges::set_intersection(pairs, *job.results.get(kRewordings),
                                std::back_inserter(rewordings));
  for (std::vector<candidates::PairId>* some : {&pairs, &rewordings}) {
    for (candidates::PairId& pair : *some) pair = batch->local(pair);
  }
  Scores scores{comparer.score(pairs, rewordings, job.bar_of_bits().passage_bits, stages),
                comparer.rejected_hash_hits()};
  std::erase_if(scores.pairs, [](const score::ScoredPair& pair) { return pair.score == 0; });
  for (score::ScoredPair& pair : scores.pairs) pair.id = batch->in_job(pair.id);
  job.results.put(kScores, {number}, std::move(scores));
}

}  // namespace kindred::pipeline
