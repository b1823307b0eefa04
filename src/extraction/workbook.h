// What the readers of xlsx and ods have in common: cells go in, and the text that
// support/workbook_text.h describes comes out.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "extraction/formula.h"
#include "kindred/input.h"

namespace kindred::extraction {

/// A few bytes of XML can repeat a long string, a formula or a whole row without end, so what the
/// cells take is limited too.
class CellBudget {
 public:
  explicit CellBudget(std::uint64_t limit) : limit_(limit) {}

  /// Throws Refusal once the limit is passed.
  void spend(std::uint64_t cells, std::uint64_t bytes);

 private:
  std::uint64_t limit_;
  std::uint64_t spent_ = 0;
};

struct SheetCell {
  enum class Kind : std::uint8_t { formula, text, number };

  Position at;
  Kind kind = Kind::text;
  std::string content;  ///< A formula is in Excel's syntax, without its "=".
};

/// A row or a column that a file claims. It is kept so small that sums of a few cannot overflow.
std::int32_t within_a_sheet(std::uint64_t number);

struct Sheet {
  std::string name;
  std::vector<SheetCell> cells;
  /// What an array formula or a pivot table fills. A file stores those results like typed values.
  std::vector<Area> computed;
};

/// Throws Refusal if the budget runs out.
File workbook_of(std::vector<Sheet> sheets, CellBudget& budget);

}  // namespace kindred::extraction
