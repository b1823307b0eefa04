#include "extraction/workbook.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>

#include "extraction/decode.h"
#include "support/decimal.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/workbook_text.h"

namespace kindred::extraction {
namespace {

using CellKind = SheetCell::Kind;

/// Nobody types more digits. A longer number is a result that was pasted, as those of Excel's
/// regression tool are, and all who start from the same data have it.
constexpr std::ptrdiff_t kMostTypedDigits = 12;

/// Cells that take one line of the text.
struct CellLine {
  Area area;
  std::string content;
};

std::string on_one_line(std::string text) {
  text = clean_utf8(std::move(text));
  std::ranges::replace_if(text, is_space, ' ');
  return std::string(trim(text));
}

/// The number as it was typed, though Excel stores 0.07 as 7.0000000000000007E-2. Empty if it was
/// not typed.
std::string as_typed(std::string_view stored) {
  constexpr std::size_t kRoom = 32;
  constexpr int kDigitsThatAreKept = 15;
  const std::optional<double> value = as_decimal(stored);
  if (!value) return "";
  std::array<char, kRoom> room{};
  const std::string text(room.data(), std::to_chars(room.data(), room.data() + room.size(), *value,
                                                    std::chars_format::general, kDigitsThatAreKept)
                                          .ptr);
  const std::string digits = text.substr(0, text.find('e'));
  return std::ranges::count_if(digits, is_digit) > kMostTypedDigits ? "" : text;
}

void drop_computed_values(Sheet& sheet, CellBudget& budget) {
  for (const auto& [first, last] : sheet.computed) {
    for (auto cell = std::ranges::lower_bound(sheet.cells, first, {}, &SheetCell::at);
         cell != sheet.cells.end() && cell->at <= last; ++cell) {
      budget.spend(0, 1);
      if (cell->kind != CellKind::formula && cell->at.column >= first.column &&
          cell->at.column <= last.column)
        cell->content.clear();
    }
  }
}

/// One line for each formula, with the rectangle that it was filled over.
std::vector<CellLine> formula_lines(const std::vector<SheetCell>& cells) {
  std::vector<CellLine> columns;
  std::map<std::int32_t, std::pair<const SheetCell*, std::size_t>> latest;  // With its line.
  for (const SheetCell& cell : cells) {
    if (cell.kind != CellKind::formula) continue;
    auto& [above, line] = latest[cell.at.column];
    if (above == nullptr || above->at.row + 1 != cell.at.row ||
        !repeats_formula(above->content, cell.content, {.row = 1})) {
      line = columns.size();
      columns.push_back({{cell.at, cell.at}, cell.content});
    }
    columns[line].area.last = cell.at;
    above = &cell;
  }
  std::vector<CellLine> lines;
  const CellLine* left = nullptr;
  for (const CellLine& column : columns) {
    if (left == nullptr || left->area.first.row != column.area.first.row ||
        Position{left->area.last.row, left->area.last.column + 1} != column.area.last ||
        !repeats_formula(left->content, column.content, {.column = 1}))
      lines.push_back({column.area, '=' + without_prefixes(column.content)});
    lines.back().area.last = column.area.last;
    left = &column;
  }
  return lines;
}

/// One line for the cells of this kind that stand side by side.
std::vector<CellLine> typed_lines(const std::vector<SheetCell>& cells, CellKind kind) {
  std::vector<CellLine> lines;
  for (const SheetCell& cell : cells) {
    if (cell.kind != kind) continue;
    if (!lines.empty() && lines.back().area.last == Position{cell.at.row, cell.at.column - 1}) {
      lines.back().area.last = cell.at;
      lines.back().content.append("\t").append(cell.content);
    } else {
      lines.push_back({{cell.at, cell.at}, cell.content});
    }
  }
  return lines;
}

void add_sheet(const Sheet& sheet, File& file) {
  std::string heading = '[' + on_one_line(sheet.name) + "]\n";
  for (const CellKind kind : {CellKind::formula, CellKind::text, CellKind::number}) {
    const bool is_code = kind == CellKind::formula;
    const std::vector<CellLine> lines =
        is_code ? formula_lines(sheet.cells) : typed_lines(sheet.cells, kind);
    if (lines.empty()) continue;
    if (is_code) file.language = kFormulas;
    if (!file.text.empty()) file.text += '\n';
    file.parts.push_back({static_cast<std::uint32_t>(file.text.size()), 0,
                          std::string(is_code ? kFormulas : "prose")});
    file.text += std::exchange(heading, "");
    for (const auto& [area, content] : lines) {
      file.text += address_of(area.first);
      if (area.last != area.first) file.text += ':' + address_of(area.last);
      file.text.append("\t").append(content) += '\n';
    }
  }
}

}  // namespace

void CellBudget::spend(std::uint64_t cells, std::uint64_t bytes) {
  // A string's own size would make the limit depend on the machine.
  constexpr std::uint64_t kBytesOfACell = 32;
  spent_ += bytes + cells * kBytesOfACell;
  if (spent_ > limit_) throw Refusal::too_large(limit_);
}

std::int32_t within_a_sheet(std::uint64_t number) {
  constexpr std::uint64_t kMostRows = 1U << 24U;
  return static_cast<std::int32_t>(std::clamp<std::uint64_t>(number, 1, kMostRows));
}

File workbook_of(std::vector<Sheet> sheets, CellBudget& budget) {
  File file;
  for (Sheet& sheet : sheets) {
    std::ranges::stable_sort(sheet.cells, {}, &SheetCell::at);
    drop_computed_values(sheet, budget);
    for (auto& [at, kind, content] : sheet.cells)
      content = kind == CellKind::number ? as_typed(content) : on_one_line(std::move(content));
    std::erase_if(sheet.cells, [](const SheetCell& cell) { return cell.content.empty(); });
    add_sheet(sheet, file);
  }
  return file;
}

}  // namespace kindred::extraction
