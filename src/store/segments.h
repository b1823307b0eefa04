#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "candidates/near_sources.h"
#include "store/bytes.h"
#include "store/sqlite.h"
#include "support/parallel.h"

namespace kindred::store {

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

struct SegmentMember {
  std::int64_t row = 0;  ///< In `submissions`.
  candidates::SourceSummary summary;
};

/// The postings of some submissions, written once and never changed.
struct StoredSegment {
  std::int64_t id = 0;
  unsigned bucket_bits = 0;
  std::size_t size = 0;  ///< In postings.
  std::vector<SegmentMember> members;
};

/// Is called with a key, and the segment's members that have it.
using PostingVisitor = std::function<void(std::uint32_t, std::span<const std::uint32_t>)>;

// The functions that read throw Damage if what is stored makes no sense.
std::vector<StoredSegment> read_segments(Database& index);
void visit_all_postings(Database& index, const StoredSegment& segment, const PostingVisitor& visit);

/// Reads only the buckets that could hold `keys`, which must be sorted.
void visit_postings(Database& index, const StoredSegment& segment, HashSpan keys,
                    const PostingVisitor& visit);

void write_segment(Database& index, std::span<const SegmentMember> members,
                   std::vector<Posting> postings, const Workers& workers);
void delete_segment(Database& index, std::int64_t id);

}  // namespace kindred::store
