#include <algorithm>
#include <map>

#include "pipeline/named_students.h"
#include "pipeline/reading.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::pipeline {

Teams read_teams(const std::string& path) {
  Teams rows;
  for (CsvRow& row : parse_csv(read_user_text(path))) {
    if (row.cells.size() - std::ranges::count(row.cells, "") > 1)
      rows.push_back(std::move(row.cells));
  }
  if (rows.empty()) throw WordedError(about(path, worded("error.teams.none")));
  return rows;
}

std::vector<std::string> assign_teams(const Teams& rows, std::span<Submission> submissions,
                                      std::span<fingerprint::Outline> outlines,
                                      std::vector<Warning>& warnings) {
  std::map<std::string, std::uint32_t> named;
  // Sources come last, and last year's "Team 1" is another team.
  submissions = submissions.first(std::ranges::count(submissions, false, &Submission::is_source));
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    if (submissions[at].team.empty()) continue;
    outlines[at].teams.push_back(
        named.try_emplace(submissions[at].team, rows.size() + named.size()).first->second);
  }
  if (rows.empty()) return {};
  const IdLookup numbers(submissions);
  const Teams teams = teams_of_roster(rows, submissions, numbers, warnings).value_or(rows);
  std::vector<std::string> absent;
  bool has_partners = false;
  for (std::uint32_t team = 0; team < teams.size(); ++team) {
    std::size_t members = 0;
    const std::size_t absent_before = absent.size();
    for (const std::string& id : teams[team]) {
      const std::optional<std::uint32_t> number = numbers.find(id);
      if (!number) {
        if (!id.empty() && id != "-") absent.push_back(id);
        continue;
      }
      ++members;
      outlines[*number].teams.push_back(team);
      if (submissions[*number].team.empty())
        submissions[*number].team = "row " + std::to_string(team + 1);
    }
    has_partners = has_partners || members > 1;
    if (team == 0 && members == 0 && std::ranges::any_of(teams[0], is_column_title))
      absent.resize(absent_before);
  }
  if (!has_partners) {
    throw NamingError(worded("error.teams.no-partners", {{"example", submissions.front().id}}),
                      in_english("error.teams.no-partners"));
  }
  return absent;
}

}  // namespace kindred::pipeline
