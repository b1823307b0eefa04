#include "pipeline/job.h"

#include <tuple>

#include "pipeline/memory.h"
#include "pipeline/reading.h"
#include "pipeline/tuning.h"
#include "store/index_file.h"
#include "support/numbers.h"

namespace kindred::pipeline {

Job::Job(std::vector<std::string> named, const Options& chosen, std::string folder,
         std::uint32_t hash_mask)
    : paths(std::move(named)),
      options(chosen),
      work(std::move(folder)),
      plan(plan_for(chosen, hash_mask)),
      reader(make_reader(chosen.input, work.empty() ? intake::MachineFault::skips_file
                                                    : intake::MachineFault::throws_error)),
      results(work, working_memory(memory_of(chosen))) {
  // An index may lie in an input folder, and reading it as a submission would drop SQLite's locks
  // on it. So every index is marked as in use before any folder is read (support/live_index.h).
  for (const std::vector<std::string>* some : {&paths, &options.against}) {
    for (const std::string& path : *some) {
      if (store::looks_like_index(path)) live_indexes_.emplace_back(path);
    }
  }
}

const Inventory& Job::inventory() {
  return inventory_.get([&] { return results.take(kInventory); });
}

fingerprint::ExclusionRules Job::exclusions() {
  fingerprint::ExclusionRules rules{.quotes = options.exclude_quotes,
                                    .bibliography = options.exclude_bibliography};
  rules.base.add(tokenize::tokenize(inventory().base));
  return rules;
}

const fingerprint::ExclusionRules& Job::exclusions_with_starter() {
  return exclusions_with_starter_.get([&] {
    fingerprint::ExclusionRules rules = exclusions();
    rules.starter.add(tokenize::tokenize(*results.get(kStarterTexts)));
    return rules;
  });
}

const Partition& Job::partition() {
  return partition_.get([&] { return results.take(kPartition); });
}

bool Job::is_large_archive() { return parts() > 1 && partition().places.size() > kLargestClass; }

std::shared_ptr<const intake::TracedSubmission> Job::texts_at(const Place& place) {
  return results.get(place.texts(), place.slot);
}

intake::TracedSubmission Job::with_roles(std::uint32_t number) {
  intake::TracedSubmission traced = *texts_at(partition().places[number]);
  roles::record_roles(*results.get(kRoles, {.item = number}), traced.submission.files);
  return traced;
}

fingerprint::Outlines Job::outlines() {
  return outlines_.get([&] {
    std::vector<fingerprint::Outline> all = *results.get(kOutlines);
    const std::vector<TokenFigures> figures = gather(kTokenFigures);
    // Identical texts are duplicates only among students, or among sources. A student who hands in
    // a source's text has copied it, so the two must not be counted as one.
    std::map<std::tuple<std::uint64_t, bool, bool>, std::uint32_t> firsts;
    for (std::uint32_t number = 0; number < all.size(); ++number) {
      fingerprint::Outline& outline = all[number];
      outline.tokens = figures[number].tokens;
      outline.digest = figures[number].digest;
      if (figures[number].sameness == 0) continue;
      const auto [first, is_new] = firsts.try_emplace(
          {figures[number].sameness, outline.is_source, outline.counts_for_rarity}, number);
      if (!is_new) outline.duplicate_of = first->second;
    }
    return all;
  });
}

const PerMedium<candidates::Population>& Job::distinct() {
  return distinct_.get([&] {
    return PerMedium<candidates::Population>{candidates::population_of(outlines(), Medium::code),
                                             candidates::population_of(outlines(), Medium::prose)};
  });
}

std::vector<candidates::PairId> Job::source_takers() {
  return candidates::source_takers_in(*results.get(kSharedMaterial), outlines(), distinct().code);
}

const PerMedium<candidates::Population>& Job::populations() {
  return populations_.get([&] {
    Hashes takers;
    for (const candidates::PairId pair : source_takers()) takers.push_back(pair.left);
    return PerMedium<candidates::Population>{
        candidates::population_of(outlines(), Medium::code, takers), distinct().prose};
  });
}

candidates::PartIndex Job::index_of(std::size_t part, Medium medium) {
  candidates::PartIndex index{.numbers = partition().parts[part],
                              .prints = results.get(kFingerprints[medium], {part}),
                              .full_weight = candidates::rarity(2, distinct()[medium].count)};
  for (std::size_t shard = 0; shard < parts(); ++shard)
    index.shards.push_back(results.get(kExcerpts[medium], {shard, part}));
  return index;
}

const std::vector<std::uint8_t>& Job::ring_members() {
  return ring_members_.get([&] {
    std::vector<align::OwnWords> texts;
    for (const Measure& measure : gather(kMeasures)) texts.push_back(measure.own_words);
    std::vector<std::uint8_t> members = align::find_ring_members(texts, populations().prose);
    if (std::ranges::count(members, 1) == 0) members.clear();
    return members;
  });
}

std::vector<bool> Job::little_evidence() {
  std::vector<bool> all;
  for (const Measure& measure : gather(kMeasures))
    all.push_back(measure.little_evidence &&
                  (ring_members().empty() || ring_members()[all.size()] == 0));
  return all;
}

const score::Bar& Job::bar_of_bits() {
  return bar_of_bits_.get([&] {
    const std::vector<Measure> all = gather(kMeasures);
    std::vector<float> bits;
    for (std::size_t at = 0; at < all.size(); ++at) {
      if (populations().code.is_counted[at] != 0) bits.push_back(all[at].bits);
    }
    return score::bar_of_bits(bits.size(), median(bits));
  });
}

}  // namespace kindred::pipeline
