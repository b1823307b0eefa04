#include "pipeline/phases/evidence.h"

#include <numeric>

#include "score/passage_holders.h"

namespace kindred::pipeline {

void EvidenceGatherer::for_each_batch(std::span<score::ScoredPair> pairs,
                                      std::span<const std::size_t> places, const Visit& visit) {
  std::vector<std::size_t> by_id(places.size());
  std::iota(by_id.begin(), by_id.end(), 0);
  std::ranges::sort(by_id, {}, [&](std::size_t at) { return pairs[places[at]].id; });
  std::vector<candidates::PairId> ids(by_id.size());
  std::ranges::transform(by_id, ids.begin(), [&](std::size_t at) { return pairs[places[at]].id; });

  const std::vector<std::vector<candidates::PairId>> batches = in_batches(job_.partition(), ids);
  for (std::size_t number = 0; number < batches.size(); ++number) {
    job_.results.release_memory();
    const auto batch = load_sides(job_, batches[number], silent_);
    std::vector<score::ScoredPair> own;
    std::vector<std::size_t> indexes;
    own.reserve(batches[number].size());
    for (const candidates::PairId id : batches[number]) {
      indexes.push_back(by_id[std::ranges::lower_bound(ids, id) - ids.begin()]);
      own.emplace_back(std::move(pairs[places[indexes.back()]])).id = batch->local(id);
    }
    visit(*batch, own, indexes);
    for (std::size_t at = 0; at < own.size(); ++at) {
      own[at].id = batches[number][at];
      pairs[places[indexes[at]]] = std::move(own[at]);
    }
    stages_.report_progress(number + 1, batches.size());
  }
}

void EvidenceGatherer::verify(std::span<score::ScoredPair> pairs,
                              std::span<const std::size_t> places, Depth depth) {
  std::vector<std::size_t> fresh(places.begin(), places.end());
  std::erase_if(fresh, [&](std::size_t place) { return samples_.contains(pairs[place].id); });
  for_each_batch(
      pairs, fresh, [&](Batch& batch, std::span<score::ScoredPair> own, auto /*indexes*/) {
        rejected_hash_hits_ += verify_code(own, depth, batch.fingerprinted, job_.plan, silent_);
        if (depth == Depth::any_passage) return;
        // Sampling now saves loading the batch once more.
        for (const score::ScoredPair& pair : own) samples_.try_emplace(batch.in_job(pair.id));
        silent_.for_each(job_.options.matches ? own.size() : 0, [&](std::size_t at) {
          for (const Medium medium : kMedia) {
            samples_.at(batch.in_job(own[at].id))[medium] = score::sample_passages(
                own[at].passages[medium], batch.fingerprinted[own[at].id.left].fingerprints[medium],
                batch.fingerprinted[own[at].id.right].fingerprints[medium]);
          }
        });
      });
}

void EvidenceGatherer::count_passage_holders(report::Comparison& comparison) {
  std::vector scratches(
      silent_.workers().size(),
      score::PassageHolders(comparison.ranked, comparison.cases, job_.outlines()));
  for (const Medium medium : kMedia) {
    Vocabulary wanted;
    for (const std::size_t place : comparison.shown) {
      assert(samples_.contains(comparison.ranked[place].id));
      Hashes& keys = samples_.at(comparison.ranked[place].id)[medium].values;
      wanted.add_all(keys, keys);
    }
    for (std::size_t part = 0; part < job_.parts() && wanted.size() > 0; ++part) {
      candidates::Lists holders = candidates::find_holders(
          *job_.results.get(kFingerprints[medium], {part}), wanted, true, silent_.workers());
      const HashSpan numbers = job_.partition().parts[part];
      for (std::uint32_t& holder : holders.values) holder = numbers[holder];
      silent_.for_each(comparison.shown.size(), [&](std::size_t at, unsigned worker) {
        score::ScoredPair& pair = comparison.ranked[comparison.shown[at]];
        const candidates::Lists& samples = samples_.at(pair.id)[medium];
        std::vector<HashSpan> lists;
        for (std::size_t passage = 0; passage < samples.size(); ++passage) {
          lists.clear();
          for (const std::uint32_t key : samples[passage]) lists.push_back(holders[key]);
          scratches[worker].add(pair.id, medium, lists, pair.passages[medium][passage]);
        }
      });
      stages_.report_progress(part + 1, job_.parts());
    }
  }
  samples_.clear();
}

std::vector<Pair> EvidenceGatherer::assemble(report::Comparison& comparison) {
  std::vector<Pair> shown(comparison.shown.size());
  const auto read = [&](std::size_t number) {
    const auto texts = job_.texts_at(job_.partition().places[number]);
    return std::shared_ptr<const Submission>(texts, &texts->submission);
  };
  for_each_batch(
      comparison.ranked, comparison.shown,
      [&](Batch& batch, std::span<score::ScoredPair> own, std::span<const std::size_t> indexes) {
        comparer_for(job_, batch, silent_).explain(own, job_.bar_of_bits().passage_bits, silent_);
        const score::TellTales tell_tales(own, batch.fingerprinted, job_.outlines(), read,
                                          job_.inventory().base, silent_.workers());
        std::vector<Pair> pairs = report::assemble_pairs(
            own, batch.submissions, batch.fingerprinted, tell_tales, job_.options.matches, silent_);
        for (std::size_t at = 0; at < pairs.size(); ++at) {
          Pair& pair = shown[indexes[at]] = std::move(pairs[at]);
          pair.left = batch.numbers[pair.left];
          pair.right = batch.numbers[pair.right];
          own[at].passages = {};
        }
      });
  return shown;
}

}  // namespace kindred::pipeline
