#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "fingerprint/base_material.h"
#include "fingerprint/fingerprint.h"
#include "kindred/input.h"
#include "tokenize/tokenized.h"

namespace kindred {

/// What to exclude from every submission.
struct ExclusionRules {
  BaseMaterial base;
  bool quotes = false;
  bool bibliography = false;
};

/// A submission that is ready to be compared. Like Tokenized, it refers to the files' texts.
struct Fingerprinted : Tokenized {
  Sequence structure;
  PerMedium<Fingerprints> fingerprints;
  /// The place of an earlier submission in the same batch that has the very same texts. What is
  /// worked out for that one serves for this one too.
  std::optional<std::uint32_t> duplicate_of;
  bool is_source = false;

  /// Call it again whenever tokens have been excluded.
  void take_fingerprints(const FingerprintSettings& settings);

  /// The hashes of all its fingerprints.
  [[nodiscard]] Hashes keys() const;
};

Fingerprinted fingerprint_files(std::span<const File> files, const FingerprintSettings& settings,
                                const ExclusionRules& rules = {});

/// Whether both would give the same tokens.
bool have_same_texts(std::span<const File> a, std::span<const File> b);

/// A hash of all that have_same_texts compares. It is 0 for files with pages or cells, which
/// have_same_texts never calls the same.
std::uint64_t sameness_of(std::span<const File> files);

/// Equal for submissions with equal texts, whatever their names.
std::uint64_t digest_of(std::span<const File> files);

}  // namespace kindred
