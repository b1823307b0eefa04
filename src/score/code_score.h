#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "score/gram_weights.h"
#include "score/rare_passage.h"
#include "score/scored_pair.h"
#include "support/stages.h"

namespace kindred::score {

/// What scoring needs to know about a run's programs.
struct CodeWeights {
  std::vector<GramWeights> views;
  RareGrams rare_grams;
  std::uint16_t full_weight = 1;  ///< That of a gram which only two programs have.
  /// By submission: a factor up to 1 by which its scores are multiplied. It is lower for a program
  /// with little content of its own, such as a stub.
  std::vector<float> content_factor;
  std::vector<std::uint64_t> identities;  ///< By submission: equal for identical programs, or 0.
  /// By submission: whether it has so many getters, setters and the like that it is no stub, though
  /// no view counts them.
  std::vector<bool> has_much_boilerplate;
  std::vector<float> sizes;  ///< By submission, as a part of the class's median.
  float evidence_of_half_a_file = 0;

  [[nodiscard]] bool has_little_evidence(std::uint32_t submission) const;
};

void count_code(std::span<const fingerprint::Fingerprinted> submissions,
                const candidates::Population& population, const candidates::CensusSink& sink,
                const Stages& stages);

CodeWeights weigh_code(std::span<const fingerprint::Fingerprinted> submissions,
                       const candidates::Population& population, const candidates::Totals& totals,
                       const Stages& stages);

/// Scores pairs of programs. It has scratch space, so each thread needs its own.
class CodeScorer {
 public:
  /// The weights must outlive it.
  explicit CodeScorer(const CodeWeights& weights);

  /// Fastest when calls with the same left side come together.
  MediumScore score(candidates::PairId pair, bool explain);

 private:
  /// What two programs, or two files, share in one view.
  struct Overlap {
    std::uint64_t shared = 0;
    const GramWeights::Program* left = nullptr;  ///< Null if the view does not apply.
    const GramWeights::Program* right = nullptr;
  };

  [[nodiscard]] MediumScore score_overlaps(bool identical, bool explain) const;
  [[nodiscard]] float other_work_of(candidates::PairId pair) const;
  MediumScore score_files(candidates::PairId pair, bool explain, std::vector<FilePair>& matching);

  const CodeWeights* weights_;
  RarePassageFinder passage_finder_;
  // All by view.
  std::vector<SharedWeight> shared_;
  std::vector<FileOverlap> by_file_;
  std::vector<Overlap> overlaps_;
};

}  // namespace kindred::score
