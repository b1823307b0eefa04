// A roster for `--teams` has one student a row, and a column with each one's group. Teammates form
// no case, so a label that only says "no group" must not make a team, in any language.
#include <algorithm>
#include <map>
#include <set>

#include "intake/name_words.h"
#include "intake/tables.h"
#include "pipeline/named_students.h"
#include "support/strings.h"

namespace kindred::pipeline {
namespace {

constexpr std::string_view kGroupWords =
    "group groups team teams gruppe gruppen groupe équipe grupo equipo equipe gruppo groep grupp "
    "ryhmä grupa skupina csoport grup группа команда група 组 小组 组别 グループ 班 조 팀";
constexpr std::string_view kNoGroupWords =
    "no not none without solo alone individual unassigned ungrouped kein keine keins ohne einzeln "
    "allein aucun aucune sans seul sin ninguno ninguna nessuno nessuna senza nenhum sem geen ingen "
    "ei brak bez žádná nincs yok нет без немає 无 無 なし 없음";

using Groups = std::map<std::string, std::vector<std::string>>;

std::string_view roster_cell(const std::vector<std::string>& row, std::size_t column) {
  return column < row.size() ? std::string_view(row[column]) : "";
}

/// Whether the label counts, as "3", "B" and "Team 2a" do.
bool is_counted(std::string_view label) {
  return std::ranges::any_of(label, is_digit) ||
         std::ranges::any_of(split(label), [](auto word) { return word.size() == 1; });
}

/// Whether the label says that its students have no group, or is unlike the other groups: the only
/// one that does not count, or far larger than any.
bool seems_no_team(const Groups& groups, const Groups::value_type& group) {
  if (!is_counted(group.first) && intake::names_any(group.first, kNoGroupWords)) return true;
  std::size_t largest = 0;
  bool is_odd = !is_counted(group.first);
  for (const auto& [label, members] : groups) {
    if (label == group.first) continue;
    largest = std::max(largest, members.size());
    is_odd = is_odd && is_counted(label);
  }
  return largest > 0 && (is_odd || group.second.size() > 2 * std::max<std::size_t>(largest, 2));
}

/// The column that has the groups, if the header does not say: the only one whose cells repeat.
std::optional<std::size_t> repeating_column(const Teams& rows, std::size_t width, std::size_t ids) {
  std::vector<std::size_t> found;
  for (std::size_t column = 0; column < width; ++column) {
    std::set<std::string_view> seen;
    const bool repeats = std::ranges::any_of(rows, [&](const auto& row) {
      return !roster_cell(row, column).empty() && !seen.insert(row[column]).second;
    });
    if (repeats && column != ids) found.push_back(column);
  }
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

Teams teams_among(Groups groups, std::span<const Submission> submissions, const IdLookup& numbers,
                  std::vector<Warning>& warnings) {
  std::erase_if(groups, [](const auto& group) {
    return intake::words_in_name(group.first, true).empty() || intake::is_placeholder(group.first);
  });
  Teams teams;
  Warning warning{.kind = "no-team",
                  .message =
                      "their group in --teams seems to mean that they have none, so they may form "
                      "a case; if they are a team, list it in one row",
                  .flag = "--teams"};
  for (const auto& group : groups) {
    if (group.second.size() == 1 || !seems_no_team(groups, group)) {
      teams.push_back(group.second);
      continue;
    }
    for (const std::string& id : group.second) {
      if (const auto number = numbers.find(id))
        warning.submissions.push_back(submissions[*number].id);
    }
  }
  if (!warning.submissions.empty()) warnings.push_back(std::move(warning));
  return teams;
}

}  // namespace

std::optional<Teams> teams_of_roster(const Teams& rows, std::span<const Submission> submissions,
                                     const IdLookup& numbers, std::vector<Warning>& warnings) {
  const std::vector<std::string>& header = rows.front();
  const auto headed = std::ranges::find_if(header, [](const std::string& title) {
    return intake::names_any(title, kGroupWords) &&
           intake::names_only(title, std::string(kGroupWords) + " name number no nr id");
  });
  std::optional<std::size_t> labels;
  if (headed != header.end()) labels = headed - header.begin();

  std::vector<std::size_t> found;  // By column, how many of its cells name a submission.
  for (const std::vector<std::string>& row : rows) {
    found.resize(std::max(found.size(), row.size()));
    std::set<std::uint32_t> students;
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::optional<std::uint32_t> number = numbers.find(row[column]);
      if (!number || column == labels) continue;
      students.insert(*number);
      ++found[column];
    }
    if (students.size() > 1) return std::nullopt;
  }
  const auto ids = static_cast<std::size_t>(std::ranges::max_element(found) - found.begin());
  if (found.empty() || found[ids] == 0) return std::nullopt;
  if (!labels) {
    labels = repeating_column(rows, found.size(), ids);
    if (!labels) return std::nullopt;
    warnings.push_back({.kind = "guessed-column",
                        .message = "column " + std::to_string(*labels + 1) +
                                   " of --teams was taken for each student's group; head the "
                                   "right one 'Group'",
                        .flag = "--teams"});
  }
  Groups groups;
  for (const std::vector<std::string>& row : rows) {
    const std::string id(roster_cell(row, ids));
    if (&row != &header || numbers.find(id))
      groups[std::string(roster_cell(row, *labels))].push_back(id);
  }
  return teams_among(std::move(groups), submissions, numbers, warnings);
}

}  // namespace kindred::pipeline
