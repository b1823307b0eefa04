#include "support/csv.h"

#include <algorithm>
#include <map>
#include <utility>

#include "support/strings.h"

namespace kindred {
namespace {

std::vector<CsvRow> rows_divided_by(char separator, std::string_view text) {
  std::vector<CsvRow> rows;
  CsvRow row{1, {}};
  std::size_t line = 1;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    while (peek(text, at) == ' ') ++at;
    std::string cell;
    if (peek(text, at) == '"') {
      row.is_cut = true;
      for (++at; row.is_cut && at < text.size();) {
        const char c = text[at++];
        row.is_cut = c != '"' || peek(text, at) == '"';
        if (!row.is_cut) break;
        cell += c;
        at += c == '"' ? 1 : 0;
      }
      line += std::ranges::count(cell, '\n');
    }
    const std::size_t start = at;
    while (at < text.size() && text[at] != separator && text[at] != '\n') ++at;
    cell += trim(text.substr(start, at - start));
    row.cells.push_back(cell.starts_with('\'') && could_be_formula(cell) ? cell.substr(1) : cell);
    if (peek(text, at) == separator) continue;
    row.width = row.cells.size();
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    if (!row.cells.empty()) rows.push_back(std::move(row));
    row = {++line, {}};
  }
  return rows;
}

/// The share of rows that have the commonest width of two or more. A wrong separator leaves rows
/// whole, or cuts them unevenly and at the line ends inside quotes.
double evenness_of(const std::vector<CsvRow>& rows) {
  std::map<std::size_t, std::size_t> counts;
  std::size_t most = 0;
  for (const CsvRow& row : rows) {
    if (row.width >= 2) most = std::max(most, ++counts[row.width]);
  }
  return most == 0 ? 0 : static_cast<double>(most) / static_cast<double>(rows.size());
}

bool occurs_outside_quotes(std::string_view text, char separator) {
  bool quoted = false;
  return std::ranges::any_of(text, [&](char c) {
    quoted = quoted != (c == '"');
    return !quoted && c == separator;
  });
}

}  // namespace

bool could_be_formula(std::string_view text) {
  while (text.starts_with('\'')) text.remove_prefix(1);
  return contains("=+-@", peek(trim(text), 0)) || contains("\t\r", peek(text, 0));
}

std::vector<CsvRow> parse_csv(std::string_view text) {
  std::vector<CsvRow> best = rows_divided_by(',', text);
  for (const char separator : {'\t', ';', '|'}) {
    if (!occurs_outside_quotes(text, separator)) continue;
    std::vector<CsvRow> rows = rows_divided_by(separator, text);
    // In a tie, tabs and semicolons beat commas, which also occur in cells such as "Doe, A".
    // A "|" is so seldom the separator that it must be strictly better.
    const double evenness = evenness_of(rows);
    const double lead = evenness - evenness_of(best);
    if (evenness > 0 && (separator == '|' ? lead > 0 : lead >= 0)) best = std::move(rows);
  }
  return best;
}

}  // namespace kindred
