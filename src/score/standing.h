// Which pairs stand out, and so where a grader can stop reading. Most students are honest. So what
// a typical student shares with their closest partners shows what is usual in this class, and a
// pair must share far more.
#pragma once

#include <cstddef>
#include <span>

#include "candidates/class_sample.h"
#include "score/scored_pair.h"

namespace kindred {

/// What a pair must reach to stand out.
struct Bar {
  float prose_evidence = 0;
  float usual_code_score = 0;  ///< What an honest program scores with a close partner.

  /// Notes the bar in the report, for each medium that the run has.
  void note_in(Report& report, const PerMedium<Population>& population) const;

  /// How far the pair gets, as a multiple of the bar. From 1 on, it stands out.
  [[nodiscard]] float times_bar_of(const ScoredPair& pair) const;
};

/// Sets `times_bar` of each pair. It is 0 for teammates.
void mark_standing(std::span<ScoredPair> pairs, const Bar& bar, Outlines submissions);

/// Requires `scored` to hold the sample's pairs, sorted.
Bar set_bar(const PerMedium<ClassSample>& sample, std::span<const ScoredPair> scored);

}  // namespace kindred
