#pragma once

#include <string>
#include <vector>

#include "extract/formats.h"
#include "intake/table.h"

namespace kindred {

/// The sheets of an xlsx file, or the one table of a text in any encoding. Throws Refusal.
std::vector<Table> read_tables(std::string bytes, const InputOptions& options);

/// The sheets in the order sheet1.xml, sheet2.xml and so on. Numbers and dates are not formatted.
std::vector<Table> xlsx_sheets(const Package& package, std::uint64_t limit);

}  // namespace kindred
