// OpenDocument's workbooks, read so that they give the same text as an xlsx of the same cells.
#include <chrono>
#include <map>

#include "extraction/formats.h"
#include "extraction/markup.h"
#include "extraction/workbook.h"
#include "support/decimal.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

/// The number that the text starts with, or 1.
std::int32_t count_in(std::string_view text) {
  return within_a_sheet(whole_number_in<std::uint64_t>(text, 1));
}

/// Excel stores a date as a number of days. Empty unless the text is a day such as "2026-03-01".
std::string day_number_of(std::string_view date) {
  namespace chrono = std::chrono;
  constexpr chrono::sys_days kDayZero = chrono::year(1899) / 12 / 30;
  if (date.size() != std::string_view("2026-03-01").size()) return "";
  const chrono::year_month_day day = chrono::year(count_in(date.substr(0, 4))) /
                                     count_in(date.substr(5, 2)) / count_in(date.substr(8));
  return day.ok() ? std::to_string((chrono::sys_days(day) - kDayZero).count()) : "";
}

class OdsVisitor : public MarkupVisitor {
 public:
  std::vector<Sheet> sheets;

  explicit OdsVisitor(CellBudget& budget) : budget_(budget) {}

  bool open(const Element& element) override {
    const std::string_view name = element.name;
    if (cell_) {
      if (name == "p" || name == "s" || name == "tab" || name == "line-break") text(" ");
      // Comments and drawings hang on a cell too.
      return is_listed("p span a", name);
    }
    if (name == "table") {
      number_of_[std::string(element.attribute("name"))] = sheets.size();
      sheets.push_back({std::string(element.attribute("name"))});
      next_ = {1, 1};
    } else if (name == "table-row") {
      rows_ = count_in(element.attribute("number-rows-repeated"));
      next_.column = 1;
    } else if (is_cell(name) && !sheets.empty()) {
      open_cell(element);
    } else if (name == "data-pilot-table") {
      note_pivot_table(element.attribute("target-range-address"));
    }
    // A chart or a link to another file has a table of its own.
    return name != "shapes" && name != "dde-links" && name != "tracked-changes";
  }

  void text(std::string_view text) override {
    if (cell_ && cell_->kind == SheetCell::Kind::text) cell_->content += text;
  }

  void close(std::string_view name) override {
    if (name == "table-row") next_.row = within_a_sheet(next_.row + rows_);
    if (!is_cell(name) || !cell_) return;
    const std::string_view content = trim(cell_->content);
    // A sheet often ends with a million repeated rows that are empty, and those cost nothing.
    for (std::int32_t row = 0; row < rows_ && !content.empty(); ++row) {
      budget_.spend(columns_, std::uint64_t{content.size()} * columns_);
      for (std::int32_t column = 0; column < columns_; ++column) {
        sheets.back().cells.push_back(
            {{next_.row + row, next_.column + column}, cell_->kind, std::string(content)});
      }
    }
    next_.column = within_a_sheet(next_.column + columns_);
    cell_.reset();
  }

 private:
  static bool is_cell(std::string_view name) {
    return name == "table-cell" || name == "covered-table-cell";
  }

  void open_cell(const Element& element) {
    using enum SheetCell::Kind;
    columns_ = count_in(element.attribute("number-columns-repeated"));
    const std::string_view type = element.attribute("value-type");
    if (const std::string_view written = element.attribute("formula"); !written.empty()) {
      cell_ = {next_, formula, from_open_formula(written)};
    } else if (type == "date") {
      cell_ = {next_, number, day_number_of(element.attribute("date-value"))};
    } else {
      cell_ = {next_, type == "string" ? SheetCell::Kind::text : number,
               std::string(element.attribute("value"))};
    }
    if (const auto rows = element.attribute("number-matrix-rows-spanned"); !rows.empty()) {
      const std::int32_t columns = count_in(element.attribute("number-matrix-columns-spanned"));
      sheets.back().computed.push_back(
          {next_, {next_.row + count_in(rows) - 1, next_.column + columns - 1}});
    }
  }

  /// Pivot tables are listed after all sheets, each with a range such as "Sums.A3:Sums.C9".
  void note_pivot_table(std::string_view range) {
    const std::string reference = from_open_formula("=[" + std::string(range) + ']');
    const std::size_t cells = reference.rfind('!') + 1;
    std::string_view name = std::string_view(reference).substr(0, cells - 1);
    if (name.starts_with('\'')) name = name.substr(1, name.size() - 2);
    const auto sheet = number_of_.find(name);
    const auto area = area_of(reference.substr(cells));
    if (area && sheet != number_of_.end()) sheets[sheet->second].computed.push_back(*area);
  }

  CellBudget& budget_;
  std::map<std::string, std::size_t, std::less<>> number_of_;
  Position next_{1, 1};
  std::int32_t rows_ = 1;  ///< How often the row is repeated, and the cell in it.
  std::int32_t columns_ = 1;
  std::optional<SheetCell> cell_;
};

}  // namespace

File read_ods(const Package& package, std::uint64_t limit) {
  const auto manifest = package.find("META-INF/manifest.xml");
  if (manifest != package.end() && contains(manifest->second, "encryption-data"))
    throw Refusal::encrypted();
  CellBudget budget(limit);
  OdsVisitor visitor(budget);
  visit_xml(required_part(package, "content.xml"), visitor);
  return workbook_of(std::move(visitor.sheets), budget);
}

}  // namespace kindred::extraction
