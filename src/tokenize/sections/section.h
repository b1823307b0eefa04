#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "tokenize/tokens.h"

namespace kindred {

/// A stretch of a file that is in one language.
struct Section {
  Range bytes;
  std::string_view language;
  /// Bytes that the lexer must skip, such as line numbers and licence notices. They are in order
  /// and do not overlap.
  std::vector<Range> cuts;
  /// The positions of line ends that come from wrapping. The lexer reads them as spaces.
  std::vector<std::uint32_t> wraps;
};

inline Range byte_range(std::size_t begin, std::size_t end) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

}  // namespace kindred
