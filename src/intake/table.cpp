#include "intake/tables.h"
#include "intake/tuning.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::intake {

std::string_view cell_at(const CsvRow& row, std::size_t column) {
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  std::string_view cell = column < row.cells.size() ? trim(row.cells[column]) : "";
  while (cell.starts_with(kNoBreakSpace)) cell = trim(cell.substr(kNoBreakSpace.size()));
  while (cell.ends_with(kNoBreakSpace))
    cell = trim(cell.substr(0, cell.size() - kNoBreakSpace.size()));
  return cell == "-" ? "" : cell;
}

std::string short_heading(std::string_view heading) {
  std::string name;
  for (std::size_t at = 0, count = 0; at < heading.size() && count < kLongestAnswerName; ++count) {
    const char32_t c = next_code_point(heading, at);
    append_utf8(name, c < ' ' || c == '/' ? U' ' : c);
  }
  return std::string(trim(name));
}

}  // namespace kindred::intake
