#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <vector>

#include "index/fingerprint_index.h"
#include "support/stages.h"

namespace kindred {

/// Two samples, the lower number first.
struct Couple {
  std::uint32_t left = 0;
  std::uint32_t right = 0;

  static Couple of(std::uint32_t a, std::uint32_t b) { return a < b ? Couple{a, b} : Couple{b, a}; }
  auto operator<=>(const Couple&) const = default;
};

/// Whether a run compares these two at all.
bool may_pair(const Sample& a, const Sample& b);

struct Candidates {
  std::vector<Couple> couples;  ///< Sorted, each once.
  std::size_t sharing = 0;      ///< Couples that were seen to share a fingerprint.
  bool complete = true;         ///< `couples` holds every one that does.
};

/// The couples that could be among the `top` best (0 for all) or be a sample's closest partner.
/// `substance` scales a sample's estimates as it will scale its scores. Requires that sources
/// come after submissions.
Candidates propose_candidates(std::span<const Sample> samples, Medium medium,
                              const FingerprintIndex& index, std::span<const float> substance,
                              std::size_t top, const Stages& stages);

}  // namespace kindred
