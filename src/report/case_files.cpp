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

}  // namespace

std::vector<FileBehindCases> files_behind_cases(const Report& report) {
  std::map<std::string_view, std::set<const Case*>> cases_by_name;
  for (const Case& one : report.cases) {
    const auto add = [&](const Submission& side, std::uint32_t file) {
      if (!side.is_source && count_compared_files(side) > 1)
        cases_by_name[base_name(side.files[file].path)].insert(&one);
    };
    for (const Pair& link : one.links) {
      add(report.submissions[link.left], link.left_file);
      add(report.submissions[link.right], link.right_file);
    }
  }
  std::vector<FileBehindCases> files;
  files.reserve(cases_by_name.size());
  // A pseudonym is no name that a flag could match.
  for (const auto& [name, cases] : cases_by_name)
    files.push_back(
        {std::string(name), cases.size(), report.settings.anonymized ? "" : flag_for(name)});
  std::ranges::stable_sort(files, std::greater(), &FileBehindCases::cases);
  files.resize(std::min(files.size(), kMostFilesNamed));
  return files;
}

}  // namespace kindred::report
