// Where a grader can stop reading. Most students are honest, so what a submission usually shares
// with its closer partners shows what honest work in this class can look like.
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

  /// Tells the reader what it was, for each medium that the run has.
  void note_in(Report& report, const PerMedium<Population>& population) const;

  /// How many times over the pair clears it. From 1 on, it stands out.
  [[nodiscard]] float times_bar_of(const ScoredPair& pair) const;
};

/// Gives each pair its clearance, which is 0 for teammates.
void mark_standing(std::span<ScoredPair> pairs, const Bar& bar, Outlines submissions);

/// Requires `scored` to be the witnesses' pairs, sorted.
Bar set_bar(const PerMedium<ClassSample>& sample, std::span<const ScoredPair> scored);

}  // namespace kindred
