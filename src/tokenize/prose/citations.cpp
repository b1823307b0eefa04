#include <algorithm>
#include <string>

#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/prose/normalize.h"
#include "tokenize/prose/tokenize_prose.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// The quotation marks that can close a quotation which `open` starts. Empty if it starts none.
std::u32string_view closing_marks(char32_t open, bool starts_word, char next) {
  switch (open) {
    case U'"':
      return starts_word ? U"\"”" : U"";
    case U'“':
      return U"”\"";
    case U'„':
      return U"“”";
    case U'«':
      return U"»";
    case U'»':
      return starts_word ? U"«" : U"";
    case U'「':
      return U"」";
    case U'『':
      return U"』";
    case U'\'':
      // A capital tells it from the apostrophe of 'tis or '90s.
      return starts_word && is_upper(next) ? U"'" : U"";
    case U'‘':
      return starts_word ? U"’" : U"";
    default:
      return U"";
  }
}

std::string folded_heading(std::string_view line) {
  std::string folded;
  if (line.size() > kLongestHeading) return folded;
  for (std::size_t at = 0; at < line.size();) {
    const char32_t c = next_code_point(line, at);
    if (c >= 0x80 || is_letter(static_cast<char>(c))) append_folded(folded, c);
  }
  return folded;
}

bool is_bibliography_heading(const std::string& folded) {
  static const std::vector<std::string> headings = [] {
    std::vector<std::string> all;
    for (const std::string_view heading :
         split("references|reference list|bibliography|works cited|works consulted|sources|"
               "literature cited|literatur|literaturverzeichnis|quellen|quellenverzeichnis|"
               "bibliographie|références|bibliografía|referencias|bibliografia|referências|"
               "literatura|referenties|litteratur|kaynakça|литература|список литературы|"
               "βιβλιογραφία|参考文献|المراجع",
               '|')) {
      all.push_back(folded_heading(heading));
    }
    return all;
  }();
  return std::ranges::find(headings, folded) != headings.end();
}

}  // namespace

std::vector<Range> find_quotes(std::string_view text) {
  std::vector<Range> quotes;
  const auto add = [&](std::size_t begin, std::size_t end) {
    quotes.push_back({static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)});
  };
  std::u32string_view awaited;
  std::size_t opened_at = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    const char before = start > 0 ? text[start - 1] : '\n';
    const char32_t c = next_code_point(text, at);
    if (c == '>' && before == '\n') {
      at = line_end(text, at);
      add(start, at);
      awaited = {};
    } else if (c == '\n' && before == '\n') {
      awaited = {};
    } else if (awaited.empty()) {
      awaited = closing_marks(c, is_space(before) || contains("([:-", before), peek(text, at));
      opened_at = start;
    } else if (awaited.find(c) != std::u32string_view::npos &&
               !(is_apostrophe(c) && is_letter(peek(text, at)))) {
      add(opened_at, at);
      awaited = {};
    }
  }
  return quotes;
}

Range find_bibliography(std::string_view text) {
  const auto size = static_cast<std::uint32_t>(text.size());
  Range bibliography;
  for (std::uint32_t at = 0; at < size;) {
    const auto end = static_cast<std::uint32_t>(line_end(text, at));
    const std::string heading = folded_heading(text.substr(at, end - at));
    if (at > size / kContentsWithinOneIn && is_bibliography_heading(heading)) {
      bibliography = {at, size};
    } else if (bibliography.end == size && heading.starts_with("appendi")) {
      bibliography.end = at;
    }
    at = end + 1;
  }
  return bibliography;
}

}  // namespace kindred::tokenize
