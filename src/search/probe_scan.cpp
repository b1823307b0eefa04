#include <algorithm>
#include <cassert>

#include "search/pattern_set.h"
#include "support/vectorized.h"

namespace kindred::search {
namespace {

KINDRED_VECTORIZED void scan(std::string_view text, std::string_view pattern,
                             std::vector<std::uint32_t>& offsets) {
  constexpr std::size_t kBlock = 256;
  const std::size_t last = pattern.size() - 1;
  const auto fits = [&](std::size_t at) {
    const auto differs = [&](std::size_t probe) { return text[at + probe] ^ pattern[probe]; };
    return static_cast<char>(differs(0) | differs(last / 3) | differs(last - last / 3) |
                             differs(last)) == 0;
  };
  // Most blocks have no hit, and a loop with no early exit shows that in a few vector instructions.
  for (std::size_t first = 0; first + last < text.size(); first += kBlock) {
    const std::size_t end = std::min(first + kBlock, text.size() - last);
    std::uint8_t has_hit = 0;
    for (std::size_t at = first; at < end; ++at) has_hit |= static_cast<std::uint8_t>(fits(at));
    for (std::size_t at = first; has_hit != 0 && at < end; ++at) {
      if (fits(at)) offsets.push_back(static_cast<std::uint32_t>(at));
    }
  }
}

}  // namespace

void probe_scan(std::string_view text, std::string_view pattern,
                std::vector<std::uint32_t>& offsets) {
  assert(!pattern.empty());
  offsets.clear();
  scan(text, pattern, offsets);
}

}  // namespace kindred::search
