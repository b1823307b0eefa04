// The phases that weigh grams and words by their rarity. A job of several parts first counts them,
// and adds the counts up (candidates/census.h). That takes up to three rounds, since each depends
// on the one before:
//
//   sharers  runs of tokens, for `--max-sharers`; later rounds count only the tokens it leaves;
//   count    grams and words, after which `measure` leaves a Measure of each submission;
//   rings    the phrases of the essays that those show to be in a ring, lest they look common.
#include "pipeline/batch.h"
#include "pipeline/phases/phases.h"

namespace kindred::pipeline {
namespace {

/// Totals that change no census, and keep those of this round for tally_shard.
candidates::Totals counting(Job& job, std::string_view round, std::size_t part) {
  if (job.parts() == 1) return {};
  return [&job, round, part](const candidates::Topic& topic, const Vocabulary& items,
                             const candidates::Census& census) {
    if (topic.round != round) return;
    std::vector<candidates::TallyList> lists =
        candidates::split_census(topic, items, census, job.parts());
    for (std::size_t shard = 0; shard < lists.size(); ++shard)
      job.results.put(Result<candidates::TallyList>{round, topic.name}, {part, shard},
                      std::move(lists[shard]));
  };
}

}  // namespace

void count_sharers(Job& job, std::size_t number, const Stages& stages) {
  tokenize_batch(job, job.partition().parts[number], counting(job, "sharers", number), stages);
}

void count_part(Job& job, std::size_t number, const Stages& stages) {
  weigh(job, *load_part(job, number, stages), counting(job, "count", number), {}, stages);
}

void measure_part(Job& job, std::size_t number, const Stages& stages) {
  const auto batch = load_part(job, number, stages);
  const Comparer& comparer = weigh(job, *batch, totals_of(job), {}, stages);
  const candidates::PartIndex index = job.index_of(number, Medium::code);
  std::vector<Measure> measures(batch->numbers.size());
  stages.workers().for_each(measures.size(), [&](std::size_t at) {
    measures[at] = {.scale = {1 / static_cast<float>(index.weight_at(at) + 1),
                              comparer.code().programs[at].content_factor},
                    .bits = comparer.code().programs[at].bits,
                    .own_words = comparer.words().own_words[at],
                    .little_evidence = comparer.has_little_evidence(at)};
  });
  job.results.put(kMeasures, {number}, std::move(measures));
}

void count_rings(Job& job, std::size_t number, const Stages& stages) {
  // A part with no member must still leave its counts, so its first submission stays.
  Hashes members = job.partition().parts[number];
  const std::uint32_t first = members.front();
  std::erase_if(members, [&](auto one) { return job.ring_members()[one] == 0 && one != first; });
  weigh(job, *load_batch(job, members, stages), counting(job, "rings", number), job.ring_members(),
        stages);
}

void tally_shard(Job& job, std::string_view phase, std::size_t shard) {
  const std::string_view round = phase.substr(phase.find('-') + 1);
  for (const std::string& topic : job.results.names(round, 0)) {
    job.results.put(
        Result<candidates::TallyList>{phase, topic}, {shard},
        candidates::add_up(job.parts(), [&](std::size_t part) {
          return job.results.take(Result<candidates::TallyList>{round, topic}, {part, shard});
        }));
  }
}

}  // namespace kindred::pipeline
