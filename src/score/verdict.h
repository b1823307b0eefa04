// Which pairs stand out, and so where a grader can stop reading. Most students are honest. So what
// a typical student shares with their closest partners shows what is usual in this class, and a
// pair must share far more.
#pragma once

#include <map>
#include <optional>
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
  float code_bits = 0;         ///< For two whole programs, if their margin is wide.
  float passage_bits = 0;      ///< For those of their rare passage.
  bool is_too_constrained = false;
  float rewording = 0;

  /// Notes the bar in the report, for each medium that the run has.
  void note_in(Report& report, const PerMedium<candidates::Population>& population) const;
};

/// The figures in bits, for a class of so many programs whose median has `usual_bits`.
Bar bar_of_bits(std::size_t programs, float usual_bits);

/// Adds those that the sample's pairs show, and `any_pairs` from baseline_pairs. `scored` is
/// sorted, and lacks what scored nothing.
Bar set_bar(Bar bar, const PerMedium<candidates::ClassSample>& sample,
            std::span<const candidates::PairId> any_pairs, std::span<const ScoredPair> scored);

/// Code that three or more students have, each beside a program of their own. For each of them, it
/// says where.
using Snippet = std::map<std::uint32_t, Range>;

/// The whole verdict: it says of each pair whether it stands out, or is a lead. Requires ranked
/// pairs. The extra ones change no finding, so the verdict does not depend on what is listed.
std::vector<Snippet> judge(std::span<ScoredPair> pairs, const Bar& bar,
                           fingerprint::Outlines submissions);

// The next three are steps of judge().

/// Finds the pairs that stand out only for a snippet, and lets them stand out no longer.
std::vector<Snippet> take_out_snippets(std::span<ScoredPair> pairs, const Bar& bar,
                                       fingerprint::Outlines submissions);

/// Lets the small matches of one student stand out if they add up to enough.
void mark_patchworks(std::span<ScoredPair> pairs, const Bar& bar,
                     fingerprint::Outlines submissions);

/// Finds the leads among the pairs of essays that do not stand out.
void mark_prose_leads(std::span<ScoredPair> pairs, const Bar& bar,
                      fingerprint::Outlines submissions);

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

/// Empty with too few pairs. `scored` is as for set_bar.
std::optional<Baseline> measure_baseline(std::span<const candidates::PairId> pairs,
                                         std::span<const ScoredPair> scored);

}  // namespace kindred::score
