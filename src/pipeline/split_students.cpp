// Signs that one student's work was read as several students, who then seem to copy each other.
#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "intake/folder_view.h"
#include "intake/name_words.h"
#include "intake/tuning.h"
#include "pipeline/named_students.h"
#include "pipeline/warnings.h"
#include "support/catalogue.h"
#include "support/strings.h"

namespace kindred::pipeline {
namespace {

/// Two versions of one student's work, such as "ana" and "ana-final", score at least this.
constexpr double kScoreOfAVersion = 0.5;
/// In digits. A longer number may be a student's id.
constexpr std::size_t kLongestCounter = 2;
constexpr std::string_view kVersionWords =
    "copy kopie copia copie final draft late new old v version rev revised resubmission resubmit "
    "attempt try fixed updated backup part";
/// A path may be one project if one in so many of its entries is named as a part of one. A class
/// has only the odd Makefile or folder of tests.
constexpr std::size_t kEntriesPerProjectPart = 4;

using Words = std::vector<std::string>;

/// The words of an id that do not merely tell one version from another.
Words naming_words(std::string_view name) {
  Words words = intake::words_in_name(name, true);
  std::erase_if(words, [](const std::string& word) {
    return (word.size() <= kLongestCounter && std::ranges::all_of(word, is_digit)) ||
           intake::names_only(word, kVersionWords);
  });
  std::ranges::sort(words);
  return words;
}

/// The runs of letters and the runs of digits: "hw1_ana07" gives "hw", "1", "ana" and "07".
Words letters_and_numbers(std::string_view name) {
  std::string spaced;
  for (const char c : name) {
    if (!spaced.empty() && is_digit(c) != is_digit(spaced.back())) spaced += ' ';
    spaced += c;
  }
  return intake::words_in_name(spaced, true);
}

/// For each student, the words of the id without those that most have, which name the task.
std::vector<Words> own_words(const Report& report, Words (*words_of)(std::string_view)) {
  std::vector<Words> all;
  std::unordered_map<std::string, std::size_t> holders;
  for (const Submission& student : report.submissions) {
    if (student.is_source) break;
    const Words& words =
        all.emplace_back(words_of(intake::without_extension(base_name(student.id))));
    for (auto word = words.begin(); word != words.end(); ++word)
      holders[*word] += std::find(words.begin(), word, *word) == word ? 1 : 0;
  }
  for (Words& words : all) {
    std::erase_if(words, [&](const std::string& word) { return holders[word] == all.size(); });
    // One student's many versions may be most of the entries, so the last words are kept.
    const auto is_usual = [&](const std::string& word) { return 2 * holders[word] > all.size(); };
    if (!std::ranges::all_of(words, is_usual)) std::erase_if(words, is_usual);
  }
  return all;
}

/// The students who are much like another with the same name. At least half of those with the name
/// must be, since "am-1" and "am-7" could be two of a section, one of whom copied.
std::set<std::string> alike_namesakes(const Report& report, const std::vector<Words>& names) {
  std::map<Words, std::set<std::string>> alike;
  const auto note = [&](std::size_t one, std::size_t other, double score) {
    if (score < kScoreOfAVersion || std::max(one, other) >= names.size() || names[one].empty() ||
        names[one] != names[other] || !report.submissions[one].team.empty())
      return;
    alike[names[one]].insert({report.submissions[one].id, report.submissions[other].id});
  };
  std::map<Words, std::size_t> bearers;
  for (std::size_t at = 0; at < names.size(); ++at) {
    ++bearers[names[at]];
    if (const auto& closest = report.submissions[at].closest)
      note(at, closest->submission, closest->value);
  }
  for (const Pair& pair : report.pairs) note(pair.left, pair.right, pair.score);
  std::set<std::string> ids;
  for (auto& [name, some] : alike) {
    if (2 * some.size() >= bearers[name] && bearers[name] < names.size()) ids.merge(some);
  }
  return ids;
}

void check_for_versions(Report& report) {
  // Across several paths, or an index's labels, ids are meant to repeat.
  const auto has_label = [](const Submission& one) { return !one.is_source && !one.label.empty(); };
  // A table's rows with one name have a warning of their own.
  const auto is_table = [](const Input& input) {
    return input.role == "submissions" && input.layout == "rows";
  };
  if (std::ranges::count(report.inputs, "submissions", &Input::role) > 1 ||
      std::ranges::any_of(report.inputs, is_table) ||
      std::ranges::any_of(report.submissions, has_label))
    return;
  std::set<std::string> ids = alike_namesakes(report, own_words(report, naming_words));
  // Versions may also be told by a date, or as in "ana7". But so may students, as in "s7", so the
  // first word alone counts as the name only if that explains most of the class.
  std::vector<Words> first_words = own_words(report, letters_and_numbers);
  for (Words& words : first_words) words.resize(std::min<std::size_t>(words.size(), 1));
  std::set<std::string> more = alike_namesakes(report, first_words);
  if (more.size() >= intake::kUnmistakableClass && 3 * more.size() > 2 * first_words.size())
    ids.merge(more);
  if (ids.empty()) return;
  report.warnings.push_back(
      warning_of(worded("warning.same-names"),
                 {.flag = "--id-pattern", .submissions = {ids.begin(), ids.end()}}));
}

/// What the sources show of a whole piece of work.
struct PastWork {
  std::map<std::string_view, std::size_t> holders;  ///< By the name of a file or folder in them.
  bool has_several_files = false;                   ///< As a rule.
};

PastWork past_work_in(const Report& report) {
  PastWork past;
  std::size_t sources = 0;
  std::size_t projects = 0;
  for (const Submission& source : report.submissions) {
    if (!source.is_source) continue;
    ++sources;
    if (source.files.size() < 2) continue;
    ++projects;
    std::set<std::string_view> names;
    for (const File& file : source.files) {
      for (const std::string_view name : split(file.path, '/')) names.insert(name);
    }
    for (const std::string_view name : names) ++past.holders[name];
  }
  past.has_several_files = projects >= intake::kSmallestClass && 2 * projects > sources;
  return past;
}

/// Whether the entries of the input are named as the parts of a project, or are single files where
/// the sources have several.
bool may_be_one_project(const Input& input, const Report& report, const PastWork& past) {
  const std::string prefix = input.path + (input.path.ends_with('/') ? "" : "/");
  std::size_t parts = 0;
  std::size_t loose = 0;
  for (const Submission& student : report.submissions) {
    if (student.is_source || !student.id.starts_with(prefix)) continue;
    const std::string_view name = base_name(student.id);
    const auto known = past.holders.find(name);
    const bool is_in_sources = known != past.holders.end() && known->second > 1;
    parts += is_in_sources || intake::names_part_of_a_project(name) ? 1 : 0;
    loose += student.files.size() == 1 && student.files[0].path == student.id ? 1 : 0;
  }
  return kEntriesPerProjectPart * parts >= input.submissions ||
         (past.has_several_files && 2 * loose > input.submissions);
}

void check_for_projects(Report& report) {
  std::optional<PastWork> past;
  std::vector<std::string> paths;
  for (const Input& input : report.inputs) {
    if (input.role != "submissions" || input.layout != "entries" || input.submissions < 2 ||
        input.submissions >= intake::kLooseFilesOfAClass)
      continue;
    if (!past) past = past_work_in(report);
    if (may_be_one_project(input, report, *past)) paths.push_back(input.path);
  }
  if (paths.empty()) return;
  report.warnings.push_back(
      warning_of(worded("warning.one-project"), {.flag = "--layout", .paths = std::move(paths)}));
}

/// The students of each input, by their keys. Names such as "main.c" and "q1" are no students.
std::vector<std::set<std::string>> students_by_input(const Report& report) {
  std::vector<std::set<std::string>> all;
  auto student = report.submissions.begin();
  for (const Input& input : report.inputs) {
    if (input.role != "submissions") continue;
    std::set<std::string>& keys = all.emplace_back();
    for (std::size_t left = input.submissions; left > 0 && student != report.submissions.end();
         --left, ++student) {
      if (input.submissions > 1 && !intake::names_part_of_a_project(base_name(student->id)))
        keys.insert(student_key(*student));
    }
  }
  return all;
}

}  // namespace

void warn_of_assignments(Report& report) {
  if (std::ranges::count(report.inputs, "submissions", &Input::role) < 2) return;
  const std::vector<std::set<std::string>> inputs = students_by_input(report);
  std::map<std::string_view, std::size_t> times;
  for (const std::set<std::string>& keys : inputs) {
    for (const std::string& key : keys) ++times[key];
  }
  std::vector<std::string> paths;
  for (std::size_t at = 0; at < inputs.size(); ++at) {
    const auto again = static_cast<std::size_t>(
        std::ranges::count_if(inputs[at], [&](const std::string& key) { return times[key] > 1; }));
    if (again > 1 && 2 * again > report.inputs[at].submissions)
      paths.push_back(report.inputs[at].path);
  }
  if (paths.empty()) return;
  report.warnings.push_back(
      warning_of(worded("warning.several-assignments.paths"), {.paths = std::move(paths)}));
}

void warn_of_split_students(const InputOptions& options, Report& report) {
  check_for_versions(report);
  // A path that is named alone must be a class, as there would be nothing to compare it with.
  const auto is_compared = [](const Input& input) { return input.role != "base"; };
  if (options.layout.empty() && std::ranges::count_if(report.inputs, is_compared) > 1)
    check_for_projects(report);
}

}  // namespace kindred::pipeline
