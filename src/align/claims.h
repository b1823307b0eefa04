#pragma once

#include <algorithm>
#include <cstdint>
#include <map>

#include "tokenize/tokens.h"

namespace kindred::align {

/// Records which tokens of one text belong to a passage already, so that none is used twice.
class Claims {
 public:
  /// The range must not overlap an earlier one.
  void add(Range tokens) { ends_[tokens.begin] = tokens.end; }

  /// The longest part of `tokens` that is still free.
  [[nodiscard]] Range free_part(Range tokens) const {
    Range longest{tokens.begin, tokens.begin};
    auto claim = ends_.upper_bound(tokens.begin);
    std::uint32_t from =
        claim == ends_.begin() ? tokens.begin : std::max(tokens.begin, std::prev(claim)->second);
    while (from < tokens.end) {
      const std::uint32_t to =
          claim == ends_.end() ? tokens.end : std::min(tokens.end, claim->first);
      if (to - from > longest.size()) longest = {from, to};
      from = claim == ends_.end() ? tokens.end : (claim++)->second;
    }
    return longest;
  }

 private:
  std::map<std::uint32_t, std::uint32_t> ends_;  ///< The end of each range, by its beginning.
};

}  // namespace kindred::align
