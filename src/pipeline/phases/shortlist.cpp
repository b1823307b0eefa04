#include <algorithm>

#include "candidates/tuning.h"
#include "pipeline/phases/evidence.h"
#include "score/ranking.h"
#include "score/tuning.h"

namespace kindred::pipeline {

namespace {

void note_insiders(std::span<const score::ScoredCase> cases, std::size_t submissions,
                   std::span<score::ScoredPair> pairs) {
  std::vector<const score::ScoredCase*> case_of(submissions);
  std::vector<std::uint32_t> insiders(submissions);
  for (const score::ScoredCase& one : cases) {
    const auto count = static_cast<std::uint32_t>(one.distinct_members());
    for (const std::size_t member : one.members) {
      case_of[member] = &one;
      insiders[member] = count;
    }
  }
  for (score::ScoredPair& pair : pairs) {
    if (case_of[pair.id.left] != nullptr && case_of[pair.id.left] == case_of[pair.id.right])
      pair.insiders = insiders[pair.id.left];
  }
}

}  // namespace

report::Comparison EvidenceGatherer::shortlist(std::vector<score::ScoredPair> ranked,
                                               const candidates::Candidates& candidates) {
  const fingerprint::Outlines outlines = job_.outlines();
  const Settings& settings = job_.plan.settings;
  const auto all_hold = [&](const std::vector<std::size_t>& places, Depth depth) {
    verify(ranked, places, depth);
    return std::erase_if(ranked, [](const score::ScoredPair& pair) { return pair.score == 0; }) ==
           0;
  };
  const auto best = [&](double least, std::size_t top) {
    return score::choose_listed(score::scoring_at_least(ranked, least), outlines.size(),
                                settings.group_score, top);
  };
  const bool verifies_all =
      candidates.complete && candidates.pairs.size() <= score::kAlwaysVerified;
  if (verifies_all) {
    all_hold(best(0, 0), Depth::any_passage);
    // A student's matched share comes from these pairs, so it is the same for any smaller `--top`.
    all_hold(best(0, candidates::kShortestReport), Depth::all_passages);
  }
  report::Comparison result{.pairs_cut_is_exact =
                                verifies_all || (candidates.complete && settings.top == 0)};
  std::vector<std::size_t>& shown = result.shown;
  do {
    shown = result.listed = best(settings.min_score, settings.top);
    result.cases = score::find_cases(ranked, outlines);
    result.leads = score::find_leads(ranked, outlines);
    for (const std::vector<score::ScoredCase>* findings : {&result.cases, &result.leads}) {
      for (const score::ScoredCase& one : *findings)
        shown.insert(shown.end(), one.links.begin(), one.links.end());
    }
    std::ranges::sort(shown);
    shown.erase(std::unique(shown.begin(), shown.end()), shown.end());
  } while (!all_hold(shown, Depth::all_passages));
  note_insiders(result.cases, outlines.size(), ranked);

  result.pairs_cut =
      score::scoring_at_least(ranked, settings.min_score).size() - result.listed.size();
  if (!result.pairs_cut_is_exact && settings.top != 0 && settings.min_score == 0)
    result.pairs_cut += candidates.sharing - std::min(candidates.sharing, candidates.pairs.size());
  result.groups = score::find_groups(ranked, outlines.size(), settings.group_score);
  result.attributions = score::attribute_sources(outlines, ranked, stages_);
  result.ranked = std::move(ranked);
  return result;
}

}  // namespace kindred::pipeline
