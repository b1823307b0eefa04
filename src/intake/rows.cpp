#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <unordered_map>

#include "intake/name_words.h"
#include "intake/tables.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

/// An answer on its way to becoming an item.
struct Answer {
  std::size_t submission;
  const Export* source;
  std::string name;
  std::string_view text;
};

std::string name_of_column(const Export& source, std::size_t column) {
  const std::string heading =
      short_heading(cell_at(source.table.rows[source.columns.header], column));
  return heading.empty() ? "column " + std::to_string(column + 1) : heading;
}

void note_warnings(const Export& source, Division& division) {
  const CsvRow& header = source.table.rows[source.columns.header];
  for (const std::size_t column : source.columns.choices)
    division.unowned.push_back(
        {join_path(source.path, name_of_column(source, column)), Unwanted{}});
  for (const std::size_t column : source.columns.long_choices) {
    division.warnings.push_back(
        {.kind = "unread-column",
         .message = "column " + std::to_string(column + 1) +
                    " was taken for multiple choice and not compared; if students wrote it, "
                    "name it with --answer-column",
         .flag = "--answer-column",
         .paths = {source.path}});
  }
  if (source.columns.is_guessed) {
    division.warnings.push_back({.kind = "guessed-column",
                                 .message = "line " + std::to_string(header.line) +
                                            " was taken for the header, and column " +
                                            std::to_string(source.columns.key.value_or(0) + 1) +
                                            " for the students; --id-column chooses another",
                                 .flag = "--id-column",
                                 .paths = {source.path}});
  }
  const auto body = std::span(source.table.rows).subspan(source.columns.header + 1);
  const auto broken = std::ranges::find_if(
      body, [&](const CsvRow& row) { return row.is_cut || row.cells.size() > header.width; });
  if (broken == body.end()) return;
  division.warnings.push_back(
      {.kind = "broken-row",
       .message = "line " + std::to_string(broken->line) +
                  (broken->is_cut ? " opens a quotation that never ends"
                                  : " has more cells than the header") +
                  ", so answers may be lost or misplaced; export the table again",
       .paths = {source.path}});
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

/// Rows are one student's only if their id and their names agree.
class RowOwners {
 public:
  explicit RowOwners(const std::vector<Export>& exports)
      : exports_(exports), shared_keys_(ids_with_several_names(exports)) {}

  Owner owner_of(const Export& source, const CsvRow& row) {
    Owner owner{.key = source.columns.key_in(row), .name = source.columns.name_in(row)};
    const std::string table =
        exports_.size() > 1 ? " of table " + std::to_string(&source - exports_.data() + 1) : "";
    if (owner.key.empty()) {
      owner.key = owner.name = join_path(source.path, "line " + std::to_string(row.line) + table);
    } else if (source.columns.key_counts_rows) {
      owner.key += table;
    } else if (shared_keys_.contains(owner.key)) {
      owner.key += ' ' + to_lower(owner.name);
      paths_.insert(source.path);
    }
    return owner;
  }

  void warn(Division& division) const {
    if (paths_.empty()) return;
    division.warnings.push_back({.kind = "kept-apart",
                                 .message = "rows with different names have the id '" +
                                            short_heading(*shared_keys_.begin()) +
                                            "' and were kept apart; --id-column joins them",
                                 .flag = "--id-column",
                                 .paths = {paths_.begin(), paths_.end()}});
  }

 private:
  const std::vector<Export>& exports_;
  std::set<std::string> shared_keys_;
  std::set<std::string> paths_;
};

/// A sheet with the same header as the first gets the same columns, even if it has too few rows to
/// show what they hold.
std::optional<Columns> columns_like(const Export& first, const Table& table) {
  const auto header =
      std::ranges::find(table.rows, first.table.rows[first.columns.header].cells, &CsvRow::cells);
  if (header == table.rows.end()) return std::nullopt;
  Columns columns = first.columns;
  columns.header = static_cast<std::size_t>(header - table.rows.begin());
  return columns;
}

}  // namespace

std::vector<Export> find_exports(const std::string& path, std::vector<Table> tables,
                                 const InputOptions& options) {
  std::vector<Export> exports;
  std::string first_fault;
  for (Table& table : tables) {
    if (table.rows.empty()) continue;
    try {
      const std::optional<Columns> alike =
          exports.empty() ? std::nullopt : columns_like(exports[0], table);
      Columns columns = alike ? *alike : find_columns(table, options);
      exports.push_back({path, std::move(table), std::move(columns)});
    } catch (const Error& error) {
      if (first_fault.empty()) first_fault = error.what();
    }
  }
  if (exports.empty()) throw Error(first_fault.empty() ? "it is empty" : first_fault);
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
    const Columns& columns = source.columns;
    for (const CsvRow& row : std::span(source.table.rows).subspan(columns.header + 1)) {
      const auto is_answered = [&](std::size_t column) { return !cell_at(row, column).empty(); };
      // A row without a student and without answers holds averages or the points possible.
      const bool is_summary =
          (columns.key ? !is_answered(*columns.key) : columns.key_in(row).empty()) &&
          std::ranges::none_of(columns.answers, is_answered);
      if (is_summary || row.cells == source.table.rows[columns.header].cells) continue;
      Owner owner = row_owners.owner_of(source, row);
      const auto [place, is_new] = place_of.try_emplace(owner.key, owners.size());
      if (is_new) owners.push_back(std::move(owner));
      for (const std::size_t column : columns.answers) {
        if (is_answered(column))
          answers.push_back(
              {place->second, &source, name_of_column(source, column), cell_at(row, column)});
      }
    }
  }
  row_owners.warn(division);

  division.submissions.resize(owners.size(), {.root_size = std::string::npos});
  Items items(answers.size());
  workers.for_each(answers.size(), [&](std::size_t at) {
    items[at] =
        typed_item(answers[at].text, join_path(answers[at].source->path, answers[at].name), reader);
    if (auto* file = std::get_if<File>(&items[at].content))
      file->encoding = answers[at].source->table.encoding;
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
