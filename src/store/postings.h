#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "store/bytes.h"

namespace kindred {

/// A posting says that one submission has one fingerprint. Its high half is the fingerprint's key,
/// and its low half is the submission's place among the members of the segment.
using Posting = std::uint64_t;

constexpr Posting make_posting(std::uint32_t key, std::uint32_t member) {
  return Posting{key} << 32U | member;
}
constexpr std::uint32_t key_of(Posting posting) {
  return static_cast<std::uint32_t>(posting >> 32U);
}
constexpr std::uint32_t member_of(Posting posting) { return static_cast<std::uint32_t>(posting); }

/// The postings must be sorted.
std::string pack_postings(std::span<const Posting> postings);

/// Walks a packed bucket in order of key. Throws Damage.
class PostingReader {
 public:
  PostingReader(std::string_view packed, std::size_t members) : bytes_(packed), members_(members) {}

  bool next();
  [[nodiscard]] std::uint32_t key() const { return key_; }

  /// Replaces `members` with those that have the current key.
  void read_members(std::vector<std::uint32_t>& members) const;

 private:
  ByteReader bytes_;
  std::size_t members_;
  std::uint32_t key_ = 0;
  std::string_view list_;
};

}  // namespace kindred
