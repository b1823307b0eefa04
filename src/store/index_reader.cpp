#include "store/index_reader.h"

#include <algorithm>
#include <tuple>

#include "fingerprint/rolling_hash.h"
#include "store/index_file.h"
#include "store/stored_text.h"
#include "support/hash.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::store {

std::vector<File> stored_files(Database& index, std::int64_t row) {
  Query text = index.query(
      "SELECT content, checksum FROM texts JOIN submissions USING (id) WHERE id = ?", row);
  if (!text.next()) throw Damage("a submission's text is missing");
  const std::string bytes = decompress(text.bytes(0));
  if (static_cast<std::int64_t>(hash64(bytes)) != text.integer(1)) {
    throw Damage("a submission's text does not match its checksum");
  }
  return parse_files(bytes);
}

IndexReader::IndexReader(const std::string& path)
    : index_(open_index(path, Database::Access::read)),
      segments_(reporting_damage(index_, [&] { return read_segments(index_); })) {
  std::vector<std::tuple<std::int64_t, std::uint32_t, std::uint32_t>> places;
  for (std::uint32_t segment = 0; segment < segments_.size(); ++segment) {
    const std::vector<SegmentMember>& members = segments_[segment].members;
    sources_.emplace_back(members.size());
    for (std::uint32_t member = 0; member < members.size(); ++member) {
      places.emplace_back(members[member].row, segment, member);
    }
  }
  std::ranges::sort(places);
  for (const auto& [row, segment, member] : places) {
    sources_[segment][member] = static_cast<std::uint32_t>(rows_.size());
    rows_.push_back(row);
    summaries_.push_back(segments_[segment].members[member].summary);
  }
}

std::string IndexReader::name() const { return escape_invalid_utf8(index_.name()); }

bool IndexReader::was_made_with(const fingerprint::FingerprintSettings& settings) {
  return has_fingerprints_for(index_, settings);
}

bool IndexReader::has_unfinished_erasure() { return is_erasure_unfinished(index_); }

void IndexReader::find_holders(Hashes keys,
                               const std::function<void(std::uint32_t, HashSpan)>& visit) {
  Hashes sources;
  std::ranges::sort(keys);
  reporting_damage(index_, [&] {
    for (std::size_t segment = 0; segment < segments_.size(); ++segment) {
      visit_postings(index_, segments_[segment], keys, [&](std::uint32_t key, HashSpan members) {
        sources.clear();
        for (const std::uint32_t member : members) sources.push_back(sources_[segment][member]);
        visit(key, sources);
      });
    }
  });
}

intake::TracedSubmission IndexReader::load(std::uint32_t source, const FileUpdater& revise) {
  intake::TracedSubmission loaded;
  Submission& submission = loaded.submission;
  submission.files = reporting_damage(index_, [&] { return stored_files(index_, rows_[source]); });
  Query row =
      index_.query("SELECT label, name, origin FROM submissions WHERE id = ?", rows_[source]);
  row.next();
  submission.is_source = true;
  submission.label = escape_invalid_utf8(row.bytes(0));
  loaded.name = escape_invalid_utf8(row.bytes(1));
  loaded.origin = row.bytes(2);
  if (revise) revise(loaded.name, submission.files);

  std::string root = name();
  if (index_.integer("SELECT count(*) FROM submissions WHERE name = ?", loaded.name) > 1) {
    root += (submission.label.starts_with('/') ? "" : "/") + submission.label;
  }
  submission.id = join_path(root, loaded.name);
  for (File& file : submission.files) file.path = join_path(root, file.path);
  return loaded;
}

std::vector<IndexEntry> IndexReader::list() {
  std::vector<IndexEntry> all;
  Query row =
      index_.query("SELECT label, name, files, bytes FROM submissions ORDER BY label, name");
  while (row.next()) {
    all.push_back({std::string(row.bytes(0)), std::string(row.bytes(1)),
                   static_cast<std::size_t>(row.integer(2)),
                   static_cast<std::size_t>(row.integer(3))});
  }
  return all;
}

void IndexReader::check_segment(const StoredSegment& segment, const Stages& stages) {
  constexpr std::size_t kBatch = 2048;
  const bool is_current = was_made_with({});
  // For each member, add up the hashes of its stored keys, and subtract those of the keys that its
  // text gives now. If the two sets of keys are the same, nothing is left.
  std::vector<std::uint64_t> balances(segment.members.size());
  visit_all_postings(index_, segment, [&](std::uint32_t key, HashSpan members) {
    for (const std::uint32_t member : members)
      balances[member] += fingerprint::finish_hash(key) + 1;
  });
  for (std::size_t first = 0; first < balances.size(); first += kBatch) {
    std::vector<std::vector<File>> texts;
    for (std::size_t at = first; at < std::min(first + kBatch, balances.size()); ++at) {
      texts.push_back(stored_files(index_, segment.members[at].row));
    }
    if (!is_current) continue;
    stages.for_each(texts.size(), [&](std::size_t at) {
      for (const std::uint32_t key : fingerprint::fingerprint_files(texts[at], {}).keys())
        balances[first + at] -= fingerprint::finish_hash(key) + 1;
      if (balances[first + at] != 0)
        throw Damage("a submission's fingerprints do not match its text");
    });
  }
}

void IndexReader::check(const Stages& stages) {
  reporting_damage(index_, [&] {
    if (Query row = index_.query("PRAGMA integrity_check(1)"); row.next() && row.bytes(0) != "ok") {
      throw Damage(std::string(row.bytes(0)));
    }
    if (std::ranges::adjacent_find(rows_) != rows_.end() ||
        index_.integer("SELECT count(*) FROM submissions") != std::ssize(rows_) ||
        index_.integer("SELECT count(*) FROM texts") != std::ssize(rows_)) {
      throw Damage("its tables disagree about the submissions");
    }
    for (const StoredSegment& segment : segments_) check_segment(segment, stages);
  });
}

}  // namespace kindred::store
