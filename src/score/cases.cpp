// Think of a graph whose nodes are the submissions, with identical ones merged into one node. Each
// pair that stands out is an edge. The edges are taken strongest first, and each joins the cases of
// its two ends, as in Kruskal's algorithm.
//
// There is one exception. If A copied from B, and C from D, then a weak likeness of B and C should
// not make one case of all four. So a weak edge does not join two cases that each have a much
// stronger one. Nor does an edge of prose, such as questions that two have quoted in their notes,
// join a case of code to another case.
#include "score/cases.h"

#include <algorithm>
#include <cassert>
#include <map>
#include <set>
#include <tuple>

#include "score/tuning.h"
#include "support/disjoint_sets.h"

namespace kindred::score {
namespace {

class CaseFinder {
 public:
  CaseFinder(std::span<const ScoredPair> ranked, fingerprint::Outlines submissions, LeadKind lead)
      : ranked_(ranked),
        submissions_(submissions),
        sets_(submissions.size()),
        best_(submissions.size()),
        has_code_(submissions.size()),
        connects_(ranked.size()) {
    for (std::size_t at = 0; at < ranked.size(); ++at) {
      if (lead != LeadKind::none ? ranked[at].lead == lead
                                 : ranked[at].stands_out() && !ranked[at].is_extra)
        standing_.push_back(at);
    }
  }

  std::vector<ScoredCase> find() && {
    std::vector<std::size_t> strongest_first = standing_;
    // Links to a source go first. If many copied one, the case then shows each beside the source.
    std::ranges::stable_sort(strongest_first, std::greater(), [&](std::size_t at) {
      return std::tuple(submissions_[ranked_[at].id.right].is_source,
                        ranked_[at].kind == Medium::code, ranked_[at].times_bar);
    });
    for (const std::size_t at : strongest_first) connects_[at] = join(ranked_[at]);
    gather_members();
    gather_links();
    const auto is_of_prose = [&](std::size_t link) { return ranked_[link].kind == Medium::prose; };
    for (ScoredCase& one : cases_) std::ranges::stable_sort(one.links, {}, is_of_prose);
    std::ranges::sort(cases_, {}, [&](const ScoredCase& one) {
      return std::pair(is_of_prose(one.links.front()), one.links.front());
    });
    return std::move(cases_);
  }

 private:
  [[nodiscard]] std::uint32_t node_of(std::uint32_t submission) const {
    return submissions_[submission].duplicate_of.value_or(submission);
  }
  std::uint32_t root_of(std::uint32_t submission) { return sets_.root(node_of(submission)); }

  bool join(const ScoredPair& pair) {
    const std::uint32_t a = root_of(pair.id.left);
    const std::uint32_t b = root_of(pair.id.right);
    if (a == b ||
        pair.times_bar < std::min(kFirmTimesBar, kNearlyAsStrong * std::min(best_[a], best_[b])))
      return false;
    const bool had_code = has_code_[a] || has_code_[b];
    if (pair.kind == Medium::prose && had_code && std::min(best_[a], best_[b]) > 0) return false;
    sets_.join(a, b);
    has_code_[sets_.root(a)] = had_code || pair.kind == Medium::code;
    best_[sets_.root(a)] = std::max({best_[a], best_[b], pair.times_bar});
    return true;
  }

  void gather_members() {
    for (const std::size_t at : standing_) {
      if (numbers_.try_emplace(root_of(ranked_[at].id.left), cases_.size()).second)
        cases_.emplace_back();
    }
    std::map<std::uint32_t, std::vector<std::size_t>> nodes;
    for (std::uint32_t at = 0; at < submissions_.size(); ++at) {
      const auto number = numbers_.find(root_of(at));
      if (number == numbers_.end()) continue;
      cases_[number->second].members.push_back(at);
      nodes[node_of(at)].push_back(at);
    }
    for (auto& [node, members] : nodes) {
      if (members.size() > 1)
        cases_[numbers_.at(root_of(node))].identical.push_back(std::move(members));
    }
  }

  /// Two nodes get one link at most. A case of identical submissions alone gets one too, as its
  /// evidence.
  void gather_links() {
    std::vector<std::size_t> sizes;
    for (const ScoredCase& one : cases_) sizes.push_back(one.distinct_members());
    std::set<std::pair<std::uint32_t, std::uint32_t>> linked;
    for (const std::size_t at : standing_) {
      const std::uint32_t a = node_of(ranked_[at].id.left);
      const std::uint32_t b = node_of(ranked_[at].id.right);
      if (root_of(a) != root_of(b)) continue;
      const std::size_t number = numbers_.at(root_of(a));
      const bool is_wanted =
          a == b ? sizes[number] == 1 : connects_[at] || sizes[number] <= kMostFullyLinked;
      if (is_wanted && linked.emplace(std::min(a, b), std::max(a, b)).second)
        cases_[number].links.push_back(at);
    }
  }

  std::span<const ScoredPair> ranked_;
  fingerprint::Outlines submissions_;
  std::vector<std::size_t> standing_;
  DisjointSets sets_;
  std::vector<float> best_;     ///< By root: `times_bar` of its best link, or 0 for a lone node.
  std::vector<bool> has_code_;  ///< By root: whether a link of code is in its case.
  std::vector<bool> connects_;
  std::map<std::uint32_t, std::size_t> numbers_;  ///< By root.
  std::vector<ScoredCase> cases_;
};

}  // namespace

std::size_t ScoredCase::distinct_members() const {
  std::size_t count = members.size();
  for (const std::vector<std::size_t>& same : identical) count -= same.size() - 1;
  return count;
}

std::vector<ScoredCase> find_cases(std::span<const ScoredPair> ranked,
                                   fingerprint::Outlines submissions) {
  assert(std::ranges::is_sorted(ranked, std::greater(), &ScoredPair::score));
  return CaseFinder(ranked, submissions, LeadKind::none).find();
}

std::vector<ScoredCase> find_leads(std::span<const ScoredPair> ranked,
                                   fingerprint::Outlines submissions) {
  std::set<LeadKind> kinds;
  for (const ScoredPair& pair : ranked) {
    if (pair.is_lead()) kinds.insert(pair.lead);
  }
  std::vector<ScoredCase> leads;
  for (const LeadKind kind : kinds)
    std::ranges::move(CaseFinder(ranked, submissions, kind).find(), std::back_inserter(leads));
  std::ranges::sort(leads, {}, [](const ScoredCase& lead) { return lead.links.front(); });
  return leads;
}

}  // namespace kindred::score
