#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "support/basics.h"

namespace kindred::align {

/// Records which tokens of one text are taken already, so that none is used or counted twice.
class Claims {
 public:
  [[nodiscard]] bool is_free(std::uint32_t token) const {
    return token >= marks_.size() || marks_[token] == 0;
  }

  std::uint32_t count_free(Range tokens) {
    std::uint32_t taken = 0;
    for (const std::uint8_t mark : marks_of(tokens)) taken += mark;
    return tokens.size() - taken;
  }

  /// Returns how many of them were free.
  std::uint32_t take(Range tokens) {
    const std::uint32_t free = count_free(tokens);
    std::ranges::fill(marks_of(tokens), 1);
    return free;
  }

  /// The longest part of `tokens` that is still free.
  [[nodiscard]] Range free_part(Range tokens) const {
    Range longest{tokens.begin, tokens.begin};
    for (Range part = longest; part.end < tokens.end;) {
      if (!is_free(part.end++)) part.begin = part.end;
      if (part.size() > longest.size()) longest = part;
    }
    return longest;
  }

 private:
  std::span<std::uint8_t> marks_of(Range tokens) {
    if (marks_.size() < tokens.end) marks_.resize(tokens.end);
    return std::span(marks_).subspan(tokens.begin, tokens.size());
  }

  std::vector<std::uint8_t> marks_;
};

}  // namespace kindred::align
