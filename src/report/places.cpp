#include "report/places.h"

#include <algorithm>

#include "support/catalogue.h"
#include "support/workbook_text.h"

namespace kindred::report {

std::optional<std::uint32_t> own_lines_of(const File& file) {
  if (file.format == "text") return std::nullopt;
  // A web page that a student wrote has its source, an empty line, and then the words that it
  // shows.
  const bool has_source = file.format == "html" && file.language == "html";
  if (!has_source) return 0;
  if (file.parts.size() < 2 || file.text.empty()) return std::nullopt;
  return static_cast<std::uint32_t>(
      std::ranges::count(std::string_view(file.text).substr(0, file.parts[1].first_byte), '\n'));
}

std::string_view unit_of(const File& file, const Location& where) {
  if (cells_of_lines(file, where.start_line, where.end_line)) return "sheet";
  if (where.start_part > 0) return file.format == "notebook" ? "cell" : "page";
  return where.start_line <= own_lines_of(file).value_or(UINT32_MAX) ? "line" : "text";
}

Wording describe_place(const File& file, const Location& where) {
  if (const auto cells = cells_of_lines(file, where.start_line, where.end_line)) {
    const auto& [first, last] = *cells;
    const bool is_one_sheet = first.sheet == last.sheet;
    return worded("place.cells",
                  {{"sheet", first.sheet},
                   {"first", first.cell},
                   {"last", is_one_sheet && first.cell == last.cell ? "" : last.cell},
                   {"last_sheet", is_one_sheet ? "" : last.sheet}});
  }
  const std::string_view unit = unit_of(file, where);
  const std::uint32_t first = unit == "line" ? where.start_line : where.start_part;
  const std::uint32_t last = unit == "line" ? where.end_line : where.end_part;
  return worded("place", {{"unit", unit}, {"first", first}, {"last", last > first ? last : 0}});
}

}  // namespace kindred::report
