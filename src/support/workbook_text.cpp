#include "support/workbook_text.h"

#include "support/strings.h"

namespace kindred {

std::optional<CellSpan> cells_of_lines(const File& file, std::uint32_t first, std::uint32_t last) {
  if (!is_workbook(file)) return std::nullopt;
  const std::string_view text = file.text;
  std::string_view sheet;
  CellSpan span;
  for (std::size_t at = 0, number = 1; at < text.size(); ++number) {
    const std::string_view line = text.substr(at, line_end(text, at) - at);
    at += line.size() + 1;
    if (line.starts_with('[')) sheet = line.substr(1, line.size() - 2);
    if (number != first && number != last) continue;
    const std::string_view cells = line.substr(0, line.find('\t'));
    if (number == first) span.first = {sheet, cells.substr(0, cells.find(':'))};
    if (number == last) return CellSpan{span.first, {sheet, cells.substr(cells.find(':') + 1)}};
  }
  return std::nullopt;
}

}  // namespace kindred
