#include "pipeline/warnings.h"

#include <algorithm>

#include "report/lookups.h"
#include "support/strings.h"

namespace kindred::pipeline {
namespace {

/// One student may be a whole class that was not divided, if they hold at least so many files,
constexpr std::size_t kFilesOfAClass = 5;
/// and so many times as many as any classmate.
constexpr std::size_t kTimesMoreFiles = 4;

using Students = std::vector<const Submission*>;

Students students_of(const Report& report) {
  Students students;
  for (const Submission& submission : report.submissions) {
    if (!submission.is_source) students.push_back(&submission);
  }
  return students;
}

std::size_t compared_files(const Submission* student) {
  return report::count_compared_files(*student);
}

void check_for_a_class_in_one(Students students, Report& report) {
  if (students.size() < 2) return;
  std::ranges::partial_sort(students, students.begin() + 2, std::greater(), compared_files);
  std::size_t all = 0;
  for (const Submission* student : students) all += compared_files(student);
  const std::size_t most = compared_files(students[0]);
  if (most < kFilesOfAClass || 2 * most <= all ||
      most < kTimesMoreFiles * compared_files(students[1]))
    return;
  report.warnings.push_back(
      {.kind = "one-holds-most",
       .message = "one student holds " + std::to_string(most) + " of the " + counted(all, "file") +
                  "; if that is the class, name its folder as the path, or use --id-pattern",
       .flag = "--id-pattern",
       .submissions = {students[0]->id}});
}

void check_for_missing_code(const Students& students, Report& report) {
  const auto is_code = [](const File& file) {
    return file.set_aside.empty() &&
           (file.role == FileRole::code || std::ranges::any_of(file.parts, [](const Part& part) {
              return !part.language.empty() && part.language != "prose";
            }));
  };
  std::size_t with_code = 0;
  std::vector<std::string> without;
  for (const Submission* student : students) {
    if (std::ranges::any_of(student->files, is_code)) {
      ++with_code;
    } else if (compared_files(student) > 0) {
      without.push_back(student->id);
    }
  }
  if (without.empty() || with_code < 2 * without.size()) return;
  report.warnings.push_back(
      {.kind = "only-prose",
       .message = "only prose was found for these, in a class of code; --language reads a text as "
                  "code, and --exclude leaves out what is no student",
       .flag = "--language",
       .submissions = std::move(without)});
}

void check_for_little_compared(const Students& students, Report& report) {
  const auto compared =
      static_cast<std::size_t>(std::ranges::count_if(students, [&](auto* student) {
        return student->tokens > 0 && (!student->little_evidence || !report.pairs.empty());
      }));
  if (2 * compared > students.size()) return;
  report.warnings.push_back(
      {.kind = "little-compared",
       .message = "only " + std::to_string(compared) + " of " +
                  counted(students.size(), "student") +
                  " had enough to compare, so a lack of pairs says little; 'kindred list' shows "
                  "what was read, and --include or --layout changes it",
       .flag = "--include"});
}

}  // namespace

void warn_about_files(Report& report) {
  const Students students = students_of(report);
  check_for_a_class_in_one(students, report);
  check_for_missing_code(students, report);
}

void warn_about_comparison(Report& report) {
  warn_about_files(report);
  const Students students = students_of(report);
  check_for_little_compared(students, report);
}

}  // namespace kindred::pipeline
