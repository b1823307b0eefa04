// `measure` weighs the grams and words of one part by their rarity. It leaves a Measure of each
// submission, and the stretches of prose that many students have. From all Measures,
// Job::ring_members finds the essays that are in a ring. If there are any, `rings` counts their
// phrases so that those do not look common, and `remeasure` runs again with the new weights.
#include "pipeline/batch.h"
#include "pipeline/phases/phases.h"
#include "pipeline/tuning.h"

namespace kindred::pipeline {
namespace {

void measure(Job& job, std::size_t part, const candidates::Totals& totals,
             const MeasureResults& results, const Stages& stages) {
  const auto batch = load_part(job, part, stages);
  const Comparer& comparer = comparer_for(job, *batch, totals, stages);
  const candidates::PartIndex index = job.index_of(part, Medium::code);
  std::vector<Measure> measures(batch->numbers.size());
  stages.workers().for_each(measures.size(), [&](std::size_t at) {
    measures[at] = {.scale = {1 / static_cast<float>(index.weight_at(at) + 1),
                              comparer.code().content_factor[at]},
                    .own_words = comparer.words().own_words[at],
                    .little_evidence = comparer.has_little_evidence(at)};
  });
  job.results.put(results.measures, {part}, std::move(measures));
  job.results.put(
      results.stretches, {part},
      score::find_common_stretches(batch->fingerprinted, comparer.words(), job.populations().prose,
                                   kMostCommonStretches / job.parts() + 1));
}

}  // namespace

void measure_part(Job& job, std::size_t number, const Stages& stages) {
  measure(job, number, totals_from(job, {"tally"}), kMeasured, stages);
}

void remeasure_part(Job& job, std::size_t number, const Stages& stages) {
  const auto measures = job.results.get(kMeasured.measures, {number});
  const auto stretches = job.results.get(kMeasured.stretches, {number});
  // Rings only make phrases rarer. So a part stays as it is unless common phrases have marked it.
  if (stretches->empty() && std::ranges::none_of(*measures, &Measure::little_evidence)) {
    job.results.put(kRemeasured.measures, {number}, *measures);
    job.results.put(kRemeasured.stretches, {number}, *stretches);
  } else {
    measure(job, number, final_totals(job), kRemeasured, stages);
  }
}

}  // namespace kindred::pipeline
