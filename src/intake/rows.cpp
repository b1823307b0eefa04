#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <unordered_map>

#include "intake/name_words.h"
#include "intake/tables.h"
#include "intake/times.h"
#include "intake/tuning.h"
#include "support/catalogue.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

/// An answer on its way to becoming an item.
struct Answer {
  std::size_t submission;
  const Export* source;
  std::string name;
  std::string_view text;
  std::uint32_t question;
  std::string moment;
};

/// An answer's file is named after its question.
std::string name_of_answer(const Export& source, const CsvRow& row, std::size_t column) {
  const std::optional<std::size_t> question = source.columns.row_question;
  std::string name = question && *question < column ? short_heading(cell_at(row, *question)) : "";
  if (name.empty()) name = short_heading(cell_at(source.table.rows[source.columns.header], column));
  return name.empty() ? "column " + std::to_string(column + 1) : name;
}

void note_warnings(const Export& source, Division& division) {
  const CsvRow& header = source.table.rows[source.columns.header];
  if (source.columns.is_guessed) {
    const std::size_t first =
        source.columns.names.empty() ? source.columns.key.value_or(0) : source.columns.names[0];
    division.warnings.push_back(warning_of(
        worded("warning.guessed-column.names", {{"line", header.line}, {"column", first + 1}}),
        {.flag = "--id-column", .paths = {source.path}}));
  }
  const auto body = std::span(source.table.rows).subspan(source.columns.header + 1);
  const auto broken = std::ranges::find_if(
      body, [&](const CsvRow& row) { return row.is_cut || row.cells.size() > header.width; });
  if (broken == body.end()) return;
  division.warnings.push_back(warning_of(
      worded("warning.broken-row",
             {{"line", broken->line}, {"fault", broken->is_cut ? "quotation" : "cells"}}),
      {.paths = {source.path}}));
}

/// The ids that occur with different names. "Ana" and "Diaz, Ana" are not different.
std::set<std::string> ids_with_several_names(const std::vector<Export>& exports) {
  std::map<std::string, std::vector<std::string>> fullest_name;
  std::set<std::string> keys;
  for (const Export& source : exports) {
    const Columns& columns = source.columns;
    if (columns.key_counts_rows) continue;
    for (const CsvRow& row : std::span(source.table.rows).subspan(columns.header + 1)) {
      if (columns.id_in(row).empty() || columns.name_in(row) == columns.id_in(row)) continue;
      std::vector<std::string> words = words_in_name(columns.name_in(row), true);
      std::ranges::sort(words);
      std::vector<std::string>& fullest = fullest_name[columns.key_in(row)];
      if (words.size() > fullest.size()) std::swap(words, fullest);
      if (!std::ranges::includes(fullest, words)) keys.insert(columns.key_in(row));
    }
  }
  return keys;
}

/// The rows of one table that have the same name, and no id to tell whether they are namesakes' or
/// one student's attempts.
class RepeatedNames {
 public:
  explicit RepeatedNames(const Export& source) {
    const Columns& columns = source.columns;
    std::map<std::pair<std::string, std::string_view>, std::size_t> uses;
    std::set<std::string> names;
    for (const CsvRow& row : std::span(source.table.rows).subspan(columns.header + 1)) {
      const std::string name = to_lower(columns.name_in(row));
      if (name.empty() || (!columns.id_in(row).empty() && !columns.key_counts_rows) ||
          row.cells == source.table.rows[columns.header].cells) {
        continue;
      }
      names.insert(name);
      const std::size_t use =
          ++uses[{name, columns.row_question ? cell_at(row, *columns.row_question) : ""}];
      if (use == 1) continue;
      repeated_.insert(name);
      uses_[&row] = use;
      if (first_line_ == 0) first_line_ = row.line;
    }
    // Joining namesakes would hide a copy between them, so rows are joined only if too many names
    // repeat for that. A running number keeps them apart in any case.
    are_attempts_ = columns.joins_namesakes ||
                    (!columns.key_counts_rows && repeated_.size() >= kSmallestClass &&
                     4 * repeated_.size() >= names.size());
  }

  /// What tells the row's student from earlier ones of that name. It is empty for the first.
  [[nodiscard]] std::string mark_of(const CsvRow& row) const {
    const auto use = uses_.find(&row);
    return are_attempts_ || use == uses_.end() ? "" : " (" + std::to_string(use->second) + ")";
  }

  void warn(const std::string& path, Division& division) const {
    if (repeated_.empty()) return;
    division.warnings.push_back(
        warning_of(worded(are_attempts_ ? "warning.joined-rows" : "warning.kept-apart.namesakes",
                          {{"line", first_line_}}),
                   {.flag = "--id-column", .paths = {path}}));
  }

 private:
  std::set<std::string> repeated_;
  std::map<const CsvRow*, std::size_t> uses_;
  std::size_t first_line_ = 0;
  bool are_attempts_ = false;
};

/// Rows are one student's only if their id and their names agree.
class RowOwners {
 public:
  explicit RowOwners(const std::vector<Export>& exports)
      : exports_(exports), shared_keys_(ids_with_several_names(exports)) {}

  Owner owner_of(const Export& source, const CsvRow& row, const RepeatedNames& repeated) {
    Owner owner{.key = source.columns.key_in(row), .name = source.columns.name_in(row)};
    const std::string table =
        exports_.size() > 1 ? " of table " + std::to_string(&source - exports_.data() + 1) : "";
    if (owner.key.empty()) {
      owner.key = owner.name = join_path(source.path, "line " + std::to_string(row.line) + table);
    } else if (source.columns.key_counts_rows) {
      owner.key += table;
    } else if (shared_keys_.contains(owner.key)) {
      owner.key += ' ' + to_lower(owner.name);
      if (paths_.empty()) first_line_ = row.line;
      paths_.insert(source.path);
    } else {
      owner.key += repeated.mark_of(row);
      owner.name += repeated.mark_of(row);
    }
    return owner;
  }

  void warn(Division& division) const {
    if (paths_.empty()) return;
    division.warnings.push_back(
        warning_of(worded("warning.kept-apart.ids", {{"line", first_line_}}),
                   {.flag = "--id-column", .paths = {paths_.begin(), paths_.end()}}));
  }

 private:
  const std::vector<Export>& exports_;
  std::set<std::string> shared_keys_;
  std::set<std::string> paths_;
  std::size_t first_line_ = 0;
};

/// A sheet with the same header as the first has its students in the same columns, even if it has
/// too few rows to show that.
std::optional<Columns> columns_like(const Export& first, const Table& table,
                                    const InputOptions& options) {
  const auto header =
      std::ranges::find(table.rows, first.table.rows[first.columns.header].cells, &CsvRow::cells);
  if (header == table.rows.end()) return std::nullopt;
  Columns columns = first.columns;
  columns.header = static_cast<std::size_t>(header - table.rows.begin());
  std::vector<std::size_t> named;
  for (std::size_t at = 0; at < columns.verdicts.size() && !options.answer_columns.empty(); ++at) {
    if (columns.verdicts[at].use == Use::answers) named.push_back(at);
  }
  find_answers(table, named, columns);
  return columns;
}

/// ILIAS gives each student a sheet. The same labels, such as "Result", then pass for the students
/// of every sheet.
bool has_a_sheet_for_each_student(const std::vector<Export>& exports) {
  std::map<std::string, std::size_t> sheets_starting_with;
  return std::ranges::any_of(exports, [&](const Export& source) {
    const Columns& columns = source.columns;
    return columns.is_guessed && !columns.key && !columns.answers.empty() &&
           ++sheets_starting_with[columns.key_in(source.table.rows[columns.header + 1])] >=
               kSmallestClass;
  });
}

bool has_long_text(const Table& table) {
  return std::ranges::any_of(table.rows, [](const CsvRow& row) {
    return std::ranges::any_of(
        row.cells, [](const std::string& cell) { return count_words(cell) >= kWordsOfACopy; });
  });
}

}  // namespace

std::vector<Export> find_exports(const std::string& path, std::vector<Table> tables,
                                 const InputOptions& options) {
  std::vector<Export> exports;
  std::vector<UnreadSheet> unread;
  std::optional<Wording> first_fault;
  for (Table& table : tables) {
    // Qualtrics repeats its header in JSON, which would pass for a student.
    std::erase_if(table.rows,
                  [](const CsvRow& row) { return cell_at(row, 0).starts_with("{\"ImportId\":"); });
    if (table.rows.empty()) continue;
    const std::size_t sheet = tables.size() > 1 ? &table - tables.data() + 1 : 0;
    try {
      const std::optional<Columns> alike =
          exports.empty() ? std::nullopt : columns_like(exports[0], table, options);
      Columns columns = alike ? *alike : find_columns(table, options);
      exports.push_back({path, std::move(table), std::move(columns), sheet});
    } catch (const Error& error) {
      if (!first_fault) first_fault = wording_of(error);
      unread.push_back({sheet, has_long_text(table)});
    }
  }
  if (exports.empty()) throw WordedError(first_fault.value_or(worded("error.empty-table")));
  if (has_a_sheet_for_each_student(exports)) throw WordedError(worded("error.columns.sheets"));
  exports[0].unread_sheets = std::move(unread);
  return exports;
}

Division divide_rows(const std::vector<Export>& exports, const Reader& reader,
                     const Workers& workers) {
  Division division{.layout = "rows"};
  std::vector<Owner> owners;
  std::unordered_map<std::string, std::size_t> place_of;
  std::vector<Answer> answers;
  RowOwners row_owners(exports);
  for (const Export& source : exports) {
    note_warnings(source, division);
    account_for_columns(source, division);
    const RepeatedNames repeated(source);
    repeated.warn(source.path, division);
    const Columns& columns = source.columns;
    const std::vector<std::string> moments = moments_of_rows(source);
    for (std::size_t at = 0; at < columns.answers.size(); ++at) {
      const CsvRow& row = source.table.rows[columns.header + 1 + at];
      // A row without a student and without answers holds averages or the points possible.
      const bool is_summary =
          (columns.key ? cell_at(row, *columns.key).empty() : columns.key_in(row).empty()) &&
          columns.answers[at].empty();
      if (is_summary || row.cells == source.table.rows[columns.header].cells) continue;
      Owner owner = row_owners.owner_of(source, row, repeated);
      const auto [place, is_new] = place_of.try_emplace(owner.key, owners.size());
      if (is_new) owners.push_back(std::move(owner));
      for (const auto& [column, question] : columns.answers[at]) {
        answers.push_back({place->second, &source, name_of_answer(source, row, column),
                           cell_at(row, column), question, moments[at]});
      }
    }
  }
  row_owners.warn(division);

  division.submissions.resize(owners.size(), {.root_size = std::string::npos});
  Items items(answers.size());
  workers.for_each(answers.size(), [&](std::size_t at) {
    items[at] =
        typed_item(answers[at].text, join_path(answers[at].source->path, answers[at].name), reader);
    items[at].handed_in = {answers[at].moment, "column"};
    if (auto* file = std::get_if<File>(&items[at].content)) {
      file->encoding = answers[at].source->table.encoding;
      file->question = answers[at].question;
    }
  });
  for (std::size_t at = 0; at < answers.size(); ++at)
    division.submissions[answers[at].submission].items.push_back(std::move(items[at]));
  name_submissions(division.submissions, owners);
  for (UnreadSubmission& submission : division.submissions) {
    std::unordered_map<std::string, int> uses;
    for (Item& item : submission.items) {
      const int use = ++uses[item.path];
      if (use > 1) item.path += " (" + std::to_string(use) + ")";
      item.path = join_path(submission.name, item.path + ".txt");
    }
  }
  return division;
}

}  // namespace kindred::intake
