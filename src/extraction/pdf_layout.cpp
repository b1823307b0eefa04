#include "extraction/pdf_layout.h"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "support/strings.h"

namespace kindred::extraction {
namespace {

/// In bytes. A shorter line ends its paragraph.
constexpr std::size_t kFullLine = 50;
/// In spaces. Half an inch is five or more, and one may come from rounding.
constexpr std::size_t kLeastIndent = 2;
constexpr std::string_view kGapOfColumns = "   ";

std::size_t indent_of(std::string_view line) { return line.find_first_not_of(' '); }

/// The indent of the text itself: the least that a quarter of the full lines have.
std::size_t margin_of(std::span<const std::string_view> lines) {
  std::vector<std::size_t> indents;
  for (const std::string_view line : lines) {
    if (trim(line).size() >= kFullLine) indents.push_back(indent_of(line));
  }
  std::ranges::sort(indents);
  return indents.empty() ? 0 : indents[indents.size() / 4];
}

std::string without_spaces(std::string_view line) {
  std::string rest(line);
  std::erase_if(rest, is_space);
  return rest;
}

std::set<std::string> find_quoted_lines(std::span<const std::string_view> lines) {
  const std::size_t margin = margin_of(lines);
  std::set<std::string> quoted;
  for (std::size_t first = 0, end = 1; first < lines.size(); first = end++) {
    const std::size_t indent = indent_of(lines[first]);
    // The further lines of a reference or a list's item are indented too, but go on with a
    // sentence.
    const std::string_view before = first == 0 ? "" : trim(lines[first - 1]);
    const bool follows_sentence = before.size() < kFullLine || contains(".:", before.back());
    if (indent < margin + kLeastIndent || !follows_sentence || !is_letter(lines[first][indent]))
      continue;
    while (end < lines.size() && trim(lines[end - 1]).size() >= kFullLine &&
           std::max(indent, indent_of(lines[end])) - std::min(indent, indent_of(lines[end])) <
               kLeastIndent)
      ++end;
    // One indented line is the start of an ordinary paragraph.
    for (std::size_t at = first; at < end && end - first > 1; ++at)
      quoted.insert(without_spaces(lines[at]));
  }
  return quoted;
}

std::size_t count_columns(std::string_view line) {
  std::size_t columns = 0;
  for (std::size_t at = indent_of(line); at < line.size(); ++columns)
    at = line.find_first_not_of(' ', line.find(kGapOfColumns, at));
  return columns;
}

/// A table starts at a line of three columns, and goes on to the next full line without any. If
/// most of the page is in columns, those are running text.
std::string find_table_lines(std::span<const std::string_view> lines) {
  std::string found;
  std::array<std::size_t, 2> letters{};  // In plain lines, and in those with columns.
  for (bool is_in_table = false; const std::string_view line : lines) {
    const std::size_t columns = count_columns(line);
    const bool is_short = trim(line).size() < kFullLine;
    is_in_table = columns > 2 || (is_in_table && (columns > 1 || is_short));
    letters.at(columns > 1 ? 1 : 0) +=
        std::ranges::count_if(line, [](char c) { return !is_space(c) && !is_digit(c); });
    if (is_in_table) found += without_spaces(line) + '\n';
  }
  return letters[1] <= letters[0] ? found : "";
}

}  // namespace

PageLayout::PageLayout(std::string_view laid_out_page) {
  std::vector<std::string_view> lines = split(laid_out_page, '\n');
  std::erase_if(lines, [](std::string_view line) { return trim(line).empty(); });
  quoted_lines_ = find_quoted_lines(lines);
  table_lines_ = find_table_lines(lines);
}

bool PageLayout::is_quoted(std::string_view line) const {
  return !quoted_lines_.empty() && quoted_lines_.contains(without_spaces(line));
}

bool PageLayout::is_in_a_table(std::string_view line) const {
  return !table_lines_.empty() && !trim(line).empty() &&
         contains(table_lines_, without_spaces(line));
}

}  // namespace kindred::extraction
