// To score a pair, both of its submissions (its sides) must be in memory. This file divides pairs
// into batches that fit, and loads a batch with all that comparing it needs.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "pipeline/comparer.h"
#include "pipeline/job.h"
#include "pipeline/phase_results.h"

namespace kindred::pipeline {

/// The submissions that these pairs name: sorted, each once.
std::vector<std::uint32_t> sides_of(std::span<const candidates::PairId> pairs);

/// Divides the pairs into sorted lists whose sides take no more memory than a part. Pairs with a
/// side in common stay together where they can, so that few submissions are loaded twice. Requires
/// sorted pairs.
std::vector<std::vector<candidates::PairId>> in_batches(const Partition& partition,
                                                        std::span<const candidates::PairId> pairs);

/// Some of a job's submissions, in memory with their tokens: a part, or the sides of some pairs.
/// Within the batch they are numbered from 0, in the job's order.
struct Batch {
  Hashes numbers;  ///< In the job.
  std::vector<Submission> submissions;
  std::vector<fingerprint::Fingerprinted>
      fingerprinted;                 ///< They refer to the texts in `submissions`.
  std::optional<Comparer> comparer;  ///< See comparer_for.

  /// Requires that the batch has both sides.
  [[nodiscard]] candidates::PairId local(candidates::PairId pair) const;
  [[nodiscard]] candidates::PairId in_job(candidates::PairId pair) const {
    return {numbers[pair.left], numbers[pair.right]};
  }

  /// Picks the batch's entries from a list that has one for every submission of the job, or none.
  template <class List>
  [[nodiscard]] auto share_of(const List& all) const {
    std::vector<typename List::value_type> own;
    for (std::size_t at = 0; at < numbers.size() && !all.empty(); ++at)
      own.push_back(all[numbers[at]]);
    return own;
  }

  /// The same for `is_counted`. The other figures stay those of the whole job.
  [[nodiscard]] candidates::Population share_of(const candidates::Population& all) const {
    return {share_of(all.is_counted), all.count, all.usual_size, all.sources};
  }
};

/// Reads and tokenizes these submissions. The totals are for `--max-sharers`. Requires sorted
/// numbers.
std::shared_ptr<Batch> tokenize_batch(Job& job, Hashes numbers, const candidates::Totals& totals,
                                      const Stages& stages);

/// Gives a batch that has at least these submissions, ready to be compared. In a job of one part
/// that is always the whole part, which is loaded only once.
std::shared_ptr<Batch> load_batch(Job& job, const Hashes& numbers, const Stages& stages);

inline std::shared_ptr<Batch> load_part(Job& job, std::size_t part, const Stages& stages) {
  return load_batch(job, job.partition().parts[part], stages);
}

inline std::shared_ptr<Batch> load_sides(Job& job, std::span<const candidates::PairId> pairs,
                                         const Stages& stages) {
  return job.only_part ? job.only_part : load_batch(job, sides_of(pairs), stages);
}

/// The sums that the phases of counting have left. A job of one part needs none.
candidates::Totals totals_of(Job& job);

/// Gives the batch a new Comparer. `ring_members` is by submission of the job, or empty.
Comparer& weigh(Job& job, Batch& batch, const candidates::Totals& totals,
                std::span<const std::uint8_t> ring_members, const Stages& stages);

/// The batch's Comparer, which is made if it has none yet. Requires that all counting is done.
inline Comparer& comparer_for(Job& job, Batch& batch, const Stages& stages) {
  return batch.comparer ? *batch.comparer
                        : weigh(job, batch, totals_of(job), job.ring_members(), stages);
}

}  // namespace kindred::pipeline
