#include <algorithm>
#include <string>

#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/prose/normalize.h"
#include "tokenize/prose/page.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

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
