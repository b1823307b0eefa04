// Six students who each pasted a framework's menu into a project of their own did not copy from
// each other, though every two of them share something that the rest of the class lacks. The signs
// are these: each has a program of their own beside it, and no two have a passage to themselves.
// Then the finding is the snippet, and it is listed as shared by many.
//
// Snippets are told apart by where they stand, and not by who has them. If three of the six also
// share a solver, that is their rarest passage, and so a snippet of its own.
#include <map>
#include <set>

#include "score/verdict.h"
#include "support/disjoint_sets.h"

namespace kindred::score {
namespace {

/// Joins the links whose passages overlap in some student's program.
DisjointSets join_by_place(std::span<ScoredPair* const> links) {
  std::vector<std::tuple<std::uint32_t, std::uint32_t, std::uint32_t, std::uint32_t>> places;
  for (std::uint32_t at = 0; at < links.size(); ++at) {
    const auto& [bits, left, right] = links[at]->rare.rarest;
    places.emplace_back(links[at]->id.left, left.begin, left.end, at);
    places.emplace_back(links[at]->id.right, right.begin, right.end, at);
  }
  std::ranges::sort(places);
  DisjointSets sets(links.size());
  for (std::size_t at = 1; at < places.size(); ++at) {
    const auto [last_student, last_begin, last_end, last_link] = places[at - 1];
    auto& [student, begin, end, link] = places[at];
    if (student != last_student || begin >= last_end) continue;
    sets.join(link, last_link);
    end = std::max(end, last_end);
  }
  return sets;
}

}  // namespace

std::vector<Snippet> take_out_snippets(std::span<ScoredPair> pairs, const Bar& bar,
                                       fingerprint::Outlines submissions) {
  std::vector<ScoredPair*> links;
  for (ScoredPair& pair : pairs) {
    if (pair.stands_out() && pair.rare.may_be_a_snippet && !submissions[pair.id.right].is_source &&
        pair.strengths.prose.evidence < bar.prose_evidence)
      links.push_back(&pair);
  }
  DisjointSets sets = join_by_place(links);
  std::map<std::uint32_t, std::vector<ScoredPair*>> groups;
  for (std::uint32_t at = 0; at < links.size(); ++at) groups[sets.root(at)].push_back(links[at]);

  std::vector<Snippet> snippets;
  for (const auto& [root, group] : groups) {
    Snippet snippet;
    for (const ScoredPair* link : group)
      snippet.insert(
          {{link->id.left, link->rare.rarest.left}, {link->id.right, link->rare.rarest.right}});
    // A third student must share it. Otherwise it is one copy, however well disguised.
    std::set<std::uint32_t> distinct;
    for (const auto& [member, tokens] : snippet)
      distinct.insert(submissions[member].duplicate_of.value_or(member));
    if (distinct.size() <= 2) continue;
    snippets.push_back(std::move(snippet));
    for (ScoredPair* link : group) {
      link->times_bar = 0;
      link->stands_out_by_passage = false;
    }
  }
  return snippets;
}

}  // namespace kindred::score
