#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace kindred::search {

struct Occurrence {
  std::uint32_t offset = 0;
  std::uint32_t pattern = 0;
  auto operator<=>(const Occurrence&) const = default;
};

/// Collects occurrences, or only counts them. Those that start at `limit` or later are left out,
/// because they belong to the next chunk of the text.
struct Findings {
  std::size_t limit = 0;
  bool counts_only = false;
  std::size_t count = 0;
  std::vector<Occurrence> occurrences;

  void add(std::size_t offset, std::uint32_t pattern) {
    if (offset >= limit) return;
    ++count;
    if (!counts_only) occurrences.push_back({static_cast<std::uint32_t>(offset), pattern});
  }
};

/// An Aho-Corasick automaton: a trie of the patterns, in which a mismatch falls back to the longest
/// suffix of the text so far that is also in the trie. It is slower than hashing on ordinary text,
/// but takes linear time on any text. It never changes, so threads may share it.
class Automaton {
 public:
  /// Requires that no pattern is empty. If several patterns are equal, each is reported.
  explicit Automaton(std::span<const std::string> patterns);

  void scan(std::string_view text, Findings& findings) const;

 private:
  /// A state stands for a prefix of some patterns. State 0 is the root, so 0 also means "none". The
  /// children of a state have consecutive numbers.
  struct State {
    std::uint32_t first_child = 0;
    std::uint32_t children = 0;
    std::uint32_t fallback = 0;       ///< The longest proper suffix that is a state.
    std::uint32_t next_ending = 0;    ///< The longest proper suffix at which a pattern ends.
    std::uint32_t depth = 0;          ///< The length of the prefix.
    std::uint32_t first_pattern = 0;  ///< Where in `sorted_` the patterns with this prefix start.
    std::uint32_t endings = 0;        ///< How many of those patterns end here.
  };

  [[nodiscard]] std::uint32_t step(std::uint32_t state, char byte) const;

  std::vector<std::uint32_t>
      sorted_;  ///< The numbers of the patterns, in the order of their texts.
  std::vector<State> states_;
  std::string labels_;  ///< For each state, the last byte of its prefix.
};

}  // namespace kindred::search
