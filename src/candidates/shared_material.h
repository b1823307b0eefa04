// Finds material that many submissions have together, such as a leaked answer or a handout.
//
// Scores weigh what many have for little, so 20 students who paste one paragraph make no pair that
// stands out. This asks the other question: would the material stand out if only two had it?
//
// 1. find_stretches looks in each student's work for long stretches in which most fingerprints have
//    several holders. That proves nothing yet, since a row of idioms looks the same, each with its
//    own holders.
// 2. find_materials looks the stretches up in every submission, and notes who has a long piece of
//    each. Where three or more have the same piece, they are its *members*.
// 3. The piece is weighed as if its members were two students. An idiom still has many holders
//    beside them, and weighs little. A copied paragraph has none, and weighs in full.
//
// The same steps run once for each of kMaterialSearches.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "candidates/fingerprint_index.h"
#include "candidates/pair_id.h"

namespace kindred::candidates {

/// The fingerprints of one stretch of a student's work that have several holders, in order.
struct Stretch {
  std::uint32_t owner = 0;
  Hashes keys;
  Hashes positions;
};

/// Something that many have: who, and where one of them has it.
struct SharedMaterial {
  Medium medium = Medium::code;
  std::uint32_t owner = 0;
  Hashes positions;  ///< Where its fingerprints start in the owner's tokens, in order.
  Hashes members;    ///< Sorted. They include the owner, and may include sources.
  MaterialKind kind = MaterialKind::passage;
  std::uint32_t file = 0;  ///< A whole file has its number in place of `positions`.
};

/// The stretches of one part's students.
std::vector<Stretch> find_stretches(const PartIndex& index, const MaterialSearch& search,
                                    fingerprint::Outlines outlines, const Population& population);

using PartReader = std::function<std::shared_ptr<const PartFingerprints>(std::size_t part)>;

/// Takes the stretches of all parts, and the numbers of each part's submissions. It reads the parts
/// one at a time.
std::vector<SharedMaterial> find_materials(std::vector<Stretch> stretches,
                                           const MaterialSearch& search,
                                           std::span<const Hashes> parts, const PartReader& read,
                                           fingerprint::Outlines outlines,
                                           const Population& population, const Workers& workers);

/// Pairs each student who has shared code with each source that has it too, unless the code seems
/// handed out. Sorted, each once.
std::vector<PairId> source_takers_in(std::span<const SharedMaterial> materials,
                                     fingerprint::Outlines outlines, const Population& programs);

}  // namespace kindred::candidates
