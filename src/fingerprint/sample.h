#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "fingerprint/base_material.h"
#include "fingerprint/fingerprint.h"
#include "kindred/input.h"
#include "tokenize/work.h"

namespace kindred {

/// What to leave out of every submission.
struct Omissions {
  BaseMaterial base;
  bool quotes = false;
  bool bibliography = false;
};

/// A submission that is ready to be compared. Like Work, it refers to the files' texts.
struct Sample : Work {
  Sequence structure;
  PerMedium<Fingerprints> fingerprints;
  std::string origin;  ///< Two samples with the same one are one student's, and never a pair.
  std::optional<std::uint32_t> twin;  ///< An earlier sample with the very same texts.
  bool is_source = false;
  bool counts_for_rarity = true;

  [[nodiscard]] const TokenStream& stream(Medium medium) const {
    return medium == Medium::code ? static_cast<const TokenStream&>(code) : prose;
  }
  TokenStream& stream(Medium medium) {
    return medium == Medium::code ? static_cast<TokenStream&>(code) : prose;
  }

  /// Call it again after leaving tokens out.
  void take_fingerprints(const FingerprintSettings& settings);

  /// The hashes of all its fingerprints.
  [[nodiscard]] Hashes keys() const;
};

Sample make_sample(std::span<const File> files, const FingerprintSettings& settings,
                   const Omissions& omissions = {});

/// Whether both would give the same sample.
bool have_same_texts(std::span<const File> a, std::span<const File> b);

/// Equal for submissions with equal texts, whatever their names.
std::uint64_t digest_of(std::span<const File> files);

}  // namespace kindred
