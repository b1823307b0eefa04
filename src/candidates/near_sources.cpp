#include "candidates/near_sources.h"

#include <algorithm>
#include <mutex>
#include <tuple>
#include <utility>

#include "candidates/rarity.h"
#include "candidates/tuning.h"

namespace kindred::candidates {

SourceSummary SourceSummary::of(const fingerprint::Fingerprinted& submission,
                                std::span<const File> files) {
  return {{static_cast<std::uint32_t>(submission.fingerprints.code.size()),
           static_cast<std::uint32_t>(submission.fingerprints.prose.size())},
          fingerprint::digest_of(files)};
}

NearSourceFinder::NearSourceFinder(std::span<const fingerprint::Fingerprinted> students,
                                   std::span<Nearness> nearness, std::uint64_t most_holders)
    : students_(students), nearness_(nearness), room_(most_holders), longest_(nearness.size()) {
  for (const fingerprint::Fingerprinted& student : students) {
    Hashes keys = student.keys();
    wanted_.add_all(keys, keys);
  }
  holders_.resize(wanted_.size());
  counts_.resize(wanted_.size());
}

void NearSourceFinder::add(std::uint32_t list, std::uint32_t source) {
  nearness_[source] = std::max(nearness_[source], Nearness::related);
  // When memory runs out, the longest lists go. They say least about who is near.
  while (room_ == 0 && longest_ > 0) {
    longest_ /= 2;
    for (Hashes& holders : holders_) {
      if (holders.size() > longest_) room_ += std::exchange(holders, Hashes()).size();
    }
  }
  if (++counts_[list] <= longest_) {
    holders_[list].push_back(source);
    --room_;
  } else {
    room_ += std::exchange(holders_[list], Hashes()).size();
  }
}

void NearSourceFinder::add_source(std::uint32_t source, HashSpan keys) {
  for (const std::uint32_t key : keys) wanted_.prefetch(key);
  for (const std::uint32_t key : keys) {
    if (const auto list = wanted_.find(key)) add(*list, source);
  }
}

void NearSourceFinder::add_holders(std::uint32_t key, HashSpan sources, std::uint32_t offset) {
  const std::uint32_t list = wanted_.find(key).value_or(0);
  for (const std::uint32_t source : sources) add(list, offset + source);
}

std::span<const Estimate> NearSourceFinder::nearest_to(const fingerprint::Fingerprints& prints,
                                                       Medium medium,
                                                       std::span<const SourceSummary> summaries,
                                                       std::size_t count, Ranker& ranker) const {
  std::vector<Probe> probes;
  float mass = 0;
  for (const fingerprint::Fingerprint print : prints) {
    const std::uint32_t list = wanted_.find(print.hash).value_or(0);
    const std::uint32_t weight = rarity(counts_[list], summaries.size());
    mass += static_cast<float>(weight);
    if (!holders_[list].empty()) probes.push_back({holders_[list], print.position, weight});
  }
  const std::span<Estimate> estimates = ranker.tally(probes, medium, false);
  if (medium == Medium::code) {
    for (auto& [source, value] : estimates) {
      // The weight of all a source's fingerprints is not known, so it is guessed from their number.
      const auto size = static_cast<float>(summaries[source].fingerprints.code);
      value = blend_shares(value / mass, value / (mass * size / static_cast<float>(prints.size())));
    }
  }
  const std::span<Estimate> nearest = estimates.first(std::min(count, estimates.size()));
  // Ties go by content, so the order in which sources were stored does not matter.
  std::ranges::partial_sort(estimates, nearest.end(), {}, [&](const Estimate& estimate) {
    return std::tuple(-estimate.value, summaries[estimate.other].digest, estimate.other);
  });
  return nearest;
}

void NearSourceFinder::mark_nearest(std::span<const SourceSummary> summaries,
                                    std::size_t all_students, const Stages& stages) {
  std::vector<Ranker> rankers(stages.workers().size(), Ranker(summaries.size()));
  std::mutex marking;
  stages.for_each(students_.size(), [&](std::size_t at, unsigned worker) {
    for (const Medium medium : kMedia) {
      const std::size_t count = std::max(kNearEach[medium], kNearOverall / all_students);
      const std::span<const Estimate> nearest =
          nearest_to(students_[at].fingerprints[medium], medium, summaries, count, rankers[worker]);
      const std::scoped_lock lock(marking);
      for (const Estimate source : nearest) nearness_[source.other] = Nearness::near;
    }
  });
}

}  // namespace kindred::candidates
