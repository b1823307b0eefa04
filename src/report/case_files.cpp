#include "report/case_files.h"

#include <algorithm>
#include <map>
#include <set>

#include "report/lookups.h"
#include "support/strings.h"

namespace kindred::report {
namespace {

/// More would be no short list.
constexpr std::size_t kMostFilesNamed = 5;

/// A student chose the name, and the grader will paste the flag into a shell. So the name must be
/// read neither as a glob nor as a command.
std::string flag_for(std::string_view name) {
  const auto is_plain = [](char c) { return is_alphanumeric(c) || contains("._-", c); };
  if (std::ranges::all_of(name, is_plain) && !name.starts_with('-'))
    return "--exclude " + std::string(name);
  std::string flag = "--exclude='";
  for (const char c : name) {
    if (contains("*?[\\", c)) flag += '\\';
    flag += c == '\'' ? std::string("'\\''") : std::string(1, c);
  }
  return flag + '\'';
}

/// App.js, App.jsx and app.js are one file of the assignment.
std::string stem_of_file(std::string_view path) {
  const std::string_view name = base_name(path);
  return to_lower(name.substr(0, name.find('.', 1)));
}

/// What most students have in common is set aside as starter code, or weighs too little to make a
/// case. So if cases rest on a file that most have, they wrote it themselves.
bool is_the_assignment(const Report& report, std::string_view name) {
  const std::string stem = stem_of_file(name);
  std::size_t students = 0;
  std::size_t authors = 0;
  for (const Submission& submission : report.submissions) {
    if (submission.is_source || count_compared_files(submission) == 0) continue;
    ++students;
    authors +=
        static_cast<std::size_t>(std::ranges::any_of(submission.files, [&](const File& file) {
          return file.set_aside.empty() && stem_of_file(file.path) == stem;
        }));
  }
  return 2 * authors > students;
}

}  // namespace

std::vector<FileBehindCases> files_behind_cases(const Report& report) {
  std::map<std::string_view, std::set<const Case*>> cases_by_name;
  for (const Case& one : report.cases) {
    const auto add = [&](const Submission& side, std::uint32_t file) {
      // The only file of an attempt is the work itself.
      const File& named = side.files[file];
      const bool has_others = std::ranges::any_of(side.files, [&](const File& other) {
        return &other != &named && other.set_aside.empty() && other.handed_in == named.handed_in;
      });
      if (!side.is_source && has_others && named.commit.empty())
        cases_by_name[base_name(named.path)].insert(&one);
    };
    for (const Pair& link : one.links) {
      add(report.submissions[link.left], link.left_file);
      add(report.submissions[link.right], link.right_file);
    }
  }
  std::vector<FileBehindCases> files;
  files.reserve(cases_by_name.size());
  for (const auto& [name, cases] : cases_by_name)
    files.push_back({std::string(name), cases.size()});
  std::ranges::stable_sort(files, std::greater(), &FileBehindCases::cases);
  files.resize(std::min(files.size(), kMostFilesNamed));
  // A pseudonym is no name that a flag could match.
  for (FileBehindCases& file : files) {
    if (!report.settings.anonymized && !is_the_assignment(report, file.name))
      file.flag = flag_for(file.name);
  }
  return files;
}

}  // namespace kindred::report
