// Reads the table of students as a spreadsheet may have saved it. Whatever could make two students
// one, or lose a row, is an error.
#include <algorithm>
#include <array>
#include <map>

#include "intake/intake.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

/// The columns of id, name and path.
using Places = std::array<std::optional<std::size_t>, 3>;

[[noreturn]] void refuse_line(const std::string& path, std::size_t line, const std::string& fault) {
  throw Error(path + ": line " + std::to_string(line) + ": " + fault);
}

std::optional<Places> places_in(const CsvRow& header, const std::string& path) {
  constexpr std::array<std::string_view, 3> kHeadings{"id", "name", "path"};
  Places places;
  bool repeats = false;
  for (std::size_t at = 0; at < header.cells.size(); ++at) {
    const auto* heading = std::ranges::find(kHeadings, to_lower(trim(header.cells[at])));
    if (heading != kHeadings.end())
      repeats |= std::exchange(places.at(heading - kHeadings.begin()), at).has_value();
  }
  if (!places[0] || !places[2]) return std::nullopt;
  if (repeats) refuse_line(path, header.line, "two columns have the same heading");
  return places;
}

/// A spreadsheet can leave these around a value, where nobody sees them.
std::string without_blanks(std::string_view cell) {
  for (std::size_t size = 0; std::exchange(size, cell.size()) != cell.size();) {
    cell = trim(cell);
    for (const std::string_view blank : {"\u00A0", "\u200B", "\uFEFF"}) {
      if (cell.starts_with(blank)) cell.remove_prefix(blank.size());
      if (cell.ends_with(blank)) cell.remove_suffix(blank.size());
    }
  }
  return std::string(cell);
}

std::vector<StudentRow> rows_below(std::span<const CsvRow> all, const Places& places,
                                   const std::string& path) {
  std::vector<StudentRow> rows;
  std::map<std::string, std::string> names;
  std::map<std::string, StudentRow> by_folded_id;
  for (const CsvRow& row : all.subspan(1)) {
    // Tables that were put together repeat their header.
    if (row.cells == all[0].cells) continue;
    if (row.is_cut) refuse_line(path, row.line, "it opens a quotation that never ends");
    if (row.cells.size() > all[0].width)
      refuse_line(path, row.line, "it has more cells than the header; put quotes around a comma");
    const auto cell = [&](std::optional<std::size_t> at) {
      return at && *at < row.cells.size() ? row.cells[*at] : "";
    };
    StudentRow one{without_blanks(cell(places[0])), without_blanks(cell(places[1])),
                   cell(places[2]), row.line};
    if (is_digit(peek(one.id, 0)) && contains(one.id, "E+") && !contains(one.path, one.id)) {
      refuse_line(path, row.line,
                  "a spreadsheet has rounded the id to " + one.id + "; format the column as text");
    }
    if (one.id.starts_with('#') &&
        is_listed("#N/A #REF! #NAME? #VALUE! #NV #BEZUG! #WERT!", one.id))
      refuse_line(path, row.line, "its id is the error " + one.id + " of a formula");
    if (one.path.empty()) refuse_line(path, row.line, "it has no path");
    if (!one.id.empty() && !one.name.empty() &&
        names.try_emplace(one.id, one.name).first->second != one.name) {
      refuse_line(path, row.line,
                  "an earlier row gives this id another name; two students need two ids");
    }
    // A file's name may differ from another's in its capitals alone, but a typed id should not.
    if (const StudentRow& first = by_folded_id.try_emplace(to_lower(one.id), one).first->second;
        first.id != one.id && !(contains(one.path, one.id) && contains(first.path, first.id))) {
      refuse_line(path, row.line,
                  "its id differs from that of line " + std::to_string(first.line) +
                      " only in its capitals");
    }
    rows.push_back(std::move(one));
  }
  if (rows.empty()) throw Error(path + ": it has no rows below its header");
  return rows;
}

}  // namespace

std::vector<StudentRow> student_rows_in(const std::vector<Table>& sheets, const std::string& path) {
  for (const Table& sheet : sheets) {
    for (std::size_t at = 0; at < sheet.rows.size(); ++at) {
      if (const std::optional<Places> places = places_in(sheet.rows[at], path))
        return rows_below(std::span(sheet.rows).subspan(at), *places, path);
    }
  }
  throw Error(path + ": it has no columns 'id' and 'path'; start from 'kindred list --csv'");
}

}  // namespace kindred::intake
