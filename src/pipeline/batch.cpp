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

std::vector<std::uint8_t> Batch::sharers(Job& job) const {
  std::vector<std::uint8_t> is_counted;
  for (const fingerprint::Outline& outline : share_of(*job.results.get(kOutlines)))
    is_counted.push_back(outline.counts_for_rarity ? 1 : 0);
  return is_counted;
}

std::shared_ptr<Batch> tokenize_batch(Job& job, Hashes numbers, const Stages& stages) {
  assert(std::ranges::is_sorted(numbers));
  auto batch = std::make_shared<Batch>();
  batch->numbers = std::move(numbers);
  batch->submissions.resize(batch->numbers.size());
  stages.workers().for_each(batch->numbers.size(), [&](std::size_t at) {
    batch->submissions[at] = job.with_roles(batch->numbers[at]).submission;
  });
  fingerprint_all(job, *batch, stages);
  return batch;
}

std::shared_ptr<Batch> load_batch(Job& job, const Hashes& numbers, const Stages& stages) {
  if (job.only_part) return job.only_part;
  const bool is_only_part = job.parts() == 1;
  auto batch = tokenize_batch(job, is_only_part ? job.partition().parts[0] : numbers, stages);
  if (job.options.max_sharers > 0) {
    candidates::exclude_common_runs(batch->fingerprinted, batch->sharers(job),
                                    job.options.max_sharers, job.plan.fingerprints,
                                    totals_from(job, {"tally-sharers"}), stages);
  }
  if (is_only_part) job.only_part = batch;
  return batch;
}

candidates::Totals totals_from(Job& job, std::vector<std::string_view> phases) {
  if (job.parts() == 1) return {};
  return {job.parts(),
          [&job, phases = std::move(phases)](const candidates::Topic& topic, std::size_t shard) {
            for (const std::string_view phase : phases) {
              const Result<candidates::TallyList> sums{phase, topic.name};
              if (job.results.count(sums, shard) > 0) return job.results.get(sums, {shard});
            }
            return std::make_shared<const candidates::TallyList>();
          }};
}

candidates::Totals final_totals(Job& job) {
  return job.ring_members().empty() ? totals_from(job, {"tally"})
                                    : totals_from(job, {"tally", "tally-rings"});
}

Comparer& comparer_for(Job& job, Batch& batch, const candidates::Totals& totals,
                       const Stages& stages) {
  if (batch.comparer) return *batch.comparer;
  const PerMedium<candidates::Population> populations{batch.share_of(job.populations().code),
                                                      batch.share_of(job.populations().prose)};
  return batch.comparer.emplace(batch.fingerprinted, populations, totals, job.plan, stages);
}

}  // namespace kindred::pipeline
