#include <algorithm>

#include "support/strings.h"
#include "tokenize/tokenized.h"

namespace kindred::tokenize {

std::vector<bool> reference_words(const ProseTokens& prose) {
  // An entry reaches about so far to either side of its year.
  constexpr std::uint32_t kWordsOfAReference = 30;
  const std::vector<bool> listed = cited_words(prose, ExclusionReason::bibliography);
  std::vector<bool> references(prose.size());
  for (std::uint32_t at = 0; at < prose.size(); ++at) {
    if (!listed[at]) continue;
    const std::string_view word = prose.text_of(prose.segment_of(at), at);
    const bool is_year = word.size() >= 4 && std::ranges::all_of(word.substr(0, 4), is_digit);
    if (!is_year && !is_listed("http https www doi", word)) continue;
    for (std::uint32_t near = at - std::min(at, kWordsOfAReference);
         near < std::min(at + kWordsOfAReference, prose.size()); ++near)
      references[near] = listed[near];
  }
  return references;
}

}  // namespace kindred::tokenize
