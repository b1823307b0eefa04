// The text of a workbook says where each thing stands, so that an index need store nothing else:
//
//     [Loan]
//     B4      =PMT(B2/12,B3,-B1)
//     C7:C66  =B7*$B$2/12
//
//     A1      Amount
//     A6:C6   Month   Balance   Interest
//
//     B1      25000
//
// A sheet has up to three parts: its formulas, its texts and its typed numbers. A tab follows the
// address, and stands between the cells of a row. A formula that was filled over a range is given
// once, as the first cell has it.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "kindred/input.h"

namespace kindred {

/// The language of the parts that hold formulas, and of a workbook that has any.
inline constexpr std::string_view kFormulas = "formulas";

inline bool is_workbook(const File& file) { return file.format == "xlsx" || file.format == "ods"; }

struct CellAddress {
  std::string_view sheet;
  std::string_view cell;  ///< Such as "B4".
};

struct CellSpan {
  CellAddress first;
  CellAddress last;
};

/// The cells that these lines of its text start and end with. Lines count from 1. Nothing, if the
/// file is no workbook or has no such lines.
std::optional<CellSpan> cells_of_lines(const File& file, std::uint32_t first, std::uint32_t last);

}  // namespace kindred
