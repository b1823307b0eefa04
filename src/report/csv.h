#pragma once

#include <initializer_list>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace kindred {

/// Excel needs it to read a file as UTF-8.
inline constexpr std::string_view kCsvMark = "\xEF\xBB\xBF";

/// A cell that a spreadsheet shows as text. What it would run as a formula gets an apostrophe.
std::string csv_text(std::string_view text);

void write_csv_row(std::ostream& out, std::initializer_list<std::string> cells);

struct CsvRow {
  std::size_t line = 0;
  std::vector<std::string> cells;
};

/// Undoes csv_text. Cells may be separated by commas, semicolons or tabs. Empty rows are dropped.
std::vector<CsvRow> parse_csv(std::string_view text);

}  // namespace kindred
