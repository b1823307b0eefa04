// How the terminal names the files that have the same bytes.
#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "report/table.h"
#include "report/terminal_text.h"
#include "support/catalogue.h"
#include "support/strings.h"

namespace kindred::report {
namespace {

/// A summary names so many sets of students.
constexpr std::size_t kSetsOnAScreen = 4;

/// Whether the line "Identical hand-ins" of one of these cases or leads has said it already.
bool is_told_by(const auto& findings, const IdenticalFile& file) {
  return file.is_compared && std::ranges::any_of(findings, [&](const auto& one) {
           return std::ranges::any_of(one.identical, [&](const std::vector<std::size_t>& same) {
             return std::ranges::includes(same, file.members);
           });
         });
}

}  // namespace

std::string describe_identical_files(const Report& report) {
  std::set<std::size_t> students;
  for (const IdenticalFile& file : report.identical_files) {
    if (file.is_within_a_case || is_told_by(report.leads, file)) continue;
    for (const std::size_t member : file.members) {
      if (!report.submissions[member].is_source) students.insert(member);
    }
  }
  if (students.empty()) return "";
  return in_english("headline.identical", {{"n", students.size()}});
}

bool write_identical_files(const Report& report, bool in_full, std::ostream& out) {
  // A copied project has many such files, so each set of students gets one line.
  std::vector<std::pair<const IdenticalFile*, std::size_t>> sets;
  std::map<std::vector<std::size_t>, std::size_t> places;
  for (const IdenticalFile& file : report.identical_files) {
    if (is_told_by(report.cases, file) || is_told_by(report.leads, file)) continue;
    const auto [place, is_new] = places.try_emplace(file.members, sets.size());
    if (is_new) sets.emplace_back(&file, 0);
    ++sets[place->second].second;
  }
  if (sets.empty()) return false;
  out << (report.cases.empty() && report.leads.empty() && report.shared_by_many.empty() ? "" : "\n")
      << in_english("identical.title") << ":\n";
  const std::size_t shown = in_full ? sets.size() : std::min(sets.size(), kSetsOnAScreen);
  for (const auto& [file, count] : std::span(sets).first(shown)) {
    for (std::size_t at = 0; at < file->paths.size(); ++at)
      out << (at == 0 ? "-  " : " = ") << printable(file->paths[at]);
    out << (count > 1 ? ", and " + counted(count - 1, "more file") + " of theirs" : "") << '\n';
  }
  if (shown < sets.size()) out << "... and " << sets.size() - shown << " more.\n";
  out << "Open them. If one was handed out, run again with it under --base.\n";
  return true;
}

}  // namespace kindred::report
