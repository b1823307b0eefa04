// The Rabin-Karp hash of a k-gram s[0..k) is the sum of s[i] * kHashBase^(k-1-i), modulo 2^32,
// passed through a bijective mix so that its order looks random.
#pragma once

#include <cstdint>

#include "support/basics.h"

namespace kindred::fingerprint {

inline constexpr std::uint32_t kHashBase = 0x9E3779B1;
inline constexpr std::uint32_t kHashMixer = 0x85EBCA6B;

constexpr std::uint32_t finish_hash(std::uint32_t sum) {
  const std::uint32_t mixed = (sum ^ (sum >> 15U)) * kHashMixer;
  return mixed ^ (mixed >> 13U);
}

/// Replaces `out` with the hash of each k-gram, in order. Requires k > 0.
void hash_grams(HashSpan symbols, unsigned k, Hashes& out);

}  // namespace kindred::fingerprint
