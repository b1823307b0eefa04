#include <algorithm>
#include <map>

#include "pipeline/named_students.h"
#include "pipeline/reading.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::pipeline {

namespace {

/// A roster has one student a row, under a header such as "Name, Group".
Teams by_group_column(Teams rows) {
  const auto names_groups = [](const std::string& title) {
    return is_listed("group team", to_lower(title));
  };
  const std::vector<std::string>& header = rows.front();
  const auto column =
      static_cast<std::size_t>(std::ranges::find_if(header, names_groups) - header.begin());
  if (header.size() != 2 || column == header.size()) return rows;
  std::map<std::string, std::vector<std::string>> groups;
  for (std::vector<std::string>& row : std::span(rows).subspan(1)) {
    if (row.size() != 2) return rows;
    groups[row[column]].push_back(row[1 - column]);
  }
  Teams teams;
  for (auto& [name, members] : groups) teams.push_back(std::move(members));
  return teams;
}

}  // namespace

Teams read_teams(const std::string& path) {
  Teams teams;
  for (CsvRow& row : parse_csv(read_user_text(path))) {
    std::erase(row.cells, "");
    if (row.cells.size() > 1) teams.push_back(std::move(row.cells));
  }
  if (teams.empty()) throw Error(path + ": it lists no team; put the ids of one team in one row");
  return by_group_column(std::move(teams));
}

std::vector<std::string> assign_teams(const Teams& teams, std::span<Submission> submissions,
                                      std::span<fingerprint::Outline> outlines) {
  std::map<std::string, std::uint32_t> named;
  // Sources come last, and last year's "Team 1" is another team.
  submissions = submissions.first(std::ranges::count(submissions, false, &Submission::is_source));
  for (std::size_t at = 0; at < submissions.size(); ++at) {
    if (submissions[at].team.empty()) continue;
    outlines[at].teams.push_back(
        named.try_emplace(submissions[at].team, teams.size() + named.size()).first->second);
  }
  if (teams.empty()) return {};
  const IdLookup numbers(submissions);
  std::vector<std::string> absent;
  bool has_partners = false;
  for (std::uint32_t team = 0; team < teams.size(); ++team) {
    std::size_t members = 0;
    const std::size_t absent_before = absent.size();
    for (const std::string& id : teams[team]) {
      const std::optional<std::uint32_t> number = numbers.find(id);
      if (!number) {
        absent.push_back(id);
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
    const std::string fault =
        "--teams: no row has the ids of two submissions; put one team in each row";
    throw NamingError(fault + "; ids look like '" + submissions.front().id + "'", fault);
  }
  return absent;
}

}  // namespace kindred::pipeline
