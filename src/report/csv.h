#pragma once

#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "support/csv.h"

namespace kindred::report {

/// The byte-order mark, without which Excel does not read a file as UTF-8.
inline constexpr std::string_view kCsvMark = "\xEF\xBB\xBF";

/// A cell that a spreadsheet shows as text. What it would run as a formula gets an apostrophe.
std::string csv_text(std::string_view text);

void write_csv_row(std::ostream& out, const std::vector<std::string>& cells);

}  // namespace kindred::report
