#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "tokenize/tokens.h"

namespace kindred::score {

/// Which tokens of one text have been counted already. Several partners may have the same words,
/// and a sum over them must count each word once.
class UsedTokens {
 public:
  /// How many of these tokens are not used yet.
  std::size_t count_fresh(Range tokens) { return std::ranges::count(marks_of(tokens), 0); }

  /// The same, and marks them as used.
  std::size_t take(Range tokens) {
    const std::size_t fresh = count_fresh(tokens);
    std::ranges::fill(marks_of(tokens), 1);
    return fresh;
  }

 private:
  std::span<std::uint8_t> marks_of(Range tokens) {
    if (marks_.size() < tokens.end) marks_.resize(tokens.end);
    return std::span(marks_).subspan(tokens.begin, tokens.size());
  }

  std::vector<std::uint8_t> marks_;
};

}  // namespace kindred::score
