// Quiz exports: tables with one student a row. columns.cpp finds the header and the students,
// questions.cpp decides what each other column is, and rows.cpp makes the submissions. They judge
// by single cells (cells.cpp), by how cells repeat (answers.cpp), and by headings (headings.cpp).
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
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

// What one cell holds.

bool is_email(std::string_view cell);

/// Whether it stands for a missing value, as "n/a" does.
bool is_placeholder(std::string_view cell);

/// Whether it looks like points, as "7,5" and "-- / 2" do. A date and a student's number do not.
bool is_score(std::string_view cell);

/// In a script without spaces, it is estimated from the number of characters.
std::size_t count_words(std::string_view cell);

// What a heading hints at.

/// What a column's heading says about a person.
enum class Heading { other, name, id, email };

Heading heading_of(std::string_view text);

/// Whether it heads a given name or a family name, and not a whole name.
bool heads_given_name(std::string_view heading);
bool heads_family_name(std::string_view heading);

/// What a heading of a few words says about a text. Anyone may write a `remark`, such as a note.
enum class Hint { none, question, response, right_answer, feedback, remark };

Hint hint_of(std::string_view heading);

// How the cells of a column repeat.

/// One cell of a column that is not empty.
struct Response {
  std::string_view student;
  std::string_view text;
};

/// What a column holds. Only answers are compared.
enum class Use {
  answers,
  choices,
  question,
  right_answer,
  feedback,
  student,
  short_values,
  empty,
  not_named,
};

struct Verdict {
  Use use = Use::empty;
  std::optional<Use> doubt;  ///< What else it may well be. The grader is then warned.
};

/// Whether the responses to one question are answers, choices or short values. It is judged by the
/// cells alone, so it works in any language.
Verdict content_of(std::span<const Response> responses);

/// Whether two students have the same text, and it is long enough to pass for a copy.
bool has_long_repeat(std::span<const Response> responses);

// Which columns of a quiz's or a form's export say who a row is, and which hold written answers.

/// A cell to compare.
struct AnswerCell {
  std::size_t column = 0;
  std::uint32_t question = 0;  ///< As in File.
};

struct Columns {
  std::size_t header = 0;          ///< Index of its row.
  std::optional<std::size_t> key;  ///< The column with each student's id or e-mail address.
  std::vector<std::size_t> names;  ///< In the order in which they are joined.
  bool is_guessed = false;         ///< No heading or e-mail address confirms these columns.
  bool key_counts_rows = false;    ///< The key is 1, 2, 3..., so it is valid in this table only.
  bool joins_namesakes = false;    ///< The grader has said that the names tell the students.
  std::vector<Verdict> verdicts;   ///< By column.
  /// The column that says which question a row is about, if a student has a row for each.
  std::optional<std::size_t> row_question;
  std::vector<std::vector<AnswerCell>> answers;  ///< By row below the header.

  /// The cell in the key's column. Empty if it holds a placeholder such as "n/a".
  [[nodiscard]] std::string_view id_in(const CsvRow& row) const;
  [[nodiscard]] std::string name_in(const CsvRow& row) const;

  /// The same for all attempts of a student. Empty if the row names nobody.
  [[nodiscard]] std::string key_in(const CsvRow& row) const;
};

/// Throws Error, which names the flag to give, unless there are an id and an answer column.
Columns find_columns(const Table& table, const InputOptions& options);

/// Sets `verdicts`, `row_question` and `answers`, given the header and the students' columns. If
/// any columns are `named`, just those are compared.
void find_answers(const Table& table, std::span<const std::size_t> named, Columns& columns);

// Exports of quizzes and forms: one student a row, and each written answer a file.

/// A sheet without students or without answers.
struct UnreadSheet {
  std::size_t number = 0;
  bool has_long_text = false;
};

struct Export {
  std::string path;  ///< The path of the table's item.
  Table table;
  Columns columns;
  std::size_t sheet = 0;                   ///< From 1, or 0 if the file has no other.
  std::vector<UnreadSheet> unread_sheets;  ///< Only in the first export of a file.
};

/// Those of a file's tables that have students and answers. Throws Error, without the file's name,
/// if there is none.
std::vector<Export> find_exports(const std::string& path, std::vector<Table> tables,
                                 const InputOptions& options);

/// Adds to the division what became of each column and sheet, and warns of what is in doubt.
void account_for_columns(const Export& source, Division& division);

/// All rows of a student, in all the exports, form one submission.
Division divide_rows(const std::vector<Export>& exports, const Reader& reader,
                     const Workers& workers);

}  // namespace kindred::intake
