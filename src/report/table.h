#pragma once

#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "kindred/report.h"

namespace kindred::report {

/// Prints rows in columns. `alignment` has an "l" or an "r" for each. Cells are made printable.
void write_columns(std::vector<std::vector<std::string>> rows, std::string_view alignment,
                   std::ostream& out);

/// "7 cases stand out among 120 submissions, and 2 leads are worth a look."
std::string headline(const Report& report);

/// "2 students handed in a file that another has too". Empty if the findings cover all of them.
std::string describe_identical_files(const Report& report);

/// Returns whether there was anything to print.
bool write_identical_files(const Report& report, bool in_full, std::ostream& out);

/// "stands out", "lead", "same team", "cited quotation", "little evidence", or nothing.
std::string remark_on(const Pair& pair);

/// The strongest cases and leads, on about one screen.
void write_summary(const Report& report, std::ostream& out);

/// Every case, lead and listed pair.
void write_table(const Report& report, std::ostream& out);

/// Prints a pair's passages in two columns, `width` cells in all. A "~" marks each line that
/// differs, so colour is never needed.
void write_side_by_side(const Report& report, const Pair& pair, std::size_t width, bool colour,
                        std::ostream& out);

}  // namespace kindred::report
