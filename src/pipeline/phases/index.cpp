// `index` tokenizes one part, and sends its fingerprints to their shards. `join` then finds who has
// the fingerprints of one shard. candidates/fingerprint_index.h explains the two.
#include "pipeline/batch.h"
#include "pipeline/memory.h"
#include "pipeline/phases/phases.h"
#include "pipeline/tuning.h"
#include "report/assemble.h"
#include "support/hash.h"
#include "support/utf8.h"

namespace kindred::pipeline {
namespace {

TokenFigures figures_of(const fingerprint::Fingerprinted& tokens, const Submission& submission) {
  // Rarity counts submissions with equal digests once. With a digest of the prose alone, a README
  // that everyone kept would have one holder and look rare. So the digest covers the code too.
  return {.tokens = {tokens.code.own_size(), tokens.prose.own_size()},
          .digest = hash64(tokens.code.spellings) + hash64(tokens.prose.symbols),
          .sameness = fingerprint::sameness_of(submission.files),
          .all_tokens = std::size_t{tokens.code.size()} + tokens.prose.size(),
          .fingerprints = tokens.fingerprints.code.size() + tokens.fingerprints.prose.size()};
}

void describe_part(Job& job, std::size_t part, const Batch& batch, const Workers& workers) {
  std::vector<TokenFigures> figures(batch.numbers.size());
  std::vector<Submission> described(batch.numbers.size());
  workers.for_each(figures.size(), [&](std::size_t at) {
    figures[at] = figures_of(batch.fingerprinted[at], batch.submissions[at]);
    described[at] = batch.submissions[at];
    report::describe(batch.fingerprinted[at], described[at]);
    if (!described[at].exclusions.empty()) {
      for (const File& file : described[at].files)
        figures[at].lengths.push_back(static_cast<std::uint32_t>(count_code_points(file.text)));
    }
    drop_texts(described[at]);
  });
  job.results.put(kTokenFigures, {part}, std::move(figures));
  job.results.put(kDescribed, {part}, std::move(described));
}

void send_fingerprints(Job& job, std::size_t part, const Batch& batch, const Workers& workers) {
  for (const Medium medium : kMedia) {
    candidates::PartFingerprints prints =
        candidates::fingerprints_of(batch.fingerprinted, medium, workers);
    std::vector<candidates::Lists> shards =
        candidates::split_fingerprints(prints.keys, job.parts());
    for (std::size_t shard = 0; shard < shards.size(); ++shard)
      job.results.put(kShardKeys[medium], {part, shard}, std::move(shards[shard]));
    job.results.put(kFingerprints[medium], {part}, std::move(prints));
  }
}

void join_medium(Job& job, std::size_t shard, Medium medium) {
  const std::vector<Hashes>& parts = job.partition().parts;
  candidates::Lists keys = job.results.take(kShardKeys[medium], {0, shard});
  Hashes owners = parts[0];
  for (std::size_t part = 1; part < parts.size(); ++part) {
    const candidates::Lists more = job.results.take(kShardKeys[medium], {part, shard});
    for (std::size_t at = 0; at < more.size(); ++at) keys.add(more[at]);
    owners.insert(owners.end(), parts[part].begin(), parts[part].end());
  }
  const candidates::Population& population = job.distinct()[medium];
  candidates::FingerprintIndex index =
      candidates::index_fingerprints(std::move(keys), owners, population);
  if (parts.size() == 1) return job.results.put(kExcerpts[medium], {}, std::move(index));

  if (job.is_large_archive()) {
    candidates::shorten_lists(index, kHoldersPerFingerprint[medium] * index.lists.values.size(),
                              parts.size(), job.outlines(), population);
  }
  Range submissions;
  for (std::size_t part = 0; part < parts.size(); ++part) {
    submissions = {submissions.end,
                   static_cast<std::uint32_t>(submissions.end + parts[part].size())};
    job.results.put(kExcerpts[medium], {shard, part}, candidates::excerpt_of(index, submissions));
  }
}

}  // namespace

void index_part(Job& job, std::size_t number, const Stages& stages) {
  const auto batch = load_part(job, number, stages);
  stages.workers().together({
      [&] { send_fingerprints(job, number, *batch, stages.workers()); },
      [&] { describe_part(job, number, *batch, stages.workers()); },
  });
}

void join_shard(Job& job, std::size_t number, const Stages& stages) {
  stages.workers().for_each(kMedia.size(),
                            [&](std::size_t at) { join_medium(job, number, kMedia.at(at)); });
}

}  // namespace kindred::pipeline
