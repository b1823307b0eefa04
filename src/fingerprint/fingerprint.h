#pragma once

#include <cstdint>
#include <vector>

#include "fingerprint/tuning.h"
#include "support/basics.h"
#include "tokenize/code/structure.h"
#include "tokenize/tokens.h"

namespace kindred::fingerprint {

/// Raise it whenever the same text would give other fingerprints. Stored indexes then rebuild
/// theirs.
inline constexpr int kFingerprintVersion = 4;

/// A run of k + w - 1 tokens that two submissions share gives them a common fingerprint.
struct Winnowing {
  unsigned k = 1;
  unsigned w = 1;

  [[nodiscard]] unsigned guarantee() const { return k + w - 1; }
  bool operator==(const Winnowing&) const = default;
};

struct FingerprintSettings {
  Winnowing code{kCodeGram, kCodeWindow};
  Winnowing prose{kProseGram, kProseWindow};
  std::uint32_t hash_mask = ~0U;  ///< Tests narrow it to force collisions.
  bool operator==(const FingerprintSettings&) const = default;
};

struct Fingerprint {
  std::uint32_t hash = 0;  ///< From index_key.
  /// The number of its first token. A fingerprint of the structure, or of the whole submission, has
  /// a position beyond the last token.
  std::uint32_t position : 31 = 0;
  std::uint32_t is_stem_pair : 1 = 0;  ///< Otherwise it is a gram.
};

/// Each hash occurs once. For prose they are in the order of the text.
using Fingerprints = std::vector<Fingerprint>;

/// The key under which an index files a hash. Its lowest bit is the medium, so a fingerprint of
/// code never equals one of prose.
constexpr std::uint32_t index_key(std::uint32_t hash, Medium medium, std::uint32_t hash_mask) {
  return (hash & hash_mask & ~1U) | static_cast<std::uint32_t>(medium);
}

/// Code is fingerprinted twice: as it stands, and as its structure, in which equivalent forms such
/// as `for` and `while` loops are written alike.
Fingerprints fingerprint(const tokenize::CodeTokens& code, const tokenize::Sequence& structure,
                         const FingerprintSettings& settings);

/// Prose gets the winnowed grams of its words, and also one fingerprint for every two neighbouring
/// stems in either order. Those survive rewording: "rising prices" and "the prices rise" share one.
Fingerprints fingerprint(const tokenize::ProseTokens& prose, const FingerprintSettings& settings);

/// Robust winnowing (Schleimer, Wilkerson and Aiken, 2003): the position of a least hash in every
/// window of `w`. A tie keeps the previous choice, or else takes the rightmost. Fewer than `w`
/// hashes make one window. Replaces `positions`. Requires w > 0.
void winnow(HashSpan hashes, unsigned w, std::vector<std::uint32_t>& positions);

}  // namespace kindred::fingerprint
