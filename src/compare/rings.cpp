#include "compare/rings.h"

#include <algorithm>
#include <numeric>

#include "support/disjoint_sets.h"

namespace kindred {
namespace {

/// A ring of ten has 45 pairs, and is never thinned.
constexpr std::size_t kPairsOfAnyRing = 50;

struct Forest {
  DisjointSets sets;
  std::vector<bool> connects;  ///< By link: it joined two sets.
};

Forest grow_forest(std::span<const Link> links, std::size_t samples) {
  Forest forest{DisjointSets(samples), {}};
  for (const Link& link : links) {
    forest.connects.push_back(link.is_strong &&
                              forest.sets.join(link.couple.left, link.couple.right));
  }
  return forest;
}

}  // namespace

std::vector<Group> find_groups(std::span<const Link> links, std::size_t samples) {
  DisjointSets sets = grow_forest(links, samples).sets;
  std::vector<Group> groups;
  std::vector<std::size_t> group_after(samples);  // By root: the group's number plus one.
  for (const Link& link : links) {
    std::size_t& number = group_after[sets.root(link.couple.left)];
    if (!link.is_strong || number != 0) continue;
    groups.emplace_back();
    number = groups.size();
  }
  for (std::uint32_t sample = 0; sample < samples; ++sample) {
    if (const std::size_t number = group_after[sets.root(sample)])
      groups[number - 1].members.push_back(sample);
  }
  return groups;
}

std::vector<std::size_t> choose_links(std::span<const Link> links, std::size_t samples,
                                      std::size_t top) {
  std::vector<std::size_t> chosen(links.size());
  std::iota(chosen.begin(), chosen.end(), 0);
  if (top == 0 || links.size() <= top) return chosen;

  Forest forest = grow_forest(links, samples);
  std::vector<bool> deferred(links.size());
  std::vector<std::size_t> places(samples);  // By root.
  for (const bool connecting : {true, false}) {
    const std::size_t quota = std::max(kPairsOfAnyRing, connecting ? top / 2 : top / 5);
    for (std::size_t at = 0; at < links.size(); ++at) {
      const std::uint32_t root = forest.sets.root(links[at].couple.left);
      if (forest.connects[at] != connecting || root != forest.sets.root(links[at].couple.right))
        continue;
      deferred[at] = ++places[root] > quota;
    }
  }
  std::stable_partition(chosen.begin(), chosen.end(),
                        [&](std::size_t at) { return !deferred[at]; });
  chosen.resize(top);
  std::ranges::sort(chosen);
  return chosen;
}

}  // namespace kindred
