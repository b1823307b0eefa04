#pragma once

#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "search/automaton.h"

namespace kindred::search {

/// Finds where a pattern may occur, by testing only four of its bytes (the probes): the first, the
/// last and two in between. The positions replace the contents of `offsets`, and the caller must
/// still compare the whole pattern. This is far quicker than hashing, for one pattern.
/// Requires that the pattern is not empty.
void probe_scan(std::string_view text, std::string_view pattern,
                std::vector<std::uint32_t>& offsets);

/// Finds every occurrence of many byte strings, overlapping ones too. Thread-safe.
class PatternSet {
 public:
  /// Requires that no pattern is empty.
  explicit PatternSet(std::vector<std::string> patterns);

  [[nodiscard]] std::size_t longest() const { return longest_; }

  /// Adds the occurrences to `findings`, in order of offset and then of pattern. Requires that
  /// `findings` has none yet, and that the text is shorter than 4 GiB.
  void scan(std::string_view text, Findings& findings) const;

 private:
  struct Entry {
    std::uint64_t hash = 0;
    std::uint32_t pattern = 0;
    std::uint32_t window_end = 0;  ///< Where in the pattern the hashed window ends.
  };

  /// The patterns that are hashed by a window of one width.
  struct Tier {
    unsigned width = 0;
    std::vector<std::uint32_t> patterns;
    std::vector<std::uint64_t> filter;  ///< One bit for each value of `hash >> filter_shift`.
    unsigned filter_shift = 0;
    std::vector<std::uint32_t> first_entries;  ///< Indexed by `hash >> entry_shift`.
    unsigned entry_shift = 0;
    std::vector<Entry> entries;
  };
  class Checker;

  void build(Tier& tier) const;
  static bool scan_tier(const Tier& tier, std::string_view text, Checker& checker);

  std::vector<std::string> patterns_;
  std::size_t longest_ = 0;
  std::vector<Tier> tiers_;
  std::vector<std::uint32_t> unhashed_;  ///< The patterns that are searched for one by one.
  mutable std::once_flag automaton_built_;
  mutable std::optional<Automaton> automaton_;
};

}  // namespace kindred::search
