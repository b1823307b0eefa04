#include <algorithm>
#include <map>
#include <optional>
#include <string>

#include "support/strings.h"
#include "tokenize/sections/line_kind.h"
#include "tokenize/sections/sections.h"
#include "tokenize/sections/tuning.h"

namespace kindred::tokenize {
namespace {

/// A header or footer is a line near the edge of a page that is not code, and that recurs on
/// another page with only its digits changed.
void mark_headers_and_footers(const File& file, std::vector<PrintedLine>& lines) {
  const auto first_from = [&](std::uint32_t byte) -> std::size_t {
    return std::ranges::lower_bound(lines, byte, {}, &PrintedLine::body) - lines.begin();
  };
  std::map<std::string, std::vector<std::pair<std::size_t, std::size_t>>> places;
  for (std::size_t page = 0; page < file.parts.size(); ++page) {
    const std::size_t first = first_from(file.parts[page].first_byte);
    const std::size_t last =
        page + 1 < file.parts.size() ? first_from(file.parts[page + 1].first_byte) : lines.size();
    for (std::size_t at = first; at < last; ++at) {
      if (at >= first + kMarginLines && at + kMarginLines < last) continue;
      std::string line = file.text.substr(lines[at].bytes.begin, lines[at].bytes.size());
      if (kind_of_line(line, nullptr) > LineKind::unclear) continue;
      std::erase_if(line, is_digit);
      if (std::ranges::any_of(line, is_letter)) places[line].emplace_back(page, at);
    }
  }
  for (const auto& [line, found] : places) {
    if (found.front().first == found.back().first) continue;
    for (const auto& [page, at] : found) lines[at].is_header_or_footer = true;
  }
}

struct LineNumber {
  std::size_t line = 0;
  std::size_t value = 0;
  std::uint32_t end = 0;
};

std::optional<LineNumber> leading_number(std::string_view text, const PrintedLine& line) {
  constexpr std::size_t kMostDigits = 5;
  LineNumber number{.end = line.bytes.begin};
  while (contains(" \t", peek(text, number.end))) ++number.end;
  const std::uint32_t first = number.end;
  for (; is_digit(peek(text, number.end)); ++number.end)
    number.value = 10 * number.value + static_cast<std::size_t>(text[number.end] - '0');
  if (number.end == first || number.end - first > kMostDigits || peek(text, number.end) == ',')
    return std::nullopt;
  if (contains(":.|)", peek(text, number.end))) ++number.end;
  if (contains(" \t", peek(text, number.end))) ++number.end;
  number.end = std::min(number.end, line.bytes.end);
  return number;
}

/// Takes a run of rising numbers for line numbers if most of the lines in its range have one. The
/// numbers of questions rise too, but have many lines between them. A line without a number between
/// lines n and n + 1 is the rest of line n.
void accept_numbers(const std::vector<LineNumber>& numbers, std::vector<PrintedLine>& lines) {
  if (numbers.size() < kLeastNumberedLines ||
      2 * numbers.size() <= numbers.back().line - numbers.front().line + 1) {
    return;
  }
  for (std::size_t at = 0; at < numbers.size(); ++at) {
    lines[numbers[at].line].body = numbers[at].end;
    if (at == 0 || numbers[at].value != numbers[at - 1].value + 1) continue;
    for (std::size_t line = numbers[at - 1].line + 1; line < numbers[at].line; ++line)
      lines[line].is_continuation = true;
  }
}

void mark_numbers(std::string_view text, std::vector<PrintedLine>& lines) {
  std::vector<LineNumber> numbers;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    std::optional<LineNumber> number = leading_number(text, lines[at]);
    if (!number || lines[at].is_header_or_footer) continue;
    number->line = at;
    if (!numbers.empty()) {
      const LineNumber last = numbers.back();
      const bool is_near = at - last.line <= kMostUnnumberedLines + 1;
      if (!is_near || number->value <= last.value ||
          number->value > last.value + kLargestNumberStep) {
        // A wrapped line may start with a number of its own.
        if (is_near && numbers.size() >= kLeastNumberedLines && number->value != 1) continue;
        accept_numbers(numbers, lines);
        numbers.clear();
      }
    }
    numbers.push_back(*number);
  }
  accept_numbers(numbers, lines);
}

}  // namespace

std::vector<PrintedLine> printed_lines(const File& file, Range bytes) {
  const std::string_view text = std::string_view(file.text).substr(0, bytes.end);
  std::vector<PrintedLine> lines;
  for (std::size_t at = bytes.begin; at < text.size();) {
    const Range line = byte_range(at, line_end(text, at));
    if (!trim(text.substr(at, line.size())).empty()) lines.push_back({line, line.begin});
    at = line.end + std::size_t{1};
  }
  if (file.format == "pdf" && bytes.size() == file.text.size())
    mark_headers_and_footers(file, lines);
  mark_numbers(text, lines);
  return lines;
}

}  // namespace kindred::tokenize
