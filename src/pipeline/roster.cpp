// A roster for `--teams` has one student a row, and a column with each one's group. Teammates form
// no case, so a label that only says "no group" must not make a team, in any language.
#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "intake/name_words.h"
#include "intake/tables.h"
#include "pipeline/named_students.h"
#include "support/catalogue.h"
#include "support/strings.h"

namespace kindred::pipeline {
namespace {

constexpr std::string_view kGroupWords =
    "group groups team teams gruppe gruppen groupe équipe grupo equipo equipe gruppo groep grupp "
    "ryhmä grupa skupina csoport grup группа команда група 组 小组 组别 グループ 班 조 팀";
constexpr std::string_view kNoGroupWords =
    "no not none without undecided pending tba nicht pas 未定 未分组 未分組 미정 solo alone "
    "individual unassigned ungrouped kein keine keins ohne einzeln "
    "allein aucun aucune sans seul sin ninguno ninguna nessuno nessuna senza nenhum sem geen ingen "
    "ei brak bez žádná nincs yok нет без немає 无 無 なし 없음";

using Groups = std::map<std::string, std::vector<std::string>>;

std::string_view roster_cell(const std::vector<std::string>& row, std::size_t column) {
  return column < row.size() ? std::string_view(row[column]) : "";
}

bool is_blank_label(std::string_view label) {
  return intake::words_in_name(label, true).empty() || intake::is_placeholder(label) ||
         label == "-1";
}

/// Whether the label counts, as "3", "B" and "Team 2a" do.
bool is_counted(std::string_view label) {
  return std::ranges::any_of(label, is_digit) || label.substr(label.rfind(' ') + 1).size() == 1;
}

/// Whether the label says that its students have no group, or is unlike the other groups: it does
/// not count where half of them do, or it is far larger than any.
bool seems_no_team(const Groups& groups, const Groups::value_type& group) {
  if (!is_counted(group.first) && intake::names_any(group.first, kNoGroupWords)) return true;
  std::size_t largest = 0;
  std::size_t counted = 0;
  for (const auto& [label, members] : groups) {
    if (label == group.first) continue;
    largest = std::max(largest, members.size());
    counted += is_counted(label) ? 1 : 0;
  }
  const bool is_odd = !is_counted(group.first) && 2 * counted >= groups.size();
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

/// The columns under a heading such as "Group", by how many pairs of teammates each would make.
std::map<std::size_t, std::size_t> headed_columns(const Teams& rows) {
  std::map<std::size_t, std::size_t> columns;
  for (std::size_t column = 0; column < rows[0].size(); ++column) {
    const std::string& title = rows[0][column];
    if (!intake::names_any(title, kGroupWords) ||
        !intake::names_only(title, std::string(kGroupWords) + " name number no nr id project lab"))
      continue;
    std::map<std::string_view, std::size_t> members;
    std::size_t pairs = 0;
    for (const std::vector<std::string>& row : rows) {
      if (!is_blank_label(roster_cell(row, column))) pairs += members[row[column]]++;
    }
    columns.try_emplace(pairs, column);
  }
  if (columns.size() > 1) columns.erase(0);
  return columns;
}

/// Adds a last column with the id that each row's name stands for. A roster may have the name in
/// two columns or as "Last, First", where a download has "First Last" or "lastfirst".
Teams with_ids_of_names(Teams rows, std::span<const Submission> submissions) {
  const auto joined = [](const std::vector<std::string>& words) {
    return core_of_id(std::accumulate(words.begin(), words.end(), std::string()));
  };
  std::map<std::string, std::set<std::string>> ids;
  for (const Submission& one : submissions) {
    for (const std::string_view name :
         {base_name(one.id), intake::without_extension(base_name(one.id))})
      ids[joined(intake::words_in_name(name, true))].insert(one.id);
  }
  const std::vector<std::string> header = rows[0];
  const std::size_t width = std::ranges::max(rows, {}, &std::vector<std::string>::size).size();
  for (std::vector<std::string>& row : rows) {
    row.resize(width);
    std::string name;
    for (std::size_t column = 0; column < header.size(); ++column) {
      if (intake::heading_of(header[column]) == intake::Heading::name) name += ' ' + row[column];
    }
    row.emplace_back(trim(name));
    std::vector<std::string> words = intake::words_in_name(name, true);
    for (std::size_t turn = 0; turn < words.size(); ++turn) {
      if (const auto found = ids.find(joined(words)); found != ids.end()) {
        if (found->second.size() == 1) row.back() = *found->second.begin();
        break;
      }
      std::rotate(words.begin(), words.begin() + 1, words.end());
    }
  }
  return rows;
}

Teams teams_among(Groups groups, std::span<const Submission> submissions, const IdLookup& numbers,
                  std::vector<Warning>& warnings) {
  std::erase_if(groups, [](const auto& group) { return is_blank_label(group.first); });
  Teams teams;
  Warning warning = warning_of(worded("warning.no-team"), {.flag = "--teams"});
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

std::optional<Teams> teams_of_roster(const Teams& roster, std::span<const Submission> submissions,
                                     const IdLookup& numbers, std::vector<Warning>& warnings) {
  const Teams rows = with_ids_of_names(roster, submissions);
  // Beside the teams, a roster may have tutorial groups. Taking those would hide copies.
  const std::map<std::size_t, std::size_t> headed = headed_columns(roster);
  std::optional<std::size_t> labels;
  if (!headed.empty()) labels = headed.begin()->second;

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
  if (!labels) labels = repeating_column(roster, found.size(), ids);
  if (!labels) return std::nullopt;
  if (headed.size() != 1) {
    warnings.push_back(warning_of(
        worded("warning.guessed-column.groups", {{"column", *labels + 1}}), {.flag = "--teams"}));
  }
  Groups groups;
  for (const std::vector<std::string>& row : rows) {
    const std::string id(roster_cell(row, ids));
    if (&row != rows.data() || numbers.find(id))
      groups[std::string(roster_cell(row, *labels))].push_back(id);
  }
  return teams_among(std::move(groups), submissions, numbers, warnings);
}

}  // namespace kindred::pipeline
