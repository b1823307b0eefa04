// Excel's workbooks: the formulas and what was typed, without what the formulas gave.
#include <algorithm>
#include <map>
#include <set>

#include "extraction/formats.h"
#include "extraction/markup.h"
#include "extraction/workbook.h"
#include "extraction/xlsx_cells.h"

namespace kindred::extraction {
namespace {

/// Calls a function with each start tag of one name.
class TagFinder : public MarkupVisitor {
 public:
  TagFinder(std::string_view name, std::function<void(const Element&)> take)
      : name_(name), take_(std::move(take)) {}

  bool open(const Element& element) override {
    if (element.name == name_) take_(element);
    return true;
  }

 private:
  std::string_view name_;
  std::function<void(const Element&)> take_;
};

void read_sheet_cells(const std::string& xml, XlsxCells& reader, CellBudget& budget, Sheet& sheet) {
  using enum SheetCell::Kind;
  // A shared formula is expanded only for the cells that the file lists, whatever range it claims.
  std::map<std::string, std::pair<Position, std::string>> shared;
  reader.read(xml, [&](XlsxCell& cell) {
    const Position at{within_a_sheet(cell.row), within_a_sheet(cell.column + 1)};
    budget.spend(1, cell.value.size() + cell.formula.size());
    if (!cell.has_formula) {
      if (cell.type != "b" && cell.type != "e")
        sheet.cells.push_back({at, cell.type == "n" ? number : text, std::move(cell.value)});
      return;
    }
    if (const auto area = area_of(cell.results)) sheet.computed.push_back(*area);
    if (!cell.shared.empty() && !cell.formula.empty()) {
      shared[cell.shared] = {at, cell.formula};
    } else if (const auto first = shared.find(cell.shared); first != shared.end()) {
      const auto& [from, original] = first->second;
      cell.formula = filled_into(original, from, at);
      budget.spend(0, std::max(original.size(), cell.formula.size()));
    }
    sheet.cells.push_back({at, formula, std::move(cell.formula)});
  });
}

void read_pivot_tables(const Package& package, const std::string& part, CellBudget& budget,
                       Sheet& sheet) {
  TagFinder finder("location", [&](const Element& element) {
    if (const auto area = area_of(element.attribute("ref"))) sheet.computed.push_back(*area);
  });
  for (const auto& [id, link] : relationships_of(package, part)) {
    const auto table = package.find(link.part);
    if (link.type != "pivotTable" || table == package.end()) continue;
    budget.spend(1, table->second.size());
    visit_xml(table->second, finder);
  }
}

}  // namespace

File read_xlsx(const Package& package, std::uint64_t limit) {
  const std::string main = main_part(package);
  // Each part is read once, however many sheets claim it.
  std::map<std::string, std::string, std::less<>> part_of;
  std::set<std::string> parts;
  for (const auto& [id, link] : relationships_of(package, main)) {
    if (link.type == "worksheet" && parts.insert(link.part).second) part_of[id] = link.part;
  }
  std::vector<std::pair<std::string, std::string>> listed;
  TagFinder finder("sheet", [&](const Element& element) {
    if (auto link = part_of.extract(std::string(element.attribute("id"))))
      listed.emplace_back(element.attribute("name"), std::move(link.mapped()));
  });
  visit_xml(required_part(package, main), finder);

  XlsxCells reader(package);
  CellBudget budget(limit);
  std::vector<Sheet> sheets;
  for (const auto& [name, part] : listed) {
    Sheet& sheet = sheets.emplace_back(Sheet{name});
    read_sheet_cells(required_part(package, part), reader, budget, sheet);
    read_pivot_tables(package, part, budget, sheet);
  }
  return workbook_of(std::move(sheets), budget);
}

}  // namespace kindred::extraction
