#include "score/ranking.h"

#include <algorithm>
#include <cassert>
#include <functional>
#include <numeric>
#include <tuple>

#include "score/tuning.h"
#include "support/disjoint_sets.h"

namespace kindred::score {
namespace {

bool joins_a_group(const ScoredPair& pair, double group_score) {
  return pair.score >= group_score && !pair.little_evidence;
}

struct Forest {
  DisjointSets sets;
  std::vector<bool> connects;  ///< By pair: it joined two sets.
};

Forest grow_forest(std::span<const ScoredPair> ranked, std::size_t submissions,
                   double group_score) {
  assert(std::ranges::is_sorted(ranked, std::greater(), &ScoredPair::score));
  Forest forest{DisjointSets(submissions), {}};
  for (const ScoredPair& pair : ranked) {
    forest.connects.push_back(joins_a_group(pair, group_score) &&
                              forest.sets.join(pair.id.left, pair.id.right));
  }
  return forest;
}

}  // namespace

std::vector<ScoredPair> rank_pairs(std::vector<ScoredPair> pairs,
                                   std::span<const Submission> submissions) {
  std::erase_if(pairs, [](const ScoredPair& pair) { return pair.score == 0; });
  std::vector<std::size_t> order(pairs.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](std::size_t x, std::size_t y) {
    const ScoredPair& a = pairs[x];
    const ScoredPair& b = pairs[y];
    if (a.score != b.score) return a.score > b.score;
    return std::tie(submissions[a.id.left].id, submissions[a.id.right].id, x) <
           std::tie(submissions[b.id.left].id, submissions[b.id.right].id, y);
  });
  std::vector<ScoredPair> ranked;
  ranked.reserve(order.size());
  for (const std::size_t at : order) ranked.push_back(std::move(pairs[at]));
  return ranked;
}

std::span<const ScoredPair> scoring_at_least(std::span<const ScoredPair> ranked, double least) {
  assert(std::ranges::is_sorted(ranked, std::greater(), &ScoredPair::score));
  return {ranked.begin(),
          std::ranges::upper_bound(ranked, least, std::greater(), &ScoredPair::score)};
}

std::vector<Group> find_groups(std::span<const ScoredPair> ranked, std::size_t submissions,
                               double group_score) {
  ranked = scoring_at_least(ranked, group_score);
  DisjointSets sets = grow_forest(ranked, submissions, group_score).sets;
  std::vector<Group> groups;
  std::vector<std::size_t> group_after(submissions);  // By root: the group's number plus one.
  for (const ScoredPair& pair : ranked) {
    std::size_t& number = group_after[sets.root(pair.id.left)];
    if (!joins_a_group(pair, group_score) || number != 0) continue;
    groups.emplace_back();
    number = groups.size();
  }
  for (std::uint32_t submission = 0; submission < submissions; ++submission) {
    if (const std::size_t number = group_after[sets.root(submission)])
      groups[number - 1].members.push_back(submission);
  }
  return groups;
}

std::vector<std::size_t> choose_listed(std::span<const ScoredPair> ranked, std::size_t submissions,
                                       double group_score, std::size_t top) {
  std::vector<std::size_t> chosen(ranked.size());
  std::iota(chosen.begin(), chosen.end(), 0);
  if (top == 0 || ranked.size() <= top) return chosen;

  Forest forest = grow_forest(ranked, submissions, group_score);
  std::vector<bool> deferred(ranked.size());
  std::vector<std::size_t> places(submissions);  // By root.
  for (const bool connecting : {true, false}) {
    const std::size_t quota = std::max(
        kPairsOfAnyRing, top / (connecting ? kPlacesPerConnectingPair : kPlacesPerRingPair));
    for (std::size_t at = 0; at < ranked.size(); ++at) {
      const std::uint32_t root = forest.sets.root(ranked[at].id.left);
      if (forest.connects[at] != connecting || root != forest.sets.root(ranked[at].id.right))
        continue;
      deferred[at] = ++places[root] > quota;
    }
  }
  std::ranges::stable_sort(chosen, {}, [&](std::size_t at) {
    return std::pair<bool, bool>(deferred[at], !ranked[at].stands_out() && !ranked[at].is_lead());
  });
  chosen.resize(top);
  std::ranges::sort(chosen);
  return chosen;
}

}  // namespace kindred::score
