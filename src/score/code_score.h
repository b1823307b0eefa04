#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "score/gram_table.h"
#include "score/rare_passage.h"
#include "score/scored_pair.h"
#include "support/stages.h"

namespace kindred::score {

/// What scoring needs to know about a run's programs.
struct CodeWeights {
  struct Program {
    float bits = 0;  ///< Of all its choices.
    float size = 0;  ///< As a part of the class's median.
    /// Its scores are multiplied by this. It is under 1 for a program with little content of its
    /// own, such as a stub.
    float content_factor = 0;
    std::uint64_t identity = 0;  ///< Equal for identical programs, or 0.
    /// It has so many getters, setters and the like that it is no stub, though no view counts them.
    bool has_much_boilerplate = false;
    Hashes odd_comments;  ///< The phrases of its comments that few others have, sorted.

    [[nodiscard]] bool has_little_evidence() const;
  };
  GramTables tables;
  std::vector<Program> programs;  ///< By submission.
  std::uint16_t full_weight = 1;  ///< That of a gram which only two programs have.
  unsigned most_holders = 2;      ///< What over half of the class has is no part of a rare passage.
};

CodeWeights weigh_code(std::span<const fingerprint::Fingerprinted> submissions,
                       const candidates::Population& population, const candidates::Totals& totals,
                       const Stages& stages);

/// Scores pairs of programs. It has scratch space, so each thread needs its own.
class CodeScorer {
 public:
  /// The arguments must outlive it.
  CodeScorer(std::span<const fingerprint::Fingerprinted> submissions, const CodeWeights& weights)
      : submissions_(submissions), weights_(&weights), finder_(submissions, weights.tables) {}

  /// Fastest when calls with the same left side come together. A rare passage is looked for only if
  /// it could reach `passage_bar`. To explain, it needs the pair's verified passages.
  MediumScore score(const ScoredPair& pair, float passage_bar, bool explain);

 private:
  void hold(std::uint32_t left);
  void add_rare_passage(candidates::PairId pair, float bar, bool has_other_work, bool explain,
                        MediumScore& result);

  std::span<const fingerprint::Fingerprinted> submissions_;
  const CodeWeights* weights_;
  PassageFinder finder_;
  std::optional<std::uint32_t> held_;
  /// By view and short gram: its weight, or 0 if the held program lacks it.
  std::array<std::vector<std::uint16_t>, kViewCount> held_weights_;
};

}  // namespace kindred::score
