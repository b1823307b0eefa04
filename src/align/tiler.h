#pragma once

#include <cstdint>
#include <vector>

#include "align/passage.h"

namespace kindred::align {

/// Finds the runs that two sequences of symbols share, longest first, and uses no token twice. Call
/// `start`, then any of the `take_` functions, and then `runs`. A Tiler keeps its buffers from one
/// pair to the next, so each thread needs its own.
class Tiler {
 public:
  /// A sequence, and the pieces of it to search, such as its files. A run lies within one piece.
  struct Side {
    HashSpan symbols;
    std::vector<Range> pieces;

    static Side of(const tokenize::TokenStream& stream);
  };

  /// Tests narrow `hash_mask` to force collisions.
  explicit Tiler(std::uint32_t hash_mask = ~0U) : hash_mask_(hash_mask) {}

  void start(const Side& left, const Side& right);

  /// Takes runs that were found earlier. Requires that none of their tokens is taken yet.
  void take_known(const TokenRuns& runs);

  /// Takes the runs of at least `shortest` tokens among those still free, wherever they are.
  void take_runs(unsigned shortest);

  /// Takes shorter runs where they continue a taken run across a small change.
  void take_continuations();

  /// The runs taken so far, in the order in which they occur on the left.
  [[nodiscard]] TokenRuns runs() const;

  /// How often two different grams had the same hash, since construction.
  [[nodiscard]] std::size_t rejected_hash_hits() const { return rejected_; }

 private:
  /// A working copy of one side. Its cells hold the symbols of the pieces, with a special value,
  /// the wall, before and after each piece. Taking a token overwrites its cell with a wall. The two
  /// sides use different walls, so a comparison stops at any wall without a check of bounds.
  struct Board {
    std::uint32_t wall;
    Hashes cells;
    std::vector<std::uint32_t> piece_cells;   ///< The cell at which each piece starts.
    std::vector<std::uint32_t> piece_tokens;  ///< The token at which each piece starts.

    void fill(const Side& side);
    [[nodiscard]] std::uint32_t token_at(std::uint32_t cell) const;
    [[nodiscard]] std::uint32_t cell_of(std::uint32_t token) const;
  };

  /// The cells on the right whose grams have hashes that end alike.
  struct Bucket {
    std::uint32_t head = 0;  ///< The first of them.
    /// The symbol before each of them. It is a wall if those may differ, or if the grams do.
    std::uint32_t before = 0;
  };

  Bucket& bucket_of(std::uint32_t gram) {
    return buckets_[gram & hash_mask_ & (buckets_.size() - 1)];
  }
  [[nodiscard]] std::uint32_t common_length(std::uint32_t left, std::uint32_t right,
                                            int step) const;
  void take(TokenRun run);
  void index_right(unsigned shortest);
  bool collect_runs(unsigned shortest);
  bool collect_from(std::uint32_t left, unsigned shortest);
  [[nodiscard]] bool is_used_up(TokenRun run, unsigned shortest) const;
  void take_or_keep_remains(TokenRun run, unsigned shortest);
  void take_longest_first(unsigned shortest);
  void continue_from(TokenRun run, int step);

  std::uint32_t hash_mask_;
  Board left_{.wall = ~0U};
  Board right_{.wall = ~1U};
  Hashes left_grams_;  ///< The hash of the gram that starts at each cell.
  Hashes right_grams_;
  std::vector<Bucket> buckets_;
  std::vector<std::uint32_t> links_;  ///< For each cell on the right, the next in its bucket.
  TokenRuns found_;    ///< The candidates of this round. All runs here count in cells.
  TokenRuns queue_;    ///< The same candidates, longest first.
  TokenRuns remains_;  ///< A heap of the free parts of candidates that have lost tokens.
  TokenRuns taken_;
  std::size_t continued_ = 0;  ///< How many of `taken_` take_continuations has seen.
  std::size_t rejected_ = 0;
};

}  // namespace kindred::align
