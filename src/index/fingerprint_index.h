#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "fingerprint/sample.h"
#include "index/ranker.h"
#include "index/rarity.h"
#include "index/vocabulary.h"

namespace kindred {

/// For each fingerprint of one medium, the samples that have it. Immutable once built.
class FingerprintIndex {
 public:
  /// The samples must outlive it.
  FingerprintIndex(std::span<const Sample> samples, Medium medium, const Voters& voters);

  /// Replaces `probes` with those fingerprints of a sample that another has too.
  void probes_of(std::uint32_t sample, std::vector<Probe>& probes) const;

  /// One over the weight of all of a sample's fingerprints.
  [[nodiscard]] float unit_share_of(std::uint32_t sample) const { return unit_shares_[sample]; }

  /// How many voters have the fingerprint.
  [[nodiscard]] std::uint32_t votes_for(std::uint32_t key) const;

 private:
  std::span<const Sample> samples_;
  Medium medium_;
  Vocabulary vocabulary_;
  std::vector<std::uint16_t> rarities_;
  std::vector<std::uint32_t> votes_;
  std::vector<std::uint32_t> numbers_;      ///< Of every sample's fingerprints, end to end.
  std::vector<std::size_t> first_numbers_;  ///< By sample.
  std::vector<std::uint32_t> holders_;      ///< Of every fingerprint, end to end.
  std::vector<std::uint32_t> first_holders_;
  std::vector<float> unit_shares_;
};

}  // namespace kindred
