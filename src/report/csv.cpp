#include "report/csv.h"

#include "kindred/report.h"
#include "report/lookups.h"
#include "report/terminal_text.h"
#include "support/strings.h"

namespace kindred::report {

std::string csv_text(std::string_view text) {
  std::string cell = could_be_formula(text) ? "'" : "";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  return cell.find_first_of("\",;\t\r\n") == std::string::npos && trim(cell) == cell
             ? cell
             : '"' + cell + '"';
}

void write_csv_row(std::ostream& out, const std::vector<std::string>& cells) {
  for (const std::string& cell : cells) out << (&cell == cells.data() ? "" : ",") << cell;
  out << "\r\n";
}

}  // namespace kindred::report

void kindred::write_csv(const Report& report, std::ostream& out) {
  using namespace report;
  // For a pair, the number of the group or case that holds both sides.
  const auto numbering = [&](const auto& sets) {
    return [numbers = numbers_by_member(report, sets)](const Pair& pair) {
      return numbers[pair.left] != 0 && numbers[pair.left] == numbers[pair.right]
                 ? std::to_string(numbers[pair.left])
                 : "";
    };
  };
  const auto group_of = numbering(report.groups);
  const auto case_of = numbering(report.cases);
  out << kCsvMark;
  write_csv_row(
      out,
      {"left",        "right",          "score",           "left_coverage",  "right_coverage",
       "unusualness", "matches",        "little_evidence", "group",          "right_label",
       "case",        "stands_out",     "left_label",      "lead",           "left_name",
       "right_name",  "left_handed_in", "right_handed_in", "left_committed", "right_committed"});
  for (const Pair& pair : report.pairs) {
    const Submission& right = report.submissions[pair.right];
    write_csv_row(
        out, {csv_text(report.submissions[pair.left].id),
              csv_text(right.id),
              decimal(pair.score, 4),
              decimal(pair.left_coverage, 4),
              decimal(pair.right_coverage, 4),
              pair.unusualness ? decimal(*pair.unusualness, 1) : "",
              report.settings.matches ? std::to_string(pair.matches.size()) : "",
              pair.little_evidence ? "yes" : "no",
              group_of(pair),
              csv_text(right.label),
              case_of(pair),
              pair.stands_out ? "yes" : "no",
              csv_text(report.submissions[pair.left].label),
              csv_text(pair.lead),
              csv_text(report.submissions[pair.left].name),
              csv_text(right.name),
              pair.left_attempt ? pair.left_attempt->time : report.submissions[pair.left].handed_in,
              pair.right_attempt ? pair.right_attempt->time : right.handed_in,
              pair.left_committed ? pair.left_committed->time : "",
              pair.right_committed ? pair.right_committed->time : ""});
  }
}
