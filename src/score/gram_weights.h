#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "candidates/census.h"
#include "candidates/pair_id.h"
#include "candidates/rarity.h"
#include "fingerprint/fingerprinted.h"

namespace kindred::score {

/// Gives a program's items, one piece at a time and in the order of its files. No gram reaches
/// across two pieces.
using TakePiece = std::function<void(HashSpan items, std::optional<std::uint32_t> file)>;
using ItemsOf = void (*)(const fingerprint::Fingerprinted& program, const TakePiece& take);

/// Which grams each program has, and what each weighs.
struct GramWeights {
  struct Program {
    std::size_t first_gram = 0;
    std::size_t gram_count = 0;
    std::size_t distinct = 0;             ///< Its distinct grams, shared or not.
    std::uint64_t weight = 0;             ///< The weight of those.
    std::uint32_t distinctive_items = 0;  ///< Its items that lie in no gram which a crowd has.
  };

  struct File : Program {
    std::uint32_t file = 0;
  };

  std::vector<std::uint16_t> weights;  ///< By gram.
  std::vector<std::uint32_t> grams;    ///< Each program's distinct grams that another has too.
  std::vector<Program> programs;       ///< By submission.

  /// By submission, but only if some submission has several files of code. A file leaves out the
  /// grams that many other files of its submission have, since those are its author's habits.
  std::vector<std::vector<File>> files;
  std::vector<std::uint32_t> file_grams;

  [[nodiscard]] HashSpan grams_of(const File& file) const {
    return HashSpan(file_grams).subspan(file.first_gram, file.gram_count);
  }

  [[nodiscard]] HashSpan grams_of(std::uint32_t submission) const {
    return HashSpan(grams).subspan(programs[submission].first_gram,
                                   programs[submission].gram_count);
  }
};

/// How to cut programs into grams.
struct Gramming {
  std::string_view name;
  ItemsOf items_of;
  unsigned k;  ///< Items in a gram. A shorter piece is one gram.
};

void count_grams(std::span<const fingerprint::Fingerprinted> submissions,
                 const candidates::Population& population, const Gramming& gramming,
                 const candidates::CensusSink& sink);

/// Distinctive items are counted only if `crowd` says how many holders make a crowd.
GramWeights weigh_grams(std::span<const fingerprint::Fingerprinted> submissions,
                        const candidates::Population& population, const Gramming& gramming,
                        std::optional<std::size_t> crowd, const candidates::Totals& totals);

/// Adds up the weight that two programs share. It has scratch space, so each thread needs its own.
class SharedWeight {
 public:
  /// The weights must outlive it.
  explicit SharedWeight(const GramWeights& weights) : weights_(&weights) {}

  /// Fastest when calls with the same left side come together.
  std::uint64_t of(candidates::PairId pair);

 private:
  const GramWeights* weights_;
  std::vector<std::uint16_t> held_weights_;
  std::optional<std::uint32_t> held_;
};

/// Adds up the weight that one file of a program shares with each file of another program, in one
/// view. It has scratch space, so each thread needs its own.
class FileOverlap {
 public:
  /// The weights must outlive it.
  explicit FileOverlap(const GramWeights& weights) : weights_(&weights) {}

  /// The weight that `right` shares with each file of the submission `left`. It is fastest when
  /// calls with the same `left` come together. The result lasts until the next call.
  std::span<const std::uint64_t> with(std::uint32_t left, const GramWeights::File& right);

 private:
  struct Link {
    std::uint32_t file = 0;
    std::uint32_t next = 0;
  };

  void hold(std::uint32_t left);

  const GramWeights* weights_;
  std::optional<std::uint32_t> held_;
  std::vector<std::uint32_t> heads_;  ///< By gram: its first link, or 0.
  std::vector<Link> links_;
  std::vector<std::uint64_t> shared_;
};

}  // namespace kindred::score
