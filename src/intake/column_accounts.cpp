// Says what became of each column of an export, so that no answer is left out in silence.
#include <algorithm>
#include <array>

#include "intake/tables.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

struct UseWords {
  std::string_view name;  ///< As the report spells it.
  std::string_view holds;
};

UseWords words_for(Use use) {
  constexpr std::array<UseWords, 9> kWords{{
      {"answers", "written answers"},
      {"choices", "options that were picked, or text that was given"},
      {"question", "the question"},
      {"right-answer", "the right answer"},
      {"feedback", "a grader's feedback"},
      {"student", "the students' names or ids"},
      {"short", "short values, such as points or times"},
      {"empty", "nothing"},
      {"not-named", ""},
  }};
  return kWords.at(static_cast<std::size_t>(use));
}

Warning doubt_about(const Column& column, Verdict verdict) {
  std::string message = "column " + std::to_string(column.number);
  if (column.sheet > 0) message += " of sheet " + std::to_string(column.sheet);
  if (!column.heading.empty()) message += " ('" + column.heading + "')";
  const bool is_unread = verdict.doubt == Use::answers;
  if (!is_unread) {
    message.append(" was compared, but what students share in it may be ")
        .append(words_for(*verdict.doubt).holds)
        .append("; if so, name the columns to compare with --answer-column");
  } else if (verdict.use == Use::answers) {
    message +=
        " was compared only in part, as the long responses to some questions repeat like options; "
        "if students wrote them, name it with --answer-column";
  } else {
    message.append(" was not compared, as it seems to hold ")
        .append(words_for(verdict.use).holds)
        .append("; if students wrote it, name it with --answer-column");
  }
  return {.kind = is_unread ? "unread-column" : "doubtful-column",
          .message = std::move(message),
          .flag = "--answer-column",
          .paths = {column.table}};
}

void account_for_sheets(const Export& source, Division& division) {
  std::vector<std::size_t> with_text;
  for (const UnreadSheet& sheet : source.unread_sheets) {
    division.columns.push_back({.table = source.path,
                                .sheet = sheet.number,
                                .use = "other-sheet",
                                .why = "the sheet has no students with written answers"});
    if (sheet.has_long_text) with_text.push_back(sheet.number);
  }
  if (with_text.empty()) return;
  division.warnings.push_back(
      {.kind = "unread-sheet",
       .message = "long texts in " + counted(with_text.size(), "sheet") + ", such as sheet " +
                  std::to_string(with_text[0]) +
                  ", were not compared, as no students with answers were found there; save such a "
                  "sheet alone, and name its columns",
       .flag = "--id-column",
       .paths = {source.path}});
}

}  // namespace

void account_for_columns(const Export& source, Division& division) {
  const CsvRow& header = source.table.rows[source.columns.header];
  const std::vector<Verdict>& verdicts = source.columns.verdicts;
  std::vector<std::size_t> answers(verdicts.size());
  for (const std::vector<AnswerCell>& row : source.columns.answers) {
    for (const AnswerCell& cell : row) ++answers[cell.column];
  }
  for (std::size_t at = 0; at < verdicts.size(); ++at) {
    const Use use = verdicts[at].use;
    const UseWords words = words_for(use);
    Column column{.table = source.path,
                  .sheet = source.sheet,
                  .number = at + 1,
                  .heading = short_heading(cell_at(header, at)),
                  .use = std::string(words.name),
                  .why = use == Use::not_named ? "--answer-column does not name it"
                                               : "it holds " + std::string(words.holds),
                  .answers = answers[at]};
    if (use == Use::empty && column.heading.empty()) continue;
    if (verdicts[at].doubt) division.warnings.push_back(doubt_about(column, verdicts[at]));
    division.columns.push_back(std::move(column));
  }
  account_for_sheets(source, division);
}

}  // namespace kindred::intake
