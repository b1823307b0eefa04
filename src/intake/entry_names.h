#pragma once

#include <map>
#include <string>
#include <string_view>

namespace kindred {

/// Turns the names that one archive stores into UTF-8 paths that cannot lead out of it. Older tools
/// store names in the computer's own charset without saying which, so that has to be guessed. Each
/// name is decoded once, so that a folder is spelled alike in the paths of all its files.
class EntryNames {
 public:
  /// Adds a name to the sample from which the charset is guessed. One name alone is often too
  /// short.
  void learn(std::string_view stored);

  /// If the archive `claims_utf8`, nothing is guessed, and invalid bytes are escaped.
  std::string path_of(std::string_view stored, bool claims_utf8 = false);

 private:
  const std::string& decoded(std::string_view step);

  std::string sample_;
  std::string charset_;
  std::map<std::string, std::string, std::less<>> known_;
};

}  // namespace kindred
