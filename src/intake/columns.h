// Which columns of a quiz's or a form's export say who a row is, and which hold written answers.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "intake/table.h"
#include "kindred/input.h"

namespace kindred {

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

}  // namespace kindred
