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
  /// An earlier one in memory with the very same texts, whose results serve for this one too.
  std::optional<std::uint32_t> duplicate_of;
  bool is_source = false;

  /// Call it again after leaving tokens out.
  void take_fingerprints(const FingerprintSettings& settings);

  /// The hashes of all its fingerprints.
  [[nodiscard]] Hashes keys() const;
};

Fingerprinted fingerprint_files(std::span<const File> files, const FingerprintSettings& settings,
                                const ExclusionRules& rules = {});

/// Whether both would give the same tokens.
bool have_same_texts(std::span<const File> a, std::span<const File> b);

/// A hash of what have_same_texts compares, or 0 for files that are never the same.
std::uint64_t sameness_of(std::span<const File> files);

/// Equal for submissions with equal texts, whatever their names.
std::uint64_t digest_of(std::span<const File> files);

}  // namespace kindred
