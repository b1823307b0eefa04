#include <algorithm>
#include <map>
#include <vector>

#include "intake/intake.h"
#include "support/strings.h"

namespace kindred::intake {

void find_moodle_teams(std::span<TracedSubmission* const> submissions) {
  std::map<std::string_view, std::vector<TracedSubmission*>> members_of;
  std::size_t grouped = 0;
  for (TracedSubmission* traced : submissions) {
    const std::string_view name = traced->name;
    grouped += contains(name, '-') ? 1 : 0;
    for (auto at = name.find('-', 1); at != std::string_view::npos; at = name.find('-', at + 1))
      members_of[name.substr(0, at)].push_back(traced);
  }
  // In a download by groups, three names in four have a group: a grader may have added others.
  // Where fewer do, a hyphen is part of a name, and "Jean-Luc" and "Jean-Paul" must not become a
  // team.
  if (4 * grouped < 3 * submissions.size()) return;
  // "Lab-1-Ana" may be in the group "Lab" or "Lab-1". The longer name comes later and overrides the
  // shorter, so "Lab-1" and "Lab-2" stay apart even if one copied from the other.
  for (const auto& [group, members] : members_of) {
    const std::vector<File>& files = members[0]->submission.files;
    const auto has_them = [digest = members[0]->digest](const TracedSubmission* member) {
      return member->digest == digest;
    };
    if (members.size() < 2 || members.size() == grouped || files.empty() ||
        !std::ranges::all_of(members, has_them)) {
      continue;
    }
    // If the students' ids start with a path, so does the team's. A table may give other ids.
    std::string team(group);
    for (const TracedSubmission* member : members) {
      const std::string& id = member->submission.id;
      if (id.ends_with(member->name))
        team = id.substr(0, id.size() - member->name.size() + group.size());
    }
    for (TracedSubmission* member : members) member->submission.team = team;
  }
}

}  // namespace kindred::intake
