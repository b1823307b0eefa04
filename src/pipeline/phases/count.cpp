// The phases that count, and those that add the counts up; candidates/census.h says why. A job of
// one part skips them all. There are up to three rounds, since each depends on the one before:
//
//   sharers  runs of tokens, for `--max-sharers`; later rounds count only the tokens it leaves;
//   count    grams and words;
//   rings    the phrases of the texts that turn out to be in a ring.
#include "candidates/max_sharers.h"
#include "pipeline/batch.h"
#include "pipeline/phases/phases.h"

namespace kindred::pipeline {
namespace {

candidates::CensusSink sink_for(Job& job, std::string_view phase, std::size_t part) {
  return [&job, phase, part](const candidates::Topic& topic, const Vocabulary& items,
                             const candidates::Census& census) {
    std::vector<candidates::TallyList> lists =
        candidates::split_census(topic, items, census, job.parts());
    for (std::size_t shard = 0; shard < lists.size(); ++shard)
      job.results.put(Result<candidates::TallyList>{phase, topic.name}, {part, shard},
                      std::move(lists[shard]));
  };
}

}  // namespace

void count_sharers(Job& job, std::size_t number, const Stages& stages) {
  const auto batch = tokenize_batch(job, job.partition().parts[number], stages);
  candidates::count_runs(batch->fingerprinted, batch->sharers(job), job.plan.fingerprints,
                         sink_for(job, "sharers", number));
}

void count_part(Job& job, std::size_t number, const Stages& stages) {
  const auto batch = load_part(job, number, stages);
  const candidates::CensusSink sink = sink_for(job, "count", number);
  score::count_code(batch->fingerprinted, batch->share_of(job.populations().code), sink, stages);
  align::count_words(batch->fingerprinted, batch->share_of(job.populations().prose), sink);
}

void count_rings(Job& job, std::size_t number, const Stages& stages) {
  Hashes members = job.partition().parts[number];
  std::erase_if(members, [&](std::uint32_t one) { return job.ring_members()[one] == 0; });
  align::count_ring_phrases(load_batch(job, members, stages)->fingerprinted,
                            sink_for(job, "rings", number));
}

void tally_shard(Job& job, std::string_view counted, std::string_view phase, std::size_t shard) {
  for (const std::string& topic : job.results.names(counted, 0)) {
    job.results.put(
        Result<candidates::TallyList>{phase, topic}, {shard},
        candidates::add_up(job.parts(), [&](std::size_t part) {
          return job.results.take(Result<candidates::TallyList>{counted, topic}, {part, shard});
        }));
  }
}

}  // namespace kindred::pipeline
