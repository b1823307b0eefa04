#include "fingerprint/outline.h"

#include <cassert>
#include <numeric>

#include "support/hash.h"

namespace kindred::fingerprint {

std::uint64_t origin_key(std::string_view origin) { return origin.empty() ? 0 : hash64(origin); }

std::size_t count_students(Outlines outlines) {
  assert(std::ranges::is_sorted(outlines, {}, &Outline::is_source));
  return std::ranges::count(outlines, false, &Outline::is_source);
}

std::vector<std::uint32_t> in_order_of_content(Outlines outlines) {
  std::vector<std::uint32_t> order(outlines.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::uint32_t at) { return outlines[at].digest; });
  return order;
}

}  // namespace kindred::fingerprint
