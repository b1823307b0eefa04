#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "kindred/report.h"
#include "tokenize/tokenized.h"

namespace kindred::align {

/// A stretch of tokens that is the same in two submissions, which are called left and right.
struct TokenRun {
  std::uint32_t left = 0;  ///< The number of its first token on the left.
  std::uint32_t right = 0;
  std::uint32_t length = 0;

  [[nodiscard]] Range left_tokens() const { return {left, left + length}; }
  [[nodiscard]] Range right_tokens() const { return {right, right + length}; }

  /// The part of the run that lies within the given range on each side. It may be empty.
  [[nodiscard]] TokenRun within(Range on_left, Range on_right) const {
    const auto offset = [](std::uint32_t at, std::uint32_t start) {
      return at - std::min(at, start);
    };
    const std::uint32_t begin =
        std::max(offset(on_left.begin, left), offset(on_right.begin, right));
    const std::uint32_t end =
        std::min({length, offset(on_left.end, left), offset(on_right.end, right)});
    return {left + begin, right + begin, offset(end, begin)};
  }

  bool operator==(const TokenRun&) const = default;
};
using TokenRuns = std::vector<TokenRun>;

/// Cuts `run` at each pair of tokens for which `same(left, right)` is false, and appends the pieces
/// that have at least `shortest` tokens. Runs are found by hashes, and this rules out collisions.
template <class Same>
void append_verified(const TokenRun& run, std::uint32_t shortest, TokenRuns& verified, Same same) {
  std::uint32_t begin = 0;
  for (std::uint32_t at = 0; at <= run.length; ++at) {
    if (at < run.length && same(run.left + at, run.right + at)) continue;
    if (at - begin >= shortest)
      verified.push_back({run.left + begin, run.right + begin, at - begin});
    begin = at + 1;
  }
}

/// A stretch that two submissions share, perhaps with edits between its runs. The report shows it
/// as a Match, with lines in place of token numbers. Each side lies within one segment.
struct Passage {
  MatchKind kind = MatchKind::exact;
  Range left;
  Range right;
  TokenRuns runs;      ///< At least one, in the order in which they occur on the left.
  float evidence = 0;  ///< For prose: the log of the odds that the two sides are not independent.

  /// How many other students have the passage, and which of them are in the same case as this pair.
  /// These are filled in only for the pairs that the report shows.
  std::optional<std::uint32_t> others;
  std::vector<std::uint32_t> also_in;
  /// For prose: how most of each side is quoted.
  tokenize::Quoting left_quoting = tokenize::Quoting::none;
  tokenize::Quoting right_quoting = tokenize::Quoting::none;
  bool is_reworded = false;  ///< Sentences that seem to answer each other (prose/rewording.h).

  /// The number of tokens in its runs, which is the same on both sides.
  [[nodiscard]] std::uint32_t verified_tokens() const {
    std::uint32_t count = 0;
    for (const TokenRun& run : runs) count += run.length;
    return count;
  }
};
using Passages = std::vector<Passage>;

}  // namespace kindred::align
