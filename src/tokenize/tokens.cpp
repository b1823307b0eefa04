#include "tokenize/tokens.h"

#include <algorithm>

namespace kindred {

std::uint32_t TokenStream::own_size() const {
  std::uint32_t count = 0;
  for (const Segment& segment : segments) count += segment.tokens.size();
  return count;
}

const Segment& TokenStream::segment_of(std::uint32_t token) const {
  return *std::ranges::upper_bound(segments, token, {},
                                   [](const Segment& segment) { return segment.tokens.end; });
}

}  // namespace kindred
