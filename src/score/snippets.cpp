// Six students who each pasted a framework's menu into a project of their own did not copy from
// each other, though every two of them share something that the rest of the class lacks. The signs
// are these: each has a program of their own beside it, and no two have a passage to themselves.
// Then the finding is the snippet, and it is listed as shared by many.
#include <algorithm>
#include <map>
#include <set>

#include "score/standing.h"
#include "score/tuning.h"
#include "support/disjoint_sets.h"

namespace kindred::score {

std::vector<Snippet> take_out_snippets(std::span<ScoredPair> pairs, const Bar& bar,
                                       fingerprint::Outlines submissions) {
  const auto node_of = [&](std::uint32_t at) { return submissions[at].duplicate_of.value_or(at); };
  std::vector<ScoredPair*> links;
  std::map<std::uint32_t, std::set<std::uint32_t>> partners;
  for (ScoredPair& pair : pairs) {
    if (!pair.stands_out() || pair.kind != Medium::code || submissions[pair.id.right].is_source ||
        pair.strengths.prose.evidence >= bar.prose_evidence || pair.other_work < kLeastOtherWork ||
        pair.rare_passage.of_two_alone >= bar.passage_evidence)
      continue;
    links.push_back(&pair);
    partners[node_of(pair.id.left)].insert(node_of(pair.id.right));
    partners[node_of(pair.id.right)].insert(node_of(pair.id.left));
  }
  // A third student must share it with both. Otherwise it is one copy, however well disguised.
  std::erase_if(links, [&](const ScoredPair* link) {
    const std::set<std::uint32_t>& others = partners[node_of(link->id.right)];
    return std::ranges::none_of(partners[node_of(link->id.left)],
                                [&](std::uint32_t third) { return others.contains(third); });
  });
  DisjointSets sets(submissions.size());
  for (const ScoredPair* link : links) sets.join(link->id.left, link->id.right);
  std::vector<Snippet> snippets;
  std::map<std::uint32_t, std::size_t> numbers;  // By root.
  for (ScoredPair* link : links) {
    const auto [number, is_new] = numbers.try_emplace(sets.root(link->id.left), snippets.size());
    if (is_new) snippets.push_back({link->id});
    snippets[number->second].members.insert({link->id.left, link->id.right});
    link->times_bar = 0;
    link->stands_out_by_passage = false;
  }
  return snippets;
}

}  // namespace kindred::score
