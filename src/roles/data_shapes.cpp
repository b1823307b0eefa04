#include <algorithm>

#include "roles/file_kind.h"
#include "roles/tuning.h"
#include "support/strings.h"

namespace kindred::roles {
namespace {

/// Whether the text has at least `least` lines, and `fits` accepts nine tenths of it, counted both
/// in lines and in bytes. Blank lines are skipped, and a short first line passes as a heading.
bool most_lines(std::string_view text, std::size_t least, auto fits) {
  constexpr std::size_t kPartsPerMisfit = 10;
  std::size_t lines = 0;
  std::size_t misfits = 0;
  std::size_t misfit_bytes = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = line_end(text, at);
    const std::string_view line = trim(text.substr(at, end - at));
    at = end + 1;
    if (line.empty()) continue;
    const bool is_heading = ++lines == 1 && line.size() <= kLongestTableHeading;
    if (is_heading || fits(line)) continue;
    ++misfits;
    misfit_bytes += line.size();
    if (misfit_bytes * kPartsPerMisfit > text.size()) return false;
  }
  return lines >= least && misfits * kPartsPerMisfit <= lines;
}

std::size_t count_cells(std::string_view line, char separator) {
  std::size_t cells = 1;
  bool quoted = false;
  for (const char c : line) {
    if (c == '"') quoted = !quoted;
    if (c == separator && !quoted) ++cells;
  }
  return cells;
}

/// Whether most lines have as many cells as the last one. A long line that ends as a sentence does
/// is not a row, however many commas it has.
bool is_delimited(std::string_view text, char separator) {
  if (!contains(text, '\n')) return false;
  const std::string_view last_row = text.substr(text.rfind('\n') + 1);
  const std::size_t cells = count_cells(last_row, separator);
  // A single separator at the end of the line is more likely the semicolon of a statement.
  if (cells < 2 || (cells == 2 && last_row.ends_with(separator))) return false;
  return most_lines(text, kLeastRows, [&](std::string_view line) {
    return count_cells(line, separator) == cells &&
           (line.size() <= cells * kLongestUsualCell || !contains(".?!", line.back()));
  });
}

/// Whether a line is a row that needs no separator: mostly numbers, or one word of a word list.
bool is_bare_row(std::string_view line) {
  if (std::ranges::any_of(std::string_view(";={}"), [&](char c) { return contains(line, c); }))
    return false;
  const auto digits = std::ranges::count_if(line, is_digit);
  const auto letters = std::ranges::count_if(line, is_letter);
  const bool is_beyond_ascii =
      std::ranges::any_of(line, [](char c) { return static_cast<unsigned char>(c) >= 0x80; });
  // A sentence in Chinese or Thai has no spaces either, but it is longer than a word.
  if (is_beyond_ascii) return !contains(line, ' ') && line.size() <= kLongestUsualCell / 2;
  return 2 * digits >= letters || !contains(line, ' ');
}

/// Whether the text is in brackets and has none of the punctuation of code outside its strings.
bool is_json(std::string_view text) {
  if (!contains("{[", text[0]) || !contains("}]", text.back())) return false;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"') {
      quoted = !quoted;
    } else if (quoted) {
      at += c == '\\' ? 1 : 0;
    } else if (contains("();=", c)) {
      return false;
    }
  }
  return true;
}

}  // namespace

bool is_table(std::string_view text) {
  text = trim(text);
  // Lines of verse can have equally many words, so rows that spaces divide need a number too.
  const auto has_number = [](std::string_view line) { return std::ranges::any_of(line, is_digit); };
  if (is_delimited(text, ' ') && most_lines(text, kLeastRows, has_number)) return true;
  return std::ranges::any_of(std::string_view(",\t;|"),
                             [&](char separator) { return is_delimited(text, separator); }) ||
         most_lines(text, kLeastRows, is_bare_row) || std::ranges::all_of(text, [](char c) {
           return is_digit(c) || is_space(c) || contains(",.-", c);
         });
}

bool is_records(std::string_view extension, std::string_view text) {
  text = trim(text);
  if (text.empty()) return false;
  if (is_json(text)) return true;
  if (text.starts_with('<') && text.ends_with('>'))
    return text.starts_with("<?xml") || is_listed("xml svg plist", extension);
  return is_listed("yml yaml toml ini cfg conf properties", extension) &&
         most_lines(text, 1, [](std::string_view line) { return !contains(";{}", line.back()); });
}

bool is_log(std::string_view text) {
  return most_lines(text, kLeastRows, [](std::string_view line) {
    constexpr std::size_t kLongestTimestamp = 24;
    const std::string_view head = line.substr(line[0] == '[' ? 1 : 0, kLongestTimestamp);
    const std::string_view word = head.substr(0, head.find_first_of(" ]:"));
    return is_listed("TRACE DEBUG INFO WARN WARNING ERROR Epoch", word) ||
           (std::ranges::count(head, ':') >= 2 &&
            3 * std::ranges::count_if(head, is_digit) >= std::ssize(head));
  });
}

}  // namespace kindred::roles
