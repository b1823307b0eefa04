// Which pairs stand out, and so where a grader can stop reading. Most students are honest. So what
// a typical student shares with their closest partners shows what is usual in this class, and a
// pair must share far more.
#pragma once

#include <optional>
#include <set>
#include <span>
#include <vector>

#include "candidates/candidates.h"
#include "fingerprint/outline.h"
#include "score/scored_pair.h"

namespace kindred::score {

/// What a pair must reach to stand out.
struct Bar {
  float prose_evidence = 0;
  float usual_code_score = 0;  ///< What an honest program scores with a close partner.
  float passage_evidence = 0;  ///< For the rare passage of two programs.

  /// Notes the bar in the report, for each medium that the run has.
  void note_in(Report& report, const PerMedium<candidates::Population>& population) const;

  /// Sets how far the pair gets, as a multiple of the bar, and by what. From 1 on, it stands out.
  void judge(ScoredPair& pair) const;
};

/// Sets `times_bar` of each pair. It is 0 for teammates.
void mark_standing(std::span<ScoredPair> pairs, const Bar& bar, fingerprint::Outlines submissions);

/// Lets the small matches of one student stand out if they add up to enough. Call it after
/// mark_standing.
void mark_patchworks(std::span<ScoredPair> pairs, const Bar& bar,
                     fingerprint::Outlines submissions);

/// Code that three or more students have, each beside a program of their own.
struct Snippet {
  candidates::PairId best;  ///< The two members with the highest score.
  std::set<std::uint32_t> members;
};

/// Finds the pairs that stand out only for a snippet, and lets them stand out no longer. Requires
/// ranked pairs. Call it after mark_standing.
std::vector<Snippet> take_out_snippets(std::span<ScoredPair> pairs, const Bar& bar,
                                       fingerprint::Outlines submissions);

/// Requires `scored` to hold the sample's pairs, sorted.
Bar set_bar(const PerMedium<candidates::ClassSample>& sample, std::span<const ScoredPair> scored);

// What two unrelated submissions score in this run, so that the report can say how unusual a score
// is. It is the median and the median deviation of a fixed sample of pairs, which a few copies
// hardly move.

struct Baseline {
  double typical = 0;
  double spread = 0;

  [[nodiscard]] double unusualness(double score) const;
};

/// The sample of pairs, sorted. It does not depend on names, and is empty if too few submissions
/// have evidence.
std::vector<candidates::PairId> baseline_pairs(fingerprint::Outlines submissions,
                                               const std::vector<bool>& little_evidence);

/// Empty without pairs.
std::optional<Baseline> measure_baseline(std::span<const ScoredPair> pairs);

}  // namespace kindred::score
