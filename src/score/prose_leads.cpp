// Essays that are worth a look, though too little of what they composed is the same for a case.
#include <algorithm>

#include "align/claims.h"
#include "score/tuning.h"
#include "score/verdict.h"
#include "support/disjoint_sets.h"

namespace kindred::score {
namespace {

/// The lead that a pair makes by itself.
LeadKind lead_of(const ScoredPair& pair, fingerprint::Outlines submissions) {
  if (pair.wording.rewording > 0) return LeadKind::reworded;
  if (pair.wording.readings >= kDigitsOfReadings) return LeadKind::data;
  const std::uint64_t longer =
      std::max(submissions[pair.id.left].tokens.prose, submissions[pair.id.right].tokens.prose);
  const bool has_code =
      submissions[pair.id.left].tokens.code > 0 || submissions[pair.id.right].tokens.code > 0;
  const bool is_nearly_all =
      100 * std::uint64_t{pair.wording.other_text} >= kPercentOfOtherText * longer;
  return is_nearly_all && longer >= kWordsOfAnAnswer && !has_code ? LeadKind::no_prose
                                                                  : LeadKind::none;
}

/// Whether most of the student's words are quotations that these pairs have matched.
bool is_mostly_quoted(std::uint32_t student, std::span<ScoredPair* const> pairs,
                      fingerprint::Outlines submissions) {
  align::Claims counted;
  std::uint32_t words = 0;
  for (const ScoredPair* pair : pairs) {
    const bool is_left = pair->id.left == student;
    for (const align::Passage& passage : pair->passages.prose) {
      if ((is_left ? passage.left_quoting : passage.right_quoting) != tokenize::Quoting::none)
        words += counted.take(is_left ? passage.left : passage.right);
    }
  }
  return words >= kFewestQuotedWords && 2 * words > submissions[student].tokens.prose;
}

/// If many students seem to reword each other, they more likely answer one list of tasks. Only the
/// strong pairs among them stay leads.
void drop_rewordings_of_an_outline(std::span<ScoredPair> pairs, float bar,
                                   fingerprint::Outlines submissions) {
  const auto is_of_classmates = [&](const ScoredPair& pair) {
    return pair.lead == LeadKind::reworded && !submissions[pair.id.right].is_source;
  };
  DisjointSets linked(submissions.size());
  for (const ScoredPair& pair : pairs) {
    if (is_of_classmates(pair)) linked.join(pair.id.left, pair.id.right);
  }
  Hashes sizes(submissions.size());
  for (std::uint32_t student = 0; student < sizes.size(); ++student) ++sizes[linked.root(student)];
  for (ScoredPair& pair : pairs) {
    if (is_of_classmates(pair) && sizes[linked.root(pair.id.left)] >= kFollowersOfAnOutline &&
        pair.wording.rewording < kTimesBarInAnOutline * bar)
      pair.lead = LeadKind::none;
  }
}

}  // namespace

void mark_prose_leads(std::span<ScoredPair> pairs, const Bar& bar,
                      fingerprint::Outlines submissions) {
  std::map<std::uint32_t, std::vector<ScoredPair*>> quoting;
  for (ScoredPair& pair : pairs) {
    if (pair.is_extra || pair.stands_out() || pair.is_lead() || pair.passages.prose.empty() ||
        submissions[pair.id.left].is_teammate_of(submissions[pair.id.right]))
      continue;
    pair.lead = lead_of(pair, submissions);
    if (pair.is_lead()) pair.kind = Medium::prose;
    if (pair.is_lead() || pair.wording.quoted < kShortestQuotation) continue;
    quoting[pair.id.left].push_back(&pair);
    if (!submissions[pair.id.right].is_source) quoting[pair.id.right].push_back(&pair);
  }
  drop_rewordings_of_an_outline(pairs, bar.rewording, submissions);
  for (const auto& [student, own] : quoting) {
    if (!is_mostly_quoted(student, own, submissions)) continue;
    for (ScoredPair* pair : own)
      std::tie(pair->lead, pair->kind) = std::pair(LeadKind::quotations, Medium::prose);
  }
}

}  // namespace kindred::score
