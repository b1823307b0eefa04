// For each fingerprint of one medium, the submissions that have it.
//
// The fingerprints of an archive do not fit in memory, so they are divided by hash into shards.
// Each part sends its fingerprints to their shards (split_fingerprints). One step indexes each
// shard (index_fingerprints), and sends every part only the lists that it needs (excerpt_of). The
// part reads those side by side (PartIndex). No part is compared with another, so the work grows
// with the text and not with its square. A class is one part and one shard.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "candidates/lists.h"
#include "candidates/ranker.h"
#include "candidates/rarity.h"
#include "fingerprint/fingerprinted.h"
#include "support/parallel.h"
#include "support/vocabulary.h"

namespace kindred::candidates {

/// What a fingerprint can show about material that many have.
enum class PrintKind : std::uint8_t {
  gram,
  stem_pair,
  other,  ///< Nothing: it has no place in the text, or the student has not composed it.
  /// No fingerprint, but what an essay speaks of in one of its parts. Themes propose the pairs that
  /// may be rewordings. They follow the fingerprints of their submission.
  theme,
};

/// The fingerprints of a part's submissions.
struct PartFingerprints {
  Lists keys;        ///< By submission.
  Hashes positions;  ///< One for each of `keys.values`, as are `kinds`.
  std::vector<PrintKind> kinds;

  /// Those of the submission's fingerprints, without its themes.
  [[nodiscard]] std::span<const PrintKind> kinds_at(std::size_t place) const {
    const auto all = std::span(kinds).subspan(keys.starts[place], keys[place].size());
    return {all.begin(), std::ranges::partition_point(
                             all, [](PrintKind kind) { return kind != PrintKind::theme; })};
  }
};

PartFingerprints fingerprints_of(std::span<const fingerprint::Fingerprinted> submissions,
                                 Medium medium, const Workers& workers);

/// For each wanted key, the places of the part's submissions that have it. Unlike an index, which
/// may have shortened its lists, this names them all.
Lists find_holders(const PartFingerprints& prints, const Vocabulary& wanted, bool of_any_kind,
                   const Workers& workers);

/// For each shard, the keys of each submission that fall in it.
std::vector<Lists> split_fingerprints(const Lists& keys, std::size_t shards);

struct FingerprintIndex {
  Lists lists;      ///< By submission: for each of its fingerprints, the number of its holder list.
  Lists holders;    ///< By that number, as are the rest.
  Hashes weights;   ///< The fingerprint's rarity.
  Hashes unlisted;  ///< How many holders shorten_lists left out.
};

/// List i of `keys` belongs to the submission with the number `owners[i]`.
FingerprintIndex index_fingerprints(Lists keys, HashSpan owners, const Population& population);

/// Cuts the longest holder lists down to their first few, until sending each list to all the
/// `parts` that need it comes to at most `budget` holders.
void shorten_lists(FingerprintIndex& index, std::size_t budget, std::size_t parts,
                   fingerprint::Outlines outlines, const Population& population);

/// The index as far as it concerns these of its submissions.
FingerprintIndex excerpt_of(const FingerprintIndex& index, Range submissions);

/// Who has the fingerprints of one part's submissions, in the whole job. Thread-safe.
struct PartIndex {
  HashSpan numbers;  ///< Of the part's submissions, in order.
  std::shared_ptr<const PartFingerprints> prints;
  std::vector<std::shared_ptr<const FingerprintIndex>> shards;
  std::uint16_t full_weight = 1;  ///< That of a fingerprint which only two have.

  /// Where a submission stands in the part, if it does.
  [[nodiscard]] std::optional<std::size_t> place_of(std::uint32_t submission) const;

  /// Replaces `probes` with the submission's fingerprints, or its themes, that have at least
  /// `least` holders.
  void all_probes_at(std::size_t place, std::vector<Probe>& probes, unsigned least = 0,
                     bool of_themes = false) const;

  /// Replaces `probes` with those fingerprints of a submission that another one has too. Requires a
  /// submission of this part.
  void probes_of(std::uint32_t submission, std::vector<Probe>& probes,
                 bool of_themes = false) const;

  /// The weight of all the fingerprints of the part's submission at this place.
  [[nodiscard]] std::uint64_t weight_at(std::size_t place) const;
};

}  // namespace kindred::candidates
