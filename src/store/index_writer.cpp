// The postings of new work gather in memory, and are written out as a segment (see segments.cpp)
// when there are enough of them, or at the commit.
//
// A segment is never changed in place. At the commit, an old segment is read back and merged into
// the new one if a submission in it was deleted, or if it is at most twice the new one's size. So
// even if work is added one submission at a time, the sizes of the segments grow geometrically and
// there are few of them, as in a log-structured merge tree.
#include "store/index_writer.h"

#include <algorithm>

#include "store/index_file.h"
#include "store/stored_text.h"
#include "support/hash.h"

namespace kindred::store {
namespace {

/// In postings. A segment is built in memory, where this many take 128 MiB.
constexpr std::size_t kLargestSegment = 16U << 20U;

/// What is stored for one submission. It is computed on many threads, and then written on one.
struct Prepared {
  std::int64_t checksum = 0;
  std::int64_t bytes = 0;
  std::string content;
  candidates::SourceSummary summary;
  Hashes keys;
};

Prepared prepare(const std::vector<File>& files) {
  const std::string serialized = serialize_files(files);
  const fingerprint::Fingerprinted fingerprinted = fingerprint::fingerprint_files(files, {});
  Prepared prepared{static_cast<std::int64_t>(hash64(serialized)), 0, compress(serialized),
                    candidates::SourceSummary::of(fingerprinted, files), fingerprinted.keys()};
  for (const File& file : files) prepared.bytes += std::ssize(file.text);
  return prepared;
}

std::vector<std::int64_t> rows_of(Query query) {
  std::vector<std::int64_t> rows;
  while (query.next()) rows.push_back(query.integer(0));
  return rows;
}

}  // namespace

IndexWriter::IndexWriter(const std::string& path, const Stages& stages, const FileUpdater& upgrade)
    : stages_(stages), index_(open_index(path, Database::Access::write)) {
  if (!has_fingerprints_for(index_, {}))
    reporting_damage(index_, [&] { rebuild_fingerprints(upgrade); });
}

void IndexWriter::rebuild_fingerprints(const FileUpdater& upgrade) {
  constexpr std::size_t kBatch = 1024;
  index_.execute("DELETE FROM postings; DELETE FROM segments");
  record_fingerprint_settings(index_, {});
  const auto rows = rows_of(index_.query("SELECT id FROM submissions ORDER BY id"));
  for (std::size_t first = 0; first < rows.size(); first += kBatch) {
    const auto some = std::span(rows).subspan(first, std::min(kBatch, rows.size() - first));
    std::vector<std::vector<File>> texts;
    for (const std::int64_t row : some) texts.push_back(stored_files(index_, row));
    std::vector<Prepared> prepared(some.size());
    stages_.for_each(some.size(), [&](std::size_t at) {
      if (upgrade) upgrade("", texts[at]);
      prepared[at] = prepare(texts[at]);
    });
    for (std::size_t at = 0; at < some.size(); ++at) {
      if (index_.integer(
              "UPDATE submissions SET checksum = ?1 WHERE id = ?2 AND checksum != ?1 RETURNING 1",
              prepared[at].checksum, some[at]) != 0) {
        index_.run("UPDATE texts SET content = ? WHERE id = ?", Blob{prepared[at].content},
                   some[at]);
      }
      add_to_segment({some[at], prepared[at].summary}, prepared[at].keys);
    }
  }
  finish_segment();
  changes_.upgraded = rows.size();
}

bool IndexWriter::has_work_from_elsewhere(const std::string& label, const std::string& place) {
  return index_.integer(
             "SELECT 1 FROM submissions WHERE label = ?1 AND origin NOT IN (?2, ?2 || '/' || name)",
             label, place) != 0;
}

bool IndexWriter::has_all(const std::string& label,
                          const std::vector<intake::TracedSubmission>& sources) {
  return std::ranges::all_of(sources, [&](const intake::TracedSubmission& source) {
    const auto checksum =
        static_cast<std::int64_t>(hash64(serialize_files(source.submission.files)));
    return index_.integer("SELECT 1 FROM submissions WHERE label = ? AND name = ? AND checksum = ?",
                          label, source.name, checksum) != 0;
  });
}

void IndexWriter::add_to_segment(SegmentMember member, HashSpan keys) {
  if (postings_.size() + keys.size() > kLargestSegment) finish_segment();
  for (const std::uint32_t key : keys)
    postings_.push_back(make_posting(key, static_cast<std::uint32_t>(members_.size())));
  members_.push_back(member);
}

void IndexWriter::finish_segment() {
  if (members_.empty()) return;
  write_segment(index_, members_, std::exchange(postings_, {}), stages_.workers());
  members_.clear();
}

void IndexWriter::delete_row(std::int64_t row) {
  index_.run("DELETE FROM submissions WHERE id = ?", row);
  index_.run("DELETE FROM texts WHERE id = ?", row);
  deleted_rows_.insert(row);
}

void IndexWriter::add(const std::vector<intake::TracedSubmission>& sources) {
  std::vector<Prepared> prepared(sources.size());
  stages_.workers().for_each(sources.size(), [&](std::size_t at) {
    prepared[at] = prepare(sources[at].submission.files);
  });
  for (std::size_t at = 0; at < sources.size(); ++at) {
    const auto& [submission, name, origin, digest] = sources[at];
    const std::vector<std::int64_t> old =
        rows_of(index_.query("SELECT id FROM submissions WHERE label = ?1 AND name = ?2 UNION "
                             "SELECT id FROM submissions WHERE origin = ?3 AND +label = ?1",
                             submission.label, name, origin));
    if (old.size() == 1 && index_.integer("SELECT checksum FROM submissions WHERE id = ?",
                                          old[0]) == prepared[at].checksum) {
      index_.run("UPDATE submissions SET origin = ?1 WHERE id = ?2 AND origin != ?1", origin,
                 old[0]);
      ++changes_.unchanged;
      continue;
    }
    ++(old.empty() ? changes_.added : changes_.replaced);
    for (const std::int64_t row : old) {
      if (Query was = index_.query(
              "SELECT name || ' (from ' || origin || ')' FROM submissions WHERE id = ?", row);
          was.next()) {
        changes_.displaced.emplace_back(was.bytes(0));
      }
      delete_row(row);
    }
    const std::int64_t row = index_.integer(
        "INSERT INTO submissions (label, name, origin, checksum, files, bytes) VALUES (?, ?, ?, ?, "
        "?, ?) RETURNING id",
        submission.label, name, origin, prepared[at].checksum, std::ssize(submission.files),
        prepared[at].bytes);
    index_.run("INSERT INTO texts VALUES (?, ?)", row, Blob{prepared[at].content});
    add_to_segment({row, prepared[at].summary}, prepared[at].keys);
  }
}

std::size_t IndexWriter::remove(const std::optional<std::string>& label,
                                const std::optional<std::string>& name) {
  const std::vector<std::int64_t> rows =
      rows_of(index_.query("SELECT id FROM submissions WHERE (NOT ?1 OR label = ?2) AND (NOT ?3 OR "
                           "name = ?4 OR label || '/' || name IN (?4, '/' || ?4))",
                           label ? 1 : 0, label.value_or(""), name ? 1 : 0, name.value_or("")));
  for (const std::int64_t row : rows) delete_row(row);
  if (!rows.empty()) {
    index_.run(
        "INSERT INTO settings VALUES ('unerased', 1) ON CONFLICT DO UPDATE SET value = value + 1");
  }
  changes_.removed += rows.size();
  return rows.size();
}

bool IndexWriter::has_unfinished_erasure() { return is_erasure_unfinished(index_); }

void IndexWriter::merge_into_segment(const StoredSegment& segment) {
  if (postings_.size() + segment.size > kLargestSegment) finish_segment();
  std::vector<std::optional<std::uint32_t>> renumbered;
  for (const SegmentMember& member : segment.members) {
    renumbered.emplace_back();
    if (deleted_rows_.contains(member.row)) continue;
    renumbered.back() = members_.size();
    members_.push_back(member);
  }
  visit_all_postings(index_, segment, [&](std::uint32_t key, HashSpan members) {
    for (const std::uint32_t member : members) {
      if (const auto number = renumbered[member]) postings_.push_back(make_posting(key, *number));
    }
  });
  delete_segment(index_, segment.id);
}

IndexChanges IndexWriter::commit() {
  const auto is_deleted = [&](const SegmentMember& member) {
    return deleted_rows_.contains(member.row);
  };
  if (std::ranges::any_of(members_, is_deleted)) finish_segment();
  reporting_damage(index_, [&] {
    std::vector<StoredSegment> segments = read_segments(index_);
    std::ranges::stable_sort(segments, {}, &StoredSegment::size);
    for (const StoredSegment& segment : segments) {
      const bool merges = !members_.empty() && segment.size <= 2 * postings_.size() &&
                          segment.size + postings_.size() <= kLargestSegment;
      if (merges || std::ranges::any_of(segment.members, is_deleted)) merge_into_segment(segment);
    }
  });
  finish_segment();
  index_.execute("COMMIT");
  return changes_;
}

void erase_removed_work(const std::string& path) {
  std::int64_t removals = 0;
  {
    Database index = open_index(path, Database::Access::write);
    removals = index.integer("SELECT value FROM settings WHERE name = 'unerased'");
    index.execute("COMMIT; VACUUM");
  }
  if (!checkpoint(path)) throw Error(path + ": other programs are using the index");
  // The setting counts removals. If another came meanwhile, it stays, since that erasure is not
  // done.
  Database index = open_index(path, Database::Access::write);
  index.run("DELETE FROM settings WHERE name = 'unerased' AND value = ?", removals);
  index.execute("COMMIT");
}

}  // namespace kindred::store
