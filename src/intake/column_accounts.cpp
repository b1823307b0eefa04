// Says what became of each column of an export, so that no answer is left out in silence.
#include <algorithm>
#include <array>

#include "intake/tables.h"
#include "support/catalogue.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

/// As the report spells it.
std::string_view name_of(Use use) {
  constexpr std::array kNames{"answers", "choices", "question", "right-answer", "feedback",
                              "student", "short",   "empty",    "not-named"};
  return kNames.at(static_cast<std::size_t>(use));
}

Warning doubt_about(const Column& column, Use use, Use doubt) {
  const char* code = doubt != Use::answers ? "warning.doubtful-column"
                     : use == Use::answers ? "warning.unread-column.partly"
                                           : "warning.unread-column";
  return warning_of(worded(code, {{"number", column.number},
                                  {"sheet", column.sheet},
                                  {"heading", column.heading},
                                  {"use", name_of(doubt != Use::answers ? doubt : use)}}),
                    {.flag = "--answer-column", .paths = {column.table}});
}

void account_for_sheets(const Export& source, Division& division) {
  std::vector<std::size_t> with_text;
  for (const UnreadSheet& sheet : source.unread_sheets) {
    const Wording why = worded("column.other-sheet");
    division.columns.push_back({.table = source.path,
                                .sheet = sheet.number,
                                .use = "other-sheet",
                                .why = in_english(why),
                                .wording = why});
    if (sheet.has_long_text) with_text.push_back(sheet.number);
  }
  if (with_text.empty()) return;
  division.warnings.push_back(warning_of(
      worded("warning.unread-sheet", {{"sheets", with_text.size()}, {"first", with_text[0]}}),
      {.flag = "--id-column", .paths = {source.path}}));
}

}  // namespace

void account_for_columns(const Export& source, Division& division) {
  const CsvRow& header = source.table.rows[source.columns.header];
  const std::vector<Verdict>& verdicts = source.columns.verdicts;
  const std::vector<std::size_t>& names = source.columns.names;
  std::vector<std::size_t> answers(verdicts.size());
  for (const std::vector<AnswerCell>& row : source.columns.answers) {
    for (const AnswerCell& cell : row) ++answers[cell.column];
  }
  for (std::size_t at = 0; at < verdicts.size(); ++at) {
    const Use use = verdicts[at].use;
    const Wording why =
        worded(use == Use::not_named ? "column.not-named" : "column.why", {{"use", name_of(use)}});
    Column column{
        .table = source.path,
        .sheet = source.sheet,
        .number = at + 1,
        .heading = short_heading(cell_at(header, at)),
        .use = std::string(name_of(use)),
        .why = in_english(why),
        .answers = answers[at],
        .wording = why,
        .has_names = names.empty() ? source.columns.key == at : std::ranges::count(names, at) > 0};
    if (use == Use::empty && column.heading.empty()) continue;
    if (const auto doubt = verdicts[at].doubt)
      division.warnings.push_back(doubt_about(column, use, *doubt));
    division.columns.push_back(std::move(column));
  }
  account_for_sheets(source, division);
}

}  // namespace kindred::intake
