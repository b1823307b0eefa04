// Finds material that many submissions have together, such as a leaked answer or a handout.
//
// Scores weigh what many have for little, so 20 students who paste one paragraph make no pair that
// stands out. This asks the other question: would the material stand out if only two had it?
//
// 1. find_stretches looks in each student's work for long stretches in which most fingerprints have
//    several holders. That proves nothing yet, since a row of idioms looks the same, each with its
//    own holders.
// 2. MaterialFinder looks the stretches up in every submission, and notes who has a long piece of
//    each. Where three or more have the same piece, they are its *members*.
// 3. The piece is weighed as if its members were two students. An idiom still has many holders
//    beside them, and weighs little. A copied paragraph has none, and weighs in full.
#pragma once

#include <span>
#include <vector>

#include "candidates/fingerprint_index.h"
#include "candidates/pair_id.h"
#include "support/vocabulary.h"

namespace kindred::candidates {

/// The fingerprints of one stretch of a student's work that have several holders, in order.
struct Stretch {
  std::uint32_t owner = 0;
  Hashes keys;
  Hashes positions;
};

struct SharedMaterial {
  Medium medium = Medium::code;
  std::uint32_t owner = 0;
  Hashes positions;  ///< Where its fingerprints start in the owner's tokens, in order.
  Hashes members;    ///< Sorted. They include the owner, and may include sources.
};

/// The stretches of one part's students.
std::vector<Stretch> find_stretches(const PartIndex& index, Medium medium,
                                    fingerprint::Outlines outlines, const Population& population);

class MaterialFinder {
 public:
  /// Takes the stretches of all parts. The other arguments must outlive it.
  MaterialFinder(std::vector<Stretch> stretches, Medium medium, fingerprint::Outlines outlines,
                 const Population& population);

  [[nodiscard]] bool has_stretches() const { return !stretches_.empty(); }

  /// Call it for each part, with the numbers of the part's submissions.
  void look_in(const PartFingerprints& prints, HashSpan numbers, const Workers& workers);

  [[nodiscard]] std::vector<SharedMaterial> materials() const;

 private:
  /// Some consecutive fingerprints of a stretch, most of which `holder` has.
  struct Piece {
    std::uint32_t holder = 0;
    Range prints;
  };

  void find_pieces(std::size_t stretch, const Lists& holders, HashSpan numbers);
  [[nodiscard]] bool is_substantial(HashSpan keys, HashSpan members) const;

  std::vector<Stretch> stretches_;  ///< Their keys are replaced by numbers in `keys_`.
  Medium medium_;
  fingerprint::Outlines outlines_;
  const Population& population_;
  Vocabulary keys_;
  Hashes holder_counts_;                    ///< By number in `keys_`.
  std::vector<std::vector<Piece>> pieces_;  ///< By stretch.
};

/// Pairs each student who has shared code with each source that has it too, unless the code seems
/// handed out. Sorted, each once.
std::vector<PairId> source_takers_in(std::span<const SharedMaterial> materials,
                                     fingerprint::Outlines outlines, const Population& programs);

}  // namespace kindred::candidates
