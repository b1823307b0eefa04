#pragma once

#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "search/automaton.h"
#include "search/occurrence.h"

namespace kindred {

/// Finds every occurrence of many byte strings, overlapping ones too. Thread-safe.
class PatternSet {
 public:
  /// Requires non-empty patterns.
  explicit PatternSet(std::vector<std::string> patterns);

  [[nodiscard]] std::size_t longest() const { return longest_; }

  /// Fills empty findings, in order of offset and then of pattern. Requires less than 4 GiB.
  void scan(std::string_view text, Findings& findings) const;

 private:
  struct Entry {
    std::uint64_t hash = 0;
    std::uint32_t pattern = 0;
    std::uint32_t window_end = 0;  ///< Within the pattern.
  };

  /// The patterns that are hashed by a window of one width.
  struct Tier {
    unsigned width = 0;
    std::vector<std::uint32_t> patterns;
    std::vector<std::uint64_t> filter;
    unsigned filter_shift = 0;
    std::vector<std::uint32_t> first_entries;  ///< By the top bits of the hash.
    unsigned entry_shift = 0;
    std::vector<Entry> entries;
  };
  class Checker;

  void build(Tier& tier) const;
  static bool scan_tier(const Tier& tier, std::string_view text, Checker& checker);

  std::vector<std::string> patterns_;
  std::size_t longest_ = 0;
  std::vector<Tier> tiers_;
  std::vector<std::uint32_t> loners_;  ///< Those whose tier would have too few to pay.
  mutable std::once_flag automaton_built_;
  mutable std::optional<Automaton> automaton_;
};

}  // namespace kindred
