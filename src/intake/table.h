#pragma once

#include <functional>
#include <string>
#include <vector>

#include "support/csv.h"

namespace kindred {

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

}  // namespace kindred
