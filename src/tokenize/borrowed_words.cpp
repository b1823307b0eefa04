#include <algorithm>

#include "tokenize/prose/page.h"
#include "tokenize/tokenized.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {

std::vector<bool> borrowed_words(const ProseTokens& prose, ExclusionReason reason) {
  std::vector<bool> marked(prose.size());
  const bool of_quotes = reason == ExclusionReason::quote;
  for (auto segment = prose.segments.begin(); segment != prose.segments.end();) {
    const Segment& first = *segment;
    const Range listed = of_quotes ? Range() : find_bibliography(first.text);
    std::uint64_t words = 0;
    std::uint64_t count = 0;
    for (; segment != prose.segments.end() && segment->file == first.file; ++segment) {
      for (std::uint32_t at = segment->tokens.begin; at < segment->tokens.end; ++at, ++words) {
        marked[at] =
            of_quotes ? prose.quoting[at] != Quoting::none
                      : prose.kinds[at] == TextKind::reference || prose.spans[at].overlaps(listed);
        count += marked[at] ? 1 : 0;
      }
    }
    if (of_quotes && 100 * count >= kMostQuotedPercent * words)
      std::fill(marked.begin() + first.tokens.begin, marked.end(), false);
  }
  return marked;
}

}  // namespace kindred::tokenize
