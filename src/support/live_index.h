// SQLite guards an index with POSIX locks, which have a trap: when a process closes a file, it
// loses all its locks on that file, even those that it took through another handle. If an index
// lies in a folder of submissions, merely reading that folder would unlock it. So each index that
// is in use is recorded here, and the code that reads submissions keeps away from it.
#pragma once

#include <memory>
#include <string>

namespace kindred {

/// Marks the index at a path as in use, until this object and its copies are gone. Thread-safe.
class LiveIndex {
 public:
  explicit LiveIndex(const std::string& path);

  /// Whether the path leads to a marked index, or to one of the side files that SQLite keeps for
  /// it.
  static bool owns(const std::string& path);

 private:
  std::shared_ptr<void> mark_;
};

/// For an SQLite side file such as "past.db-wal", gives "past.db". Other paths stay as they are.
std::string without_side_suffix(const std::string& path);

}  // namespace kindred
