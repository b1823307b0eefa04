#pragma once

#include <span>
#include <vector>

#include "candidates/fingerprint_index.h"
#include "fingerprint/outline.h"

namespace kindred::candidates {

/// What scales the estimates of a program, as it will scale its scores.
struct CodeScale {
  float unit_share = 0;  ///< One over the weight of all its fingerprints.
  float content_factor = 0;
};

/// Estimates from fingerprints alone how close a submission's partners are. It has scratch space,
/// so each thread needs its own.
class Estimator {
 public:
  /// The arguments must outlive it.
  Estimator(fingerprint::Outlines outlines, Medium medium, const PartIndex& index,
            std::span<const CodeScale> scales);

  [[nodiscard]] fingerprint::Outlines outlines() const { return outlines_; }
  [[nodiscard]] Medium medium() const { return medium_; }

  /// The partners that share a fingerprint with `self`, in no order. For code, an estimate
  /// approximates the score. For prose, it is the weight of the densest shared stretch, where a
  /// fingerprint that only two have weighs 1. The result lasts until the next call. Requires that
  /// `self` is not a source.
  std::vector<Estimate>& partners_of(std::uint32_t self, bool exhaustive);

  /// Those who share the most fingerprints with `self` that few others have, however small a share
  /// that is. The value is their weight. The result lasts until the next call of either function.
  std::vector<Estimate>& rare_partners_of(std::uint32_t self);

  /// Those who speak of the same things in the same parts of their essays. The value is much like a
  /// cosine. The result lasts as long as that of the others.
  std::vector<Estimate>& partners_by_themes(std::uint32_t self);

 private:
  fingerprint::Outlines outlines_;
  Medium medium_;
  const PartIndex* index_;
  std::span<const CodeScale> scales_;  ///< By submission.
  Ranker ranker_;
  std::vector<Probe> probes_;
  std::vector<Estimate> partners_;
};

}  // namespace kindred::candidates
