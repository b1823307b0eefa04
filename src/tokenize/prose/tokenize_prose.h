#pragma once

#include <string_view>
#include <vector>

#include "kindred/input.h"
#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// Counts the words that were written in a way that hides them from a plain comparison.
struct DisguiseCounts {
  std::size_t words = 0;
  std::size_t look_alikes = 0;
  std::size_t zero_width = 0;
  std::size_t soft_hyphens = 0;

  /// A flag for each disguise that is too frequent to be an accident.
  [[nodiscard]] std::vector<Flag> flags() const;
};

/// Appends the words of `text` from byte `begin` on. It adds no segment.
void tokenize_prose(std::string_view text, std::size_t begin, ProseTokens& out,
                    DisguiseCounts& disguises);

}  // namespace kindred::tokenize
