#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "index/candidates.h"
#include "kindred/report.h"

namespace kindred {

/// A scored couple. Lists of them are ranked, best first.
struct Link {
  Couple couple;
  bool is_strong = false;  ///< It puts its two submissions in one group.
};

/// The sets that strong links connect, by their best link. Members are in order.
std::vector<Group> find_groups(std::span<const Link> links, std::size_t samples);

/// Which links make a report of `top` (0 for all), in order. They are the best, except that a large
/// ring gives up most of its pairs: it keeps those that connect it, then its best, up to a share
/// of the report. Its other pairs come last.
std::vector<std::size_t> choose_links(std::span<const Link> links, std::size_t samples,
                                      std::size_t top);

}  // namespace kindred
