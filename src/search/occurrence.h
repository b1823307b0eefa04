#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace kindred {

struct Occurrence {
  std::uint32_t offset = 0;
  std::uint32_t pattern = 0;
  auto operator<=>(const Occurrence&) const = default;
};

/// Collects occurrences, or only counts them. Those that start at `limit` or later are left out,
/// because they belong to the next chunk of the text.
struct Findings {
  std::size_t limit = 0;
  bool counts_only = false;
  std::size_t count = 0;
  std::vector<Occurrence> occurrences;

  void add(std::size_t offset, std::uint32_t pattern) {
    if (offset >= limit) return;
    ++count;
    if (!counts_only) occurrences.push_back({static_cast<std::uint32_t>(offset), pattern});
  }
};

}  // namespace kindred
