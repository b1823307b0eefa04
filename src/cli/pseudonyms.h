#pragma once

#include <functional>
#include <optional>
#include <string>

#include "cli/flags.h"
#include "cli/log.h"
#include "os/files.h"
#include "report/anonymize.h"

namespace kindred::cli {

/// The key that --anonymize names, or a new one if there is no such file. While this lives, another
/// run that wants a key in that folder waits.
class OpenKey {
 public:
  explicit OpenKey(std::string path);

  report::PseudonymKey& key() { return key_; }

  /// Throws Error if another run has changed the file after all, as it may where nothing is locked.
  void save(Log& log) const;

 private:
  std::string path_;
  os::FileHandle lock_;
  std::string text_;
  report::PseudonymKey key_;
};

/// Runs a comparison. With --anonymize, its errors name nobody.
Report with_anonymous_errors(const Flags& flags, const std::function<Report()>& comparison);

/// All of that for one comparison: with --anonymize, its report names nobody either.
Report with_pseudonyms(const Flags& flags, Log& log, const std::function<Report()>& comparison);

}  // namespace kindred::cli
