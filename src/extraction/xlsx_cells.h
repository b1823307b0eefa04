// Reads the cells of an xlsx file, for a quiz's export and for a student's workbook alike.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "extraction/package.h"

namespace kindred::extraction {

/// A cell as the file stores it.
struct XlsxCell {
  std::uint64_t row = 0;   ///< From 1, as the file numbers it.
  std::size_t column = 0;  ///< From 0.
  bool starts_row = false;
  std::string type;   ///< "n" for a number, "b" for a truth value, "e" for an error, or else text.
  std::string value;  ///< What was typed, or what the formula gave.
  bool has_formula = false;
  std::string formula;  ///< Of the cells that share a formula, only the first has its text.
  std::string shared;   ///< The number of that formula.
  std::string results;  ///< The range that an array formula or a data table fills.
};

class XlsxCells {
 public:
  /// Reads the shared strings. Throws Refusal.
  explicit XlsxCells(const Package& package);

  /// Calls `take` with each cell of a sheet's XML that has a value or a formula. Throws Refusal.
  void read(const std::string& sheet, const std::function<void(XlsxCell&)>& take);

 private:
  std::vector<std::string> strings_;
};

}  // namespace kindred::extraction
