#pragma once

#include <map>
#include <ostream>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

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
  /// alphabetical order of the ids. Inside the work, a NameMask hides the names that it can,
  /// also those of `other_ids`.
  void anonymize(Report& report, const std::set<std::string>& other_ids = {});

  /// Requires that a report with this id has been anonymized.
  [[nodiscard]] const std::string& pseudonym_of(const std::string& id) const;

  /// Gives a student's new id the pseudonym that their `known` id has, if it has one.
  void add_alias(const std::string& id, const std::string& known);

  /// The pseudonyms of those in this run who have only a number or a login, so that their names
  /// could not be masked.
  [[nodiscard]] std::vector<std::string> students_without_names() const;

  void write(std::ostream& out) const;

 private:
  /// Replaces `real` with `prefix`, a number and `suffix`, or with the pseudonym that it had.
  void rename(std::string& real, const std::string& kind, const std::string& prefix,
              const std::string& suffix = "");
  void recognize_students(std::span<const Submission> submissions);
  void rename_path(std::string& path, const std::string& owner);

  std::map<std::pair<std::string, std::string>, std::string> by_real_;  ///< By kind and real name.
  std::set<std::string> pseudonyms_;
  std::map<std::string, std::string> names_;  ///< By pseudonym. An id may say little.
  std::set<std::string> with_names_;
  std::set<std::string> without_names_;
  std::map<std::string, std::size_t> last_numbers_;
};

}  // namespace kindred::report
