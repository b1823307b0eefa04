#include "pipeline/warnings.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "intake/name_words.h"
#include "support/strings.h"

namespace kindred::pipeline {
namespace {

/// One student may be a whole class that was not divided, if they hold at least so many files,
constexpr std::size_t kFilesOfAClass = 5;
/// and so many times as many as any classmate.
constexpr std::size_t kTimesMoreFiles = 4;
/// Two versions of one student's work, such as "ana" and "ana-final", are looked for among so many
/// of the best pairs, from this score on.
constexpr std::size_t kPairsCheckedForNames = 10;
constexpr double kScoreOfAVersion = 0.5;
/// A word in more ids than this names a course or a task, and not a student.
constexpr std::size_t kMostVersions = 4;
constexpr std::string_view kVersionWords =
    "copy kopie copia copie final draft late new old v version rev revised resubmission resubmit "
    "attempt try fixed updated backup part";

using Students = std::vector<const Submission*>;

Students students_of(const Report& report) {
  Students students;
  for (const Submission& submission : report.submissions) {
    if (!submission.is_source) students.push_back(&submission);
  }
  return students;
}

std::size_t compared_files(const Submission* student) {
  return std::ranges::count_if(student->files, &std::string::empty, &File::set_aside);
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
    return file.set_aside.empty() && file.role == FileRole::code;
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

/// The words of an id that do not merely tell one version from another.
std::set<std::string> naming_words(std::string_view id) {
  std::set<std::string> words;
  for (std::string& word : intake::words_in_name(intake::without_extension(base_name(id)), true)) {
    const bool is_counter = word.size() <= 2 && std::ranges::all_of(word, is_digit);
    if (!is_counter && !intake::names_only(word, kVersionWords)) words.insert(std::move(word));
  }
  return words;
}

void check_for_namesakes(const Students& students, Report& report) {
  std::map<std::string, std::size_t> holders;
  for (const Submission* student : students) {
    for (const std::string& word : naming_words(student->id)) ++holders[word];
  }
  const auto own_words = [&](const Submission& student) {
    std::set<std::string> words = naming_words(student.id);
    std::erase_if(words, [&](const std::string& word) {
      return holders[word] > kMostVersions || holders[word] == students.size();
    });
    return words;
  };
  std::set<std::string> ids;
  for (const Pair& pair :
       std::span(report.pairs).first(std::min(report.pairs.size(), kPairsCheckedForNames))) {
    const Submission& left = report.submissions[pair.left];
    const Submission& right = report.submissions[pair.right];
    if (pair.score < kScoreOfAVersion || right.is_source || !left.team.empty()) continue;
    if (!own_words(left).empty() && own_words(left) == own_words(right))
      ids.insert({left.id, right.id});
  }
  if (ids.empty()) return;
  report.warnings.push_back(
      {.kind = "same-names",
       .message = "some of the best pairs have nearly the same name, and may be one student's "
                  "versions; --id-pattern joins a student's entries",
       .flag = "--id-pattern",
       .submissions = {ids.begin(), ids.end()}});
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
  // Across several paths, or an index's labels, ids are meant to repeat.
  if (std::ranges::count(report.inputs, "submissions", &Input::role) <= 1 &&
      std::ranges::all_of(students, &std::string::empty, &Submission::label))
    check_for_namesakes(students, report);
  check_for_little_compared(students, report);
}

}  // namespace kindred::pipeline
