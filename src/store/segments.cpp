// A segment is an inverted index over a batch of stored submissions, which are its members: for the
// key of a fingerprint, it tells which members have it.
//
// One SQLite row for each key would be large and slow. So keys are grouped into buckets by their
// first `bucket_bits` bits, and each bucket is one packed row of the table `postings`.
//
// The blob `members` gives, for each member in order: its row in `submissions`, its numbers of code
// and prose fingerprints, and its digest.
#include "store/segments.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <numeric>

namespace kindred::store {
namespace {

/// At most this many on average, so that a bucket fits in a page of SQLite and is quick to scan.
constexpr std::size_t kPostingsPerBucket = 256;
constexpr unsigned kMostBucketBits = 24;

std::uint32_t bucket_of(std::uint32_t key, unsigned bits) {
  return static_cast<std::uint32_t>(std::uint64_t{key} >> (32 - bits));
}

std::int64_t first_row_of(std::int64_t segment) { return segment * (std::int64_t{1} << 32U); }

}  // namespace

std::vector<StoredSegment> read_segments(Database& index) {
  constexpr std::int64_t kMostSegments = std::int64_t{1} << 30U;
  std::vector<StoredSegment> segments;
  Query row = index.query("SELECT id, bucket_bits, size, members FROM segments ORDER BY id");
  while (row.next()) {
    StoredSegment& segment =
        segments.emplace_back(StoredSegment{row.integer(0), static_cast<unsigned>(row.integer(1)),
                                            static_cast<std::size_t>(row.integer(2))});
    if (segment.bucket_bits > kMostBucketBits || segment.id < 0 || segment.id > kMostSegments) {
      throw Damage("a segment's header is out of range");
    }
    for (ByteReader bytes(row.bytes(3)); !bytes.done();) {
      segment.members.push_back({static_cast<std::int64_t>(bytes.number()),
                                 {{bytes.number32(), bytes.number32()}, bytes.number()}});
    }
  }
  return segments;
}

void visit_all_postings(Database& index, const StoredSegment& segment,
                        const PostingVisitor& visit) {
  std::vector<std::uint32_t> members;
  Query row = index.query("SELECT packed FROM postings WHERE key >= ? AND key < ? ORDER BY key",
                          first_row_of(segment.id), first_row_of(segment.id + 1));
  while (row.next()) {
    for (PostingReader reader(row.bytes(0), segment.members.size()); reader.next();) {
      reader.read_members(members);
      visit(reader.key(), members);
    }
  }
}

void visit_postings(Database& index, const StoredSegment& segment, HashSpan keys,
                    const PostingVisitor& visit) {
  assert(std::ranges::is_sorted(keys));
  std::vector<std::uint32_t> members;
  for (std::size_t at = 0; at < keys.size();) {
    const std::uint32_t bucket = bucket_of(keys[at], segment.bucket_bits);
    Query row =
        index.query("SELECT packed FROM postings WHERE key = ?", first_row_of(segment.id) + bucket);
    PostingReader reader(row.next() ? row.bytes(0) : "", segment.members.size());
    bool has_more = reader.next();
    for (; at < keys.size() && bucket_of(keys[at], segment.bucket_bits) == bucket; ++at) {
      while (has_more && reader.key() < keys[at]) has_more = reader.next();
      if (!has_more || reader.key() != keys[at]) continue;
      reader.read_members(members);
      visit(keys[at], members);
    }
  }
}

void write_segment(Database& index, std::span<const SegmentMember> members,
                   std::vector<Posting> postings, const Workers& workers) {
  const unsigned bits =
      std::min<unsigned>(std::bit_width(postings.size() / kPostingsPerBucket), kMostBucketBits);
  std::string listing;
  for (const auto& [row, summary] : members) {
    for (const std::uint64_t number :
         {static_cast<std::uint64_t>(row), std::uint64_t{summary.fingerprints.code},
          std::uint64_t{summary.fingerprints.prose}, summary.digest}) {
      put_number(listing, number);
    }
  }
  const std::int64_t id = index.integer(
      "INSERT INTO segments (bucket_bits, size, members) VALUES (?, ?, ?) RETURNING id", bits,
      std::ssize(postings), Blob{listing});

  // A counting sort by bucket. Afterwards, bucket b lies between starts[b] and starts[b + 1].
  std::vector<std::size_t> starts((std::size_t{1} << bits) + 2);
  for (const Posting posting : postings) ++starts[bucket_of(key_of(posting), bits) + 2];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Posting> by_bucket(postings.size());
  for (const Posting posting : postings)
    by_bucket[starts[bucket_of(key_of(posting), bits) + 1]++] = posting;
  postings = std::vector<Posting>();

  std::vector<std::string> packed(std::size_t{1} << bits);
  workers.for_each(packed.size(), [&](std::size_t bucket) {
    const auto some =
        std::span(by_bucket).subspan(starts[bucket], starts[bucket + 1] - starts[bucket]);
    std::ranges::sort(some);
    packed[bucket] = pack_postings(some);
  });
  for (std::size_t bucket = 0; bucket < packed.size(); ++bucket) {
    if (packed[bucket].empty()) continue;
    index.run("INSERT INTO postings VALUES (?, ?)",
              first_row_of(id) + static_cast<std::int64_t>(bucket), Blob{packed[bucket]});
  }
}

void delete_segment(Database& index, std::int64_t id) {
  index.run("DELETE FROM postings WHERE key >= ? AND key < ?", first_row_of(id),
            first_row_of(id + 1));
  index.run("DELETE FROM segments WHERE id = ?", id);
}

}  // namespace kindred::store
