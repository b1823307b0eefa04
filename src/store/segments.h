#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "candidates/near_sources.h"
#include "store/postings.h"
#include "store/sqlite.h"
#include "support/parallel.h"

namespace kindred {

struct SegmentMember {
  std::int64_t row = 0;  ///< In `submissions`.
  SourceSummary summary;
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

}  // namespace kindred
