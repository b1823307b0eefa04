#include "course/warnings.h"

#include <algorithm>

#include "support/catalogue.h"
#include "support/strings.h"

namespace kindred::course {
namespace {

/// Ids that hold the assignment's name, or a number that changes, would make every student new, and
/// then no pair could recur.
void check_that_students_meet(Course& course) {
  std::vector<std::size_t> handed_in(course.people.size());
  for (const Assignment& assignment : course.assignments) {
    for (const auto& [person, hand_in] : assignment.hand_ins)
      handed_in[person] += course.people[person].is_source ? 0 : 1;
  }
  Warning warning = warning_of(worded("warning.few-meet"), {.flag = "--id-pattern"});
  for (const Assignment& assignment : course.assignments) {
    const auto met = static_cast<std::size_t>(std::ranges::count_if(
        assignment.hand_ins, [&](const auto& entry) { return handed_in[entry.first] > 1; }));
    if (2 * met <= assignment.students) warning.paths.push_back(assignment.name);
  }
  if (!warning.paths.empty()) course.warnings.push_back(std::move(warning));
}

/// A download beside its own report, or two downloads of one assignment, would make every pair
/// recur. A saved report has no texts, so the number of tokens stands for a student's work.
void check_that_the_work_differs(Course& course) {
  for (auto one = course.assignments.begin(); one != course.assignments.end(); ++one) {
    for (auto other = course.assignments.begin(); other != one; ++other) {
      const auto same =
          static_cast<std::size_t>(std::ranges::count_if(one->hand_ins, [&](const auto& entry) {
            const auto found = other->hand_ins.find(entry.first);
            return !course.people[entry.first].is_source && entry.second.tokens > 0 &&
                   found != other->hand_ins.end() && found->second.tokens == entry.second.tokens;
          }));
      if (2 * same <= std::min(one->students, other->students)) continue;
      course.warnings.push_back(
          warning_of(worded("warning.same-work"), {.paths = {other->name, one->name}}));
    }
  }
}

void check_for_namesakes(Course& course) {
  Warning warning = warning_of(worded("warning.namesakes"));
  for (std::size_t person = 0; person < course.people.size(); ++person) {
    if (course.people[person].has_namesake) warning.submissions.push_back(course.people[person].id);
  }
  std::ranges::sort(warning.submissions);
  if (!warning.submissions.empty()) course.warnings.push_back(std::move(warning));
}

/// An anonymous form numbers its rows from 1, in the order of the answers.
void check_for_numbered_rows(Course& course) {
  Warning warning = warning_of(worded("warning.numbered-rows"), {.flag = "--id-column"});
  for (const Assignment& assignment : course.assignments) {
    const auto is_a_count = [&](const auto& entry) {
      const Person& person = course.people[entry.first];
      std::string_view id = base_name(person.first_id);
      if (id.starts_with("row ")) id.remove_prefix(std::string_view("row ").size());
      return person.is_source || (std::ranges::all_of(id, is_digit) &&
                                  id.size() <= std::to_string(2 * assignment.students).size());
    };
    if (std::ranges::all_of(assignment.hand_ins, is_a_count))
      warning.paths.push_back(assignment.name);
  }
  if (!warning.paths.empty()) course.warnings.push_back(std::move(warning));
}

}  // namespace

void warn_of_doubtful_joins(Course& course) {
  check_that_students_meet(course);
  check_that_the_work_differs(course);
  check_for_namesakes(course);
  check_for_numbered_rows(course);
}

}  // namespace kindred::course
