// An index of past terms may hold a million sources, nearly all about other assignments. A run
// compares only those that are nearest to its students, and measures rarity among those too: they
// show what is common in this kind of work, which the whole archive would not.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "candidates/ranker.h"
#include "fingerprint/fingerprinted.h"
#include "support/stages.h"
#include "support/vocabulary.h"

namespace kindred::candidates {

/// What is known of a source without reading it.
struct SourceSummary {
  PerMedium<std::uint32_t> fingerprints;  ///< How many.
  std::uint64_t digest = 0;               ///< From digest_of.

  static SourceSummary of(const fingerprint::Fingerprinted& submission,
                          std::span<const File> files);
};

/// A `related` source shares a fingerprint with a student. A `near` one is among a student's best.
enum class Nearness : std::uint8_t { unrelated, related, near };

/// Finds the near sources of some students. Tell it which sources have the students' fingerprints,
/// then call mark_nearest.
class NearSourceFinder {
 public:
  /// `nearness` has an entry for each source, which the finder may raise but never lowers. To bound
  /// memory, its holder lists have at most `most_holders` entries in all. Both spans must outlive
  /// it.
  NearSourceFinder(std::span<const fingerprint::Fingerprinted> students,
                   std::span<Nearness> nearness, std::uint64_t most_holders);

  /// The students' fingerprints.
  [[nodiscard]] Hashes keys() const { return wanted_.hashes(); }

  void add_source(std::uint32_t source, HashSpan keys);
  void add_holders(std::uint32_t key, HashSpan sources, std::uint32_t offset);

  /// The fewer students the whole run has, the more sources each gets.
  void mark_nearest(std::span<const SourceSummary> summaries, std::size_t all_students,
                    const Stages& stages);

 private:
  void add(std::uint32_t list, std::uint32_t source);
  [[nodiscard]] std::span<const Estimate> nearest_to(const fingerprint::Fingerprints& prints,
                                                     Medium medium,
                                                     std::span<const SourceSummary> summaries,
                                                     std::size_t count, Ranker& ranker) const;

  std::span<const fingerprint::Fingerprinted> students_;
  std::span<Nearness> nearness_;
  Vocabulary wanted_;
  std::vector<Hashes> holders_;  ///< By number in `wanted_`. Empty if longer than `longest_`.
  Hashes counts_;                ///< The full lengths of those lists.
  std::uint64_t room_;
  std::size_t longest_;
};

}  // namespace kindred::candidates
