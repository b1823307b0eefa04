// `measure` weighs the grams and words of one part by their rarity, and leaves a Measure of each
// submission. From all of those, Job::ring_members finds the essays that are in a ring. If there
// are any, `rings` counts their phrases so that those do not look common, and `remeasure` runs
// again with the new weights.
#include "pipeline/batch.h"
#include "pipeline/phases/phases.h"

namespace kindred::pipeline {
namespace {

std::vector<Measure> measure(Job& job, std::size_t part, const candidates::Totals& totals,
                             const Stages& stages) {
  const auto batch = load_part(job, part, stages);
  const Comparer& comparer = comparer_for(job, *batch, totals, stages);
  const candidates::PartIndex index = job.index_of(part, Medium::code);
  std::vector<Measure> measures(batch->numbers.size());
  stages.workers().for_each(measures.size(), [&](std::size_t at) {
    measures[at] = {.scale = {1 / static_cast<float>(index.weight_at(at) + 1),
                              comparer.code().programs[at].content_factor},
                    .bits = comparer.code().programs[at].bits,
                    .own_words = comparer.words().own_words[at],
                    .little_evidence = comparer.has_little_evidence(at)};
  });
  return measures;
}

}  // namespace

void measure_part(Job& job, std::size_t number, const Stages& stages) {
  job.results.put(kMeasures, {number}, measure(job, number, totals_from(job, {"tally"}), stages));
}

void remeasure_part(Job& job, std::size_t number, const Stages& stages) {
  std::vector<Measure> measures = *job.results.get(kMeasures, {number});
  // Rings only make phrases rarer, which can only give a text more evidence.
  if (std::ranges::any_of(measures, &Measure::little_evidence))
    measures = measure(job, number, final_totals(job), stages);
  job.results.put(kMeasuresWithRings, {number}, std::move(measures));
}

}  // namespace kindred::pipeline
