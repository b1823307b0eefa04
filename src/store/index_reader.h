#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "candidates/near_sources.h"
#include "intake/intake.h"
#include "store/segments.h"
#include "store/sqlite.h"

namespace kindred::store {

/// A stored submission, as `kindred index list` shows it.
struct IndexEntry {
  std::string label;
  std::string name;
  std::size_t files = 0;
  std::size_t bytes = 0;
};

/// Brings the files of a stored submission up to date, for example by detecting their languages
/// again. `name` is the submission's, which the paths of its files start with. It must be
/// thread-safe.
using FileUpdater = std::function<void(std::string_view name, std::vector<File>& files)>;

/// An index as it stood when it was opened, whatever is written to it meanwhile. Sources are
/// numbered in the order in which they were added. Failures throw Error.
class IndexReader {
 public:
  explicit IndexReader(const std::string& path);

  /// Its path as typed, in UTF-8.
  [[nodiscard]] std::string name() const;

  [[nodiscard]] std::span<const candidates::SourceSummary> summaries() const { return summaries_; }

  /// Calls `visit` with each of these fingerprints that is stored, and some sources that have it.
  /// The sources of one fingerprint may come in several calls.
  void find_holders(Hashes keys, const std::function<void(std::uint32_t, HashSpan)>& visit);

  intake::TracedSubmission load(std::uint32_t source, const FileUpdater& revise = {});

  /// Whether the stored fingerprints were made with these settings, by this version of the
  /// algorithm. If not, they are of no use, and the texts must be fingerprinted again.
  bool was_made_with(const fingerprint::FingerprintSettings& settings);

  bool has_unfinished_erasure();

  /// Every stored submission, sorted by label and then by name.
  std::vector<IndexEntry> list();

  /// Reads everything, checks the fingerprints against the texts, and throws at the first fault.
  void check(const Stages& stages);

 private:
  void check_segment(const StoredSegment& segment, const Stages& stages);

  Database index_;
  std::vector<StoredSegment> segments_;
  std::vector<std::int64_t> rows_;
  std::vector<candidates::SourceSummary> summaries_;
  std::vector<std::vector<std::uint32_t>>
      sources_;  ///< The source number of each segment's members.
};

/// The files of a row of `submissions`. Throws Damage.
std::vector<File> stored_files(Database& index, std::int64_t row);

/// Runs `action`, and turns Damage into an Error that names the index.
template <class Action>
auto reporting_damage(const Database& index, Action action) {
  try {
    return action();
  } catch (const Damage& damage) {
    throw Error(index.name() + ": the index is damaged: " + damage.what());
  }
}

}  // namespace kindred::store
