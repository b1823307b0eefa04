#include "extraction/xlsx_cells.h"

#include <charconv>
#include <utility>

#include "extraction/decode.h"
#include "extraction/markup.h"
#include "support/basics.h"
#include "support/decimal.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

/// Excel spells a control character as _x000D_.
std::string unescaped_cell(std::string_view text) {
  constexpr std::size_t kEscapeSize = 7;
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view escape = text.substr(at, kEscapeSize);
    unsigned code = 0;
    if (escape.size() == kEscapeSize && escape.starts_with("_x") && escape.ends_with('_') &&
        std::from_chars(&escape[2], &escape.back(), code, 16).ptr == &escape.back() &&
        code < 0x80) {
      plain += static_cast<char>(code);
      at += kEscapeSize - 1;
    } else {
      plain += text[at];
    }
  }
  return clean_utf8(std::move(plain));
}

/// Reads the shared strings, or a sheet.
class XlsxVisitor : public MarkupVisitor {
 public:
  XlsxVisitor(std::vector<std::string>& strings, std::function<void(XlsxCell&)> take)
      : strings_(strings), take_(std::move(take)) {}

  bool open(const Element& element) override {
    if (element.name == "row") {
      row_ = whole_number_in(element.attribute("r"), row_ + 1);
      column_ = 0;
      is_new_row_ = true;
    } else if (element.name == "c" || element.name == "si") {
      const std::string_view type = element.attribute("t");
      cell_ = {.type = std::string(type.empty() ? "n" : type)};
      move_to(element.attribute("r"));
    } else if (element.name == "f") {
      cell_.has_formula = true;
      const bool is_shared = element.attribute("t") == "shared";
      (is_shared ? cell_.shared : cell_.results) = element.attribute(is_shared ? "si" : "ref");
    }
    is_in_value_ = element.name == "t" || element.name == "v";
    is_in_formula_ = element.name == "f";
    // A phonetic reading repeats the text.
    return element.name != "rPh";
  }

  void text(std::string_view text) override {
    if (is_in_value_) cell_.value += text;
    if (is_in_formula_) cell_.formula += text;
  }

  void close(std::string_view name) override {
    is_in_value_ = is_in_formula_ = false;
    if (name == "si") strings_.push_back(unescaped_cell(std::exchange(cell_.value, {})));
    if (name != "c") return;
    XlsxCell cell = std::exchange(cell_, {});
    cell.row = row_;
    cell.column = column_++;
    if (cell.type == "s" && !cell.value.empty()) {
      const auto number = whole_number_in<std::uint64_t>(cell.value, strings_.size());
      if (number >= strings_.size()) throw Refusal::corrupt("a cell's text is missing");
      cell.value = strings_[clamped_size(number)];
    } else {
      cell.value = unescaped_cell(cell.value);
    }
    if (cell.value.empty() && !cell.has_formula) return;
    cell.starts_row = std::exchange(is_new_row_, false);
    take_(cell);
  }

 private:
  /// Moves to the column of a reference such as "AB12". A cell that has none follows the one
  /// before.
  void move_to(std::string_view reference) {
    constexpr std::size_t kMostLetters = 3;
    std::size_t column = 0;
    for (std::size_t at = 0; at < kMostLetters && is_upper(peek(reference, at)); ++at)
      column = 26 * column + (reference[at] - 'A' + 1);
    if (column > 0) column_ = column - 1;
  }

  std::vector<std::string>& strings_;
  std::function<void(XlsxCell&)> take_;
  XlsxCell cell_;
  std::uint64_t row_ = 0;
  std::size_t column_ = 0;
  bool is_new_row_ = true;
  bool is_in_value_ = false;
  bool is_in_formula_ = false;
};

}  // namespace

XlsxCells::XlsxCells(const Package& package) {
  for (const auto& [name, bytes] : package) {
    if (to_lower(name) == "xl/sharedstrings.xml") read(bytes, [](XlsxCell& /*cell*/) {});
  }
}

void XlsxCells::read(const std::string& sheet, const std::function<void(XlsxCell&)>& take) {
  XlsxVisitor visitor(strings_, take);
  visit_xml(sheet, visitor);
}

}  // namespace kindred::extraction
