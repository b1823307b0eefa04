#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "store/index_reader.h"
#include "store/segments.h"
#include "store/sqlite.h"

namespace kindred::store {

struct IndexChanges {
  std::size_t added = 0;
  std::size_t replaced = 0;
  std::size_t unchanged = 0;
  std::size_t removed = 0;
  std::size_t upgraded = 0;
  std::vector<std::string> displaced;  ///< What was replaced, each as "id (from origin)".
};

/// One transaction on an index: nothing changes unless commit() returns. Failures throw Error.
class IndexWriter {
 public:
  /// If another release made the fingerprints, applies `upgrade` to each submission's files, and
  /// fingerprints them again.
  IndexWriter(const std::string& path, const Stages& stages, const FileUpdater& upgrade = {});

  /// Whether the label has work that was not read from this folder, archive or file.
  bool has_work_from_elsewhere(const std::string& label, const std::string& place);

  /// Whether the label has each of these, under the same name and with the same files.
  bool has_all(const std::string& label, const std::vector<intake::TracedSubmission>& sources);

  /// A source replaces the one with the same label and the same name or origin.
  void add(const std::vector<intake::TracedSubmission>& sources);

  /// Removes the submissions that have this label and this name, and returns how many. A label or
  /// name that is not given matches any.
  std::size_t remove(const std::optional<std::string>& label,
                     const std::optional<std::string>& name);

  /// Whether erase_removed_work() is due, for this transaction or an earlier one.
  bool has_unfinished_erasure();

  IndexChanges commit();

 private:
  void rebuild_fingerprints(const FileUpdater& upgrade);
  void delete_row(std::int64_t row);
  void add_to_segment(SegmentMember member, HashSpan keys);
  void merge_into_segment(const StoredSegment& segment);
  void finish_segment();

  const Stages& stages_;
  Database index_;
  IndexChanges changes_;
  std::vector<SegmentMember> members_;  ///< Of the segment that is being built.
  std::vector<Posting> postings_;
  std::set<std::int64_t> deleted_rows_;
};

/// Rewrites the file so that no trace of removed work is left in it. After an Error it can be tried
/// again. It fails while anyone has the index open, so the caller must close its own first.
void erase_removed_work(const std::string& path);

}  // namespace kindred::store
