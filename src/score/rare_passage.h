// Finds the passage of code that best shows that two programs have one origin, however long they
// are. A share cannot do that: one pasted function is a small share of a project.
//
// A gram that hardly any program but these two has is an anchor. Honest programs share a few of
// them by chance, but scattered. In a pasted function they follow each other, in the same order on
// both sides. So anchors are chained as the words of two essays are. Each earns its worth, and each
// gap between two costs a little. An inserted statement costs far less than a line of anchors
// earns, so padding does not break a chain.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "candidates/census.h"
#include "candidates/pair_id.h"
#include "candidates/rarity.h"
#include "fingerprint/fingerprinted.h"
#include "score/scored_pair.h"

namespace kindred::score {

/// The grams of each program that a few other programs have.
struct RareGrams {
  struct Gram {
    std::uint32_t number = 0;
    std::uint32_t place = 0;  ///< Counted in the tokens that grams are made of.
    Range tokens;
    float worth = 0;
    bool is_of_two_alone = false;
    bool is_first = true;  ///< No earlier place in this program has it.
  };

  std::vector<std::vector<Gram>> of;  ///< By submission, in the order of the text.
  std::size_t numbers = 0;
};

void count_rare_grams(std::span<const fingerprint::Fingerprinted> submissions,
                      const candidates::Population& population, const candidates::CensusSink& sink);

RareGrams find_rare_grams(std::span<const fingerprint::Fingerprinted> submissions,
                          const candidates::Population& population,
                          const candidates::Totals& totals);

/// The evidence that honest programs can have in one place, in a class of this size. The fewer
/// students there are, the less it says that no third has something.
float chance_evidence(std::size_t population);

/// It has scratch space, so each thread needs its own.
class RarePassageFinder {
 public:
  /// The grams must outlive it.
  explicit RarePassageFinder(const RareGrams& grams) : grams_(&grams) {}

  /// Fastest when calls with the same left side come together.
  RareChain find(candidates::PairId pair);

 private:
  /// The best chain that ends with these two occurrences of a gram.
  struct Anchor {
    std::uint32_t left_place = 0;
    std::uint32_t right_place = 0;
    RareChain chain;
  };

  void hold(std::uint32_t left);
  [[nodiscard]] RareChain best_chain_to(const RareGrams::Gram& left,
                                        const RareGrams::Gram& right) const;

  const RareGrams* grams_;
  std::optional<std::uint32_t> held_;
  /// The held program's occurrences of each gram are a list. These are indices into its grams.
  Hashes first_occurrence_;  ///< By number.
  Hashes next_occurrence_;   ///< By index.
  std::vector<Anchor> anchors_;
};

}  // namespace kindred::score
