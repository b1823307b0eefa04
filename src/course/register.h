// Tells which submissions of different assignments are one student's.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "kindred/report.h"
#include "report/anonymize.h"

namespace kindred::course {

/// A student, or a source. A source is never taken for a student, whatever its name.
struct Person {
  /// As the first assignment has it, but without a path that it does not need. Or the pseudonym.
  std::string id;
  std::string first_id;  ///< Just as that assignment has it.
  bool is_source = false;
  std::string key;            ///< The student_key of that.
  std::string name;           ///< As in Submission.
  bool has_namesake = false;  ///< Set by find_namesakes.
  bool is_uncertain = false;  ///< The id may stand for a different namesake in each assignment.
};

/// As in `--teams`, two ids are the same if they differ only in their paths, extensions, capitals
/// and accents. Where one assignment has two such ids, those are kept apart by their full forms.
class Register {
 public:
  /// Returns the number of each submission's person. No two get the same.
  std::vector<std::size_t> enter(std::span<const Submission> submissions);

  /// The same, but it anonymizes the report, with one pseudonym for all of a person's ids. The
  /// numbers are in the report's new order.
  std::vector<std::size_t> enter_anonymously(Report& report, report::PseudonymKey& key,
                                             const std::set<std::string>& other_ids);

  /// Call it once all are entered.
  void find_namesakes();

  [[nodiscard]] const Person& operator[](std::size_t number) const { return people_[number]; }
  [[nodiscard]] std::size_t size() const { return people_.size(); }

 private:
  std::vector<Person> people_;
  std::map<std::pair<bool, std::string>, std::size_t> by_id_;   ///< By `is_source` and the id.
  std::map<std::pair<bool, std::string>, std::size_t> by_key_;  ///< Likewise, by student_key.
};

}  // namespace kindred::course
