// Quiz exports: tables with one student a row. cells.cpp tells what a cell holds, answers.cpp and
// columns.cpp choose the columns, and rows.cpp makes the submissions.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "intake/division.h"
#include "kindred/input.h"
#include "support/csv.h"

namespace kindred::intake {

/// A CSV file, or one sheet of a spreadsheet.
struct Table {
  std::vector<CsvRow> rows;
  std::string encoding;
};

/// Turns a file's bytes into its tables, or throws Refusal.
using TableReader = std::function<std::vector<Table>(std::string bytes)>;

/// The trimmed cell. It is empty if the row is too short, or if the cell holds only a dash.
std::string_view cell_at(const CsvRow& row, std::size_t column);

/// The start of a heading, on one line and without slashes, for use as a file's name.
std::string short_heading(std::string_view heading);

// What one cell of a table says about a person.

/// What a column's heading says that it holds.
enum class Heading { other, name, id, email };

Heading heading_of(std::string_view text);
bool is_email(std::string_view cell);

/// Whether it stands for a missing value, as "n/a" does.
bool is_placeholder(std::string_view cell);

/// One cell of a column that is not empty.
struct Response {
  std::string_view student;
  std::string_view text;
};

enum class ColumnContent {
  short_values,  ///< Names, grades, times, states.
  choices,       ///< Options that several students picked.
  long_choices,  ///< The same, but so long that they could be copied answers.
  given_text,    ///< Long texts, none of which is one student's alone, such as the question.
  written,
};

/// What a column holds. It is judged by the cells and not by the heading, so it works in any
/// language.
ColumnContent content_of(const std::vector<Response>& responses);

// Which columns of a quiz's or a form's export say who a row is, and which hold written answers.

struct Columns {
  std::size_t header = 0;          ///< Index of its row.
  std::optional<std::size_t> key;  ///< The column with each student's id or e-mail address.
  std::vector<std::size_t> names;  ///< In the order in which they are joined.
  bool is_guessed = false;         ///< No heading or e-mail address confirms the key.
  bool key_counts_rows = false;    ///< The key is 1, 2, 3..., so it is valid in this table only.
  std::vector<std::size_t> answers;
  std::vector<std::size_t> choices;       ///< Text that was chosen or given, and not written.
  std::vector<std::size_t> long_choices;  ///< Those of them that could be copied answers.

  /// The cell in the key's column. Empty if it holds a placeholder such as "n/a".
  [[nodiscard]] std::string_view id_in(const CsvRow& row) const;
  [[nodiscard]] std::string name_in(const CsvRow& row) const;

  /// The same for all attempts of a student. Empty if the row names nobody.
  [[nodiscard]] std::string key_in(const CsvRow& row) const;
};

/// Throws Error, which names the flag to give, unless there are an id and an answer column.
Columns find_columns(const Table& table, const InputOptions& options);

// Exports of quizzes and forms: one student a row, and each written answer a file.

struct Export {
  std::string path;  ///< The path of the table's item.
  Table table;
  Columns columns;
};

/// Those of a file's tables that have students and answers. Throws Error, without the file's name,
/// if there is none.
std::vector<Export> find_exports(const std::string& path, std::vector<Table> tables,
                                 const InputOptions& options);

/// All rows of a student, in all the exports, form one submission.
Division divide_rows(const std::vector<Export>& exports, const Reader& reader,
                     const Workers& workers);

}  // namespace kindred::intake
