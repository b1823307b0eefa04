#pragma once

#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "kindred/report.h"

namespace kindred {

/// Prints rows in columns. `alignment` has an "l" or an "r" for each. Cells are made printable.
void write_columns(std::vector<std::vector<std::string>> rows, std::string_view alignment,
                   std::ostream& out);

/// The ranked pairs and the groups.
void write_table(const Report& report, std::ostream& out);

}  // namespace kindred
