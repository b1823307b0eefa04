#include "pipeline/batch.h"

#include <algorithm>
#include <cassert>
#include <unordered_map>

#include "candidates/max_sharers.h"

namespace kindred::pipeline {
namespace {

/// Submissions with the same texts are tokenized once.
void fingerprint_all(Job& job, Batch& batch, const Stages& stages) {
  const fingerprint::ExclusionRules& rules = job.exclusions_with_starter();
  std::vector<fingerprint::Fingerprinted>& all = batch.fingerprinted;
  all.resize(batch.numbers.size());
  std::unordered_map<std::uint64_t, std::uint32_t> firsts;
  for (std::uint32_t at = 0; at < all.size(); ++at) {
    const std::uint64_t sameness = fingerprint::sameness_of(batch.submissions[at].files);
    const auto [first, is_new] = firsts.try_emplace(sameness, at);
    if (!is_new && sameness != 0) all[at].duplicate_of = first->second;
  }
  stages.for_each(all.size(), [&](std::size_t at) {
    if (all[at].duplicate_of) return;
    all[at] =
        fingerprint::fingerprint_files(batch.submissions[at].files, job.plan.fingerprints, rules);
  });
  stages.workers().for_each(all.size(), [&](std::size_t at) {
    if (const auto first = all[at].duplicate_of) {
      all[at] = all[*first];
      all[at].duplicate_of = first;
    }
  });
  for (std::size_t at = 0; at < all.size(); ++at)
    all[at].is_source = batch.submissions[at].is_source;
}

}  // namespace

candidates::PairId Batch::local(candidates::PairId pair) const {
  const auto place_of = [&](std::uint32_t number) {
    assert(std::ranges::binary_search(numbers, number));
    return static_cast<std::uint32_t>(std::ranges::lower_bound(numbers, number) - numbers.begin());
  };
  return {place_of(pair.left), place_of(pair.right)};
}

std::shared_ptr<Batch> tokenize_batch(Job& job, Hashes numbers, const candidates::Totals& totals,
                                      const Stages& stages) {
  assert(std::ranges::is_sorted(numbers));
  auto batch = std::make_shared<Batch>();
  batch->numbers = std::move(numbers);
  batch->submissions.resize(batch->numbers.size());
  stages.workers().for_each(batch->numbers.size(), [&](std::size_t at) {
    batch->submissions[at] = job.with_roles(batch->numbers[at]).submission;
  });
  fingerprint_all(job, *batch, stages);
  if (job.options.max_sharers == 0) return batch;
  std::vector<std::uint8_t> is_counted;
  for (const fingerprint::Outline& outline : batch->share_of(*job.results.get(kOutlines)))
    is_counted.push_back(outline.counts_for_rarity ? 1 : 0);
  candidates::exclude_common_runs(batch->fingerprinted, is_counted, job.options.max_sharers,
                                  job.plan.fingerprints, totals, stages);
  return batch;
}

std::shared_ptr<Batch> load_batch(Job& job, const Hashes& numbers, const Stages& stages) {
  if (job.parts() > 1) return tokenize_batch(job, numbers, totals_of(job), stages);
  if (!job.only_part) job.only_part = tokenize_batch(job, job.partition().parts[0], {}, stages);
  return job.only_part;
}

candidates::Totals totals_of(Job& job) {
  if (job.parts() == 1) return {};
  return
      [&job](const candidates::Topic& topic, const Vocabulary& items, candidates::Census& census) {
        const std::string phase = "tally-" + std::string(topic.round);
        const Result<candidates::TallyList> sums{phase, topic.name};
        census = {std::vector<candidates::Tally>(items.size())};
        for (std::size_t shard = 0; shard < job.parts() && items.size() > 0; ++shard)
          candidates::look_up(*job.results.get(sums, {shard}), items, census);
      };
}

Comparer& weigh(Job& job, Batch& batch, const candidates::Totals& totals,
                std::span<const std::uint8_t> ring_members, const Stages& stages) {
  const PerMedium<candidates::Population> populations{batch.share_of(job.populations().code),
                                                      batch.share_of(job.populations().prose)};
  return batch.comparer.emplace(batch.fingerprinted, populations, batch.share_of(ring_members),
                                totals, job.plan, stages);
}

}  // namespace kindred::pipeline
