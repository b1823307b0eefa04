#pragma once

#include <cassert>
#include <numeric>

#include "support/basics.h"

namespace kindred::candidates {

/// Many short lists of numbers, end to end in one array.
struct Lists {
  Hashes values;
  Hashes starts{0};  ///< Where each list starts in `values`, and then where the last one ends.

  [[nodiscard]] std::size_t size() const { return starts.size() - 1; }
  HashSpan operator[](std::size_t list) const {
    return slice(values, {starts[list], starts[list + 1]});
  }

  /// Makes a list of the values that were pushed since the last one ended.
  void end_list() { starts.push_back(static_cast<std::uint32_t>(values.size())); }
  void add(HashSpan list) {
    values.insert(values.end(), list.begin(), list.end());
    end_list();
  }
};

/// Turns "the items of each owner" into "the owners of each item", by a counting sort. The items
/// are numbers below `items`, and list i belongs to `owners[i]`.
inline Lists invert(const Lists& lists, HashSpan owners, std::size_t items) {
  assert(lists.size() == owners.size());
  Lists inverted{Hashes(lists.values.size()), Hashes(items + 2)};
  // Each start is kept one place too far on. Filling its list moves it up to the next one's start.
  for (const std::uint32_t item : lists.values) ++inverted.starts[item + 2];
  std::partial_sum(inverted.starts.begin(), inverted.starts.end(), inverted.starts.begin());
  for (std::size_t at = 0; at < owners.size(); ++at) {
    for (const std::uint32_t item : lists[at])
      inverted.values[inverted.starts[item + 1]++] = owners[at];
  }
  inverted.starts.pop_back();
  return inverted;
}

}  // namespace kindred::candidates
