#include "pipeline/warnings.h"

#include <algorithm>

#include "intake/lms_names.h"
#include "intake/name_words.h"
#include "intake/tuning.h"
#include "report/lookups.h"
#include "support/catalogue.h"
#include "support/strings.h"
#include "support/workbook_text.h"

namespace kindred::pipeline {
namespace {

/// One student may be a whole class that was not divided, if they hold at least so many files,
constexpr std::size_t kFilesOfAClass = 5;
/// and so many times as many as any classmate.
constexpr std::size_t kTimesMoreFiles = 4;

/// They come before all sources.
std::span<const Submission> students_of(const Report& report) {
  return {report.submissions.begin(),
          std::ranges::find(report.submissions, true, &Submission::is_source)};
}

void check_for_a_class_in_one(Report& report) {
  const std::span<const Submission> students = students_of(report);
  if (students.size() < 2) return;
  const auto largest = std::ranges::max_element(students, {}, report::count_compared_files);
  const std::size_t most = report::count_compared_files(*largest);
  std::size_t all = 0;
  for (const Submission& student : students) {
    const std::size_t files = report::count_compared_files(student);
    if (&student != &*largest && most < kTimesMoreFiles * files) return;
    all += files;
  }
  if (most < kFilesOfAClass || 2 * most <= all) return;
  report.warnings.push_back(
      warning_of(worded("warning.one-holds-most", {{"most", most}, {"all", all}}),
                 {.flag = "--id-pattern", .submissions = {largest->id}}));
}

/// Whether the student's files are a whole class's: they are named as a system names a download,
/// or the student is named as an assignment is.
bool holds_an_assignment(const Submission& student) {
  constexpr std::string_view kAssignmentWords =
      "hw homework lab essay assignment project week exam quiz task ps pset submissions";
  if (student.files.size() < intake::kSmallestClass) return false;
  if (intake::names_only(intake::without_extension(base_name(student.id)), kAssignmentWords))
    return true;
  std::vector<intake::EntryPaths> entries;
  for (const File& file : student.files) {
    if (file.path.starts_with(student.id + '/'))
      entries.push_back({{file.path.substr(student.id.size() + 1)}});
  }
  return std::ranges::any_of(intake::all_schemes(), [&](const intake::Scheme& scheme) {
    return scheme.students_in(entries) >= intake::kSmallestClass;
  });
}

void check_for_assignments_as_students(Report& report) {
  const std::span<const Submission> students = students_of(report);
  if (students.size() < 2 || students.size() > intake::kLooseFilesOfAClass ||
      std::ranges::count(report.warnings, "few-students", &Warning::kind) > 0)
    return;
  Warning warning = warning_of(worded("warning.several-assignments.students"));
  for (const Submission& student : students) {
    if (holds_an_assignment(student)) warning.submissions.push_back(student.id);
  }
  if (2 * warning.submissions.size() > students.size())
    report.warnings.push_back(std::move(warning));
}

void check_for_missing_code(Report& report) {
  const auto is_code = [](const File& file) {
    // Those who add a workbook to their report do not make it a class of programs.
    return file.set_aside.empty() && !is_workbook(file) &&
           (file.role == FileRole::code || std::ranges::any_of(file.parts, [](const Part& part) {
              return !part.language.empty() && part.language != "prose";
            }));
  };
  std::size_t with_code = 0;
  std::vector<std::string> without;
  for (const Submission& student : students_of(report)) {
    if (std::ranges::any_of(student.files, is_code)) {
      ++with_code;
    } else if (report::count_compared_files(student) > 0) {
      without.push_back(student.id);
    }
  }
  if (without.empty() || with_code < 2 * without.size()) return;
  report.warnings.push_back(warning_of(worded("warning.only-prose"),
                                       {.flag = "--language", .submissions = std::move(without)}));
}

void check_for_little_compared(Report& report) {
  const std::span<const Submission> students = students_of(report);
  const std::size_t compared = std::ranges::count_if(students, [&](const Submission& student) {
    return student.tokens > 0 && (!student.little_evidence || !report.pairs.empty());
  });
  if (2 * compared > students.size()) return;
  report.warnings.push_back(warning_of(
      worded("warning.little-compared", {{"compared", compared}, {"all", students.size()}}),
      {.flag = "--include"}));
}

}  // namespace

void warn_about_files(Report& report) {
  warn_of_assignments(report);
  check_for_assignments_as_students(report);
  check_for_a_class_in_one(report);
  check_for_missing_code(report);
}

void warn_about_comparison(const InputOptions& options, Report& report) {
  warn_of_split_students(options, report);
  warn_about_files(report);
  check_for_little_compared(report);
}

}  // namespace kindred::pipeline
