// libgit2 reads only from a disk, so the clones that lie in archives are unpacked for it.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "kindred/input.h"
#include "os/process.h"

namespace kindred::history {

/// Only objects and branches are unpacked, into a private folder that goes with the object.
class CloneFolders {
 public:
  /// Each path names a ".git", and may lead through archives, as "all.zip/ana/.git" does.
  CloneFolders(const std::set<std::string>& paths, const InputOptions& options);
  CloneFolders(const CloneFolders&) = delete;
  CloneFolders& operator=(const CloneFolders&) = delete;
  ~CloneFolders();

  /// Where it is on disk. What could not be unpacked is missing there.
  [[nodiscard]] const std::string& operator[](const std::string& path) const {
    return folders_.at(path);
  }

 private:
  struct Unpacking;

  /// Students' work must not be left behind by Ctrl-C.
  std::optional<os::DeferredSignals> deferred_;
  std::string scratch_;
  std::map<std::string, std::string> folders_;
};

}  // namespace kindred::history
