#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "candidates/census.h"
#include "fingerprint/outline.h"
#include "score/scored_pair.h"
#include "score/traits.h"
#include "support/parallel.h"
#include "support/vocabulary.h"

namespace kindred {

/// A TellTale, before its bytes are counted in code points and lines.
struct SharedTrait {
  Trait left;
  Trait right;
  std::size_t holders = 0;
};

void count_traits(std::span<const Fingerprinted> submissions, Outlines outlines,
                  const CensusSink& sink, const Workers& workers);

/// Knows how many submissions have each trait. Threads may share it.
class TellTales {
 public:
  /// The submissions must outlive it. `distinct` is the size of the whole job, where identical
  /// submissions count once. Nothing that `base` has can be a tell-tale.
  TellTales(std::span<const Fingerprinted> submissions, Outlines outlines, std::size_t distinct,
            const Tokenized& base, const Totals& totals, const Workers& workers);

  /// Call it before asking about these pairs. Whether a word that they share is a misspelling
  /// depends on how many have the right spelling, which may occur only outside the batch.
  void look_up_spellings(std::span<const ScoredPair> pairs, const Totals& totals);

  /// A pair's best few tell-tales, best first.
  [[nodiscard]] std::vector<SharedTrait> of(const ScoredPair& scored) const;

 private:
  struct Spread {
    std::uint32_t holders = 0;
    std::uint32_t distinct = 0;  ///< Identical submissions count once.
    bool is_in_base = false;
  };

  [[nodiscard]] Spread spread_of(std::uint32_t key) const;
  [[nodiscard]] std::vector<SharedTrait> rare_in_both(const ScoredPair& scored) const;
  [[nodiscard]] bool is_misspelling(const Trait& word) const;
  [[nodiscard]] bool convinces(const SharedTrait& shared, PairId pair) const;

  std::span<const Fingerprinted> submissions_;
  std::size_t distinct_;
  Vocabulary keys_;
  std::vector<Tally> tallies_;              ///< As tally_traits counts them.
  std::uint32_t keys_of_base_ = 0;          ///< The traits of the base have the numbers below this.
  std::vector<std::vector<Trait>> traits_;  ///< By submission: the shared ones, by key, each once.
};

}  // namespace kindred
