#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace kindred {

struct CsvRow {
  std::size_t line = 0;
  std::vector<std::string> cells;  ///< Empty cells at the end of the row are dropped.
  std::size_t width = 0;           ///< The number of cells before those were dropped.
  bool is_cut = false;             ///< The file ended inside a quoted cell of this row.
};

/// Whether a spreadsheet would run the text as a formula, leaving aside any apostrophes before it.
bool could_be_formula(std::string_view text);

/// Finds out whether commas, semicolons, tabs or "|" separate the cells. Drops empty rows, and the
/// apostrophe that a writer puts before a cell so that it is not run as a formula.
std::vector<CsvRow> parse_csv(std::string_view text);

}  // namespace kindred
