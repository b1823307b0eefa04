#include <algorithm>

#include "support/strings.h"
#include "tokenize/tokenized.h"

namespace kindred::tokenize {

std::vector<bool> printed_words(const ProseTokens& prose) {
  std::vector<bool> is_printed(prose.size());
  for (const Segment& segment : prose.segments) {
    std::size_t end_of_line = 0;
    bool is_marked = false;
    for (std::uint32_t word = segment.tokens.begin; word < segment.tokens.end; ++word) {
      if (const std::uint32_t begin = prose.spans[word].begin; begin >= end_of_line) {
        const std::string_view line =
            trim(segment.text.substr(segment.text.rfind('\n', begin) + 1));
        is_marked = line.starts_with("## ") || line.starts_with("#> ");
        end_of_line = line_end(segment.text, begin);
      }
      is_printed[word] = is_marked;
    }
  }
  return is_printed;
}

}  // namespace kindred::tokenize
