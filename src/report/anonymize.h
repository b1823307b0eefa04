#pragma once

#include <map>
#include <ostream>
#include <set>
#include <span>
#include <string>
#include <string_view>

#include "kindred/report.h"

namespace kindred::report {

/// The table behind --anonymize: the pseudonym of each id, path, team and label. It is kept as a
/// CSV file, and later runs extend it, so that a student keeps one pseudonym.
class PseudonymKey {
 public:
  PseudonymKey() = default;

  /// Reads the key of an earlier run. Throws Error, naming `path`, if the text is not a key.
  PseudonymKey(std::string_view csv, const std::string& path);

  /// Replaces every id, path, team and label. The numbers of new pseudonyms do not follow the
  /// alphabetical order of the ids. In text that the report quotes, words of the ids are masked.
  /// Other names inside the work remain.
  void anonymize(Report& report);

  void write(std::ostream& out) const;

 private:
  /// Replaces `real` with `prefix`, a number and `suffix`, or with the pseudonym that it had.
  void rename(std::string& real, const std::string& kind, const std::string& prefix,
              const std::string& suffix = "");
  void recognize_students(std::span<const Submission> submissions);
  void rename_path(std::string& path, const std::string& owner);

  std::map<std::pair<std::string, std::string>, std::string> by_real_;  ///< By kind and real name.
  std::set<std::string> pseudonyms_;
  std::map<std::string, std::size_t> last_numbers_;
};

/// Hides students' names in quoted work. It knows those that are in a report's ids and teams.
class NameMask {
 public:
  explicit NameMask(const Report& report);

  /// The text with "***" in place of each word that is or contains a name, the words around an "@",
  /// and the rest of a line after a label such as "Author:".
  [[nodiscard]] std::string applied_to(std::string_view text) const;

 private:
  [[nodiscard]] bool is_name(std::string_view word) const;

  std::set<std::string, std::less<>> names_;
};

}  // namespace kindred::report
