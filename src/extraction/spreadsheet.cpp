#include <algorithm>
#include <array>
#include <charconv>

#include "extraction/decode.h"
#include "extraction/extract.h"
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

/// Reads the shared strings, and then each sheet.
class WorkbookVisitor : public MarkupVisitor {
 public:
  explicit WorkbookVisitor(std::uint64_t limit) : limit_(limit) {}

  std::vector<CsvRow> take_rows() {
    std::erase_if(rows_, [](const CsvRow& row) { return row.cells.empty(); });
    std::size_t width = 0;
    for (const CsvRow& row : rows_) width = std::max(width, row.cells.size());
    for (CsvRow& row : rows_) row.width = width;
    return std::exchange(rows_, {});
  }

  bool open(const Element& element) override {
    if (element.name == "row") {
      rows_.push_back({.line = number_in(element.attribute("r"), rows_.size() + 1)});
      column_ = 0;
    } else if (element.name == "c") {
      is_shared_ = element.attribute("t") == "s";
      is_number_ = element.attribute("t").empty() || element.attribute("t") == "n";
      move_to(element.attribute("r"));
    }
    if (element.name == "c" || element.name == "si") cell_.clear();
    is_in_value_ = element.name == "t" || element.name == "v";
    // A phonetic reading repeats the text.
    return element.name != "rPh";
  }

  void text(std::string_view text) override {
    if (is_in_value_) cell_ += text;
  }

  void close(std::string_view name) override {
    is_in_value_ = false;
    if (name == "si") shared_.push_back(unescaped_cell(cell_));
    if (name != "c" || rows_.empty()) return;
    const std::size_t column = column_++;
    if (cell_.empty()) return;
    const std::size_t number = number_in(cell_, shared_.size());
    if (is_shared_ && number >= shared_.size()) throw Refusal::corrupt("a cell's text is missing");
    std::string value =
        is_shared_ ? shared_[number] : unescaped_cell(is_number_ ? plain_number(cell_) : cell_);
    if (value.empty()) return;
    std::vector<std::string>& cells = rows_.back().cells;
    const std::size_t size = std::max(cells.size(), column + 1);
    // A few bytes of XML can refer to a long shared string or a far column, so the memory that the
    // cells take is limited too. A string's own size would make that limit depend on the machine.
    constexpr std::uint64_t kBytesOfACell = 32;
    spent_ += value.size() + (size - cells.size()) * kBytesOfACell;
    if (spent_ > limit_) throw Refusal::too_large(limit_);
    cells.resize(size);
    cells[column] = std::move(value);
  }

 private:
  static std::size_t number_in(std::string_view text, std::size_t otherwise) {
    std::uint64_t number = otherwise;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return clamped_size(number);
  }

  /// Moves to the column of a reference such as "AB12". A cell that has none follows the one
  /// before.
  void move_to(std::string_view reference) {
    constexpr std::size_t kMostLetters = 3;
    std::size_t column = 0;
    for (std::size_t at = 0; at < kMostLetters && is_upper(peek(reference, at)); ++at)
      column = 26 * column + (reference[at] - 'A' + 1);
    if (column > 0) column_ = column - 1;
  }

  std::uint64_t limit_;
  std::uint64_t spent_ = 0;
  std::vector<std::string> shared_;
  std::vector<CsvRow> rows_;
  std::string cell_;
  std::size_t column_ = 0;
  bool is_shared_ = false;
  bool is_number_ = false;
  bool is_in_value_ = false;
};

}  // namespace

std::vector<intake::Table> xlsx_sheets(const Package& package, std::uint64_t limit) {
  WorkbookVisitor visitor(limit);
  std::vector<const Package::value_type*> parts;
  for (const auto& part : package) {
    if (to_lower(part.first) == "xl/sharedstrings.xml") visit_xml(part.second, visitor);
    if (part.first.starts_with("xl/worksheets/") && part.first.ends_with(".xml"))
      parts.push_back(&part);
  }
  if (parts.empty()) throw Refusal(Cause::unsupported, worded("skipped.no-xlsx"));
  std::ranges::stable_sort(parts, {}, [](const auto* part) { return part->first.size(); });
  std::vector<intake::Table> sheets;
  for (const auto* part : parts) {
    visit_xml(part->second, visitor);
    sheets.push_back({visitor.take_rows(), "utf-8"});
  }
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
