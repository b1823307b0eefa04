// Reads a file as tables of values, as a quiz's export and the table of students are read.
#include <algorithm>
#include <array>
#include <charconv>

#include "extraction/decode.h"
#include "extraction/extract.h"
#include "extraction/workbook.h"
#include "extraction/xlsx_cells.h"
#include "support/basics.h"
#include "support/decimal.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

/// Some programs store the id 20231013 as "2.0231013E7" or "20231013.0". Other numbers stay as they
/// are, since a double cannot hold all the digits of a long one.
std::string plain_number(const std::string& text) {
  if (text.find_first_of("eE") == std::string::npos && !text.ends_with(".0")) return text;
  constexpr std::size_t kMostDigits = 32;
  std::array<char, kMostDigits> digits{};
  const std::optional<double> value = as_decimal(text);
  if (!value) return text;
  const auto written =
      std::to_chars(digits.data(), digits.data() + digits.size(), *value, std::chars_format::fixed);
  return written.ec == std::errc() ? std::string(digits.data(), written.ptr) : text;
}

std::vector<CsvRow> rows_of_sheet(const std::string& sheet, XlsxCells& reader, CellBudget& budget) {
  std::vector<CsvRow> rows;
  reader.read(sheet, [&](XlsxCell& cell) {
    if (cell.starts_row) rows.push_back({.line = clamped_size(cell.row)});
    if (cell.value.empty()) return;
    std::vector<std::string>& cells = rows.back().cells;
    const std::size_t size = std::max(cells.size(), cell.column + 1);
    budget.spend(size - cells.size(), cell.value.size());
    cells.resize(size);
    cells[cell.column] = cell.type == "n" ? plain_number(cell.value) : std::move(cell.value);
  });
  std::erase_if(rows, [](const CsvRow& row) { return row.cells.empty(); });
  std::size_t width = 0;
  for (const CsvRow& row : rows) width = std::max(width, row.cells.size());
  for (CsvRow& row : rows) row.width = width;
  return rows;
}

}  // namespace

std::vector<intake::Table> xlsx_sheets(const Package& package, std::uint64_t limit) {
  XlsxCells reader(package);
  CellBudget budget(limit);
  std::vector<const Package::value_type*> parts;
  for (const auto& part : package) {
    if (part.first.starts_with("xl/worksheets/") && part.first.ends_with(".xml"))
      parts.push_back(&part);
  }
  if (parts.empty()) throw Refusal(Cause::unsupported, worded("skipped.no-xlsx"));
  std::ranges::stable_sort(parts, {}, [](const auto* part) { return part->first.size(); });
  std::vector<intake::Table> sheets;
  sheets.reserve(parts.size());
  for (const auto* part : parts)
    sheets.push_back({rows_of_sheet(part->second, reader, budget), "utf-8"});
  return sheets;
}

std::vector<intake::Table> read_tables(std::string bytes, const InputOptions& options) {
  if (bytes.starts_with("PK\3\4"))
    return xlsx_sheets(read_package(bytes, options.max_file_size), options.max_file_size);
  if (bytes.starts_with("\xD0\xCF\x11\xE0"))
    throw Refusal(Cause::unsupported, worded("skipped.old-spreadsheet"));
  Decoded decoded = decode_text(std::move(bytes), options.encoding);
  return {{parse_csv(decoded.text), std::move(decoded.encoding)}};
}

}  // namespace kindred::extraction
