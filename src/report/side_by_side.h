#pragma once

#include <cstddef>
#include <ostream>

#include "kindred/report.h"

namespace kindred {

/// Prints a pair's passages in two columns, `width` cells in all. A "~" marks each line that
/// differs, so colour is never needed.
void write_side_by_side(const Report& report, const Pair& pair, std::size_t width, bool colour,
                        std::ostream& out);

}  // namespace kindred
