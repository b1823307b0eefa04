#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "search/occurrence.h"

namespace kindred {

/// Aho-Corasick. It is slower than hashing on ordinary text, but linear on any. Immutable.
class Automaton {
 public:
  /// Requires non-empty patterns. Equal ones are all reported.
  explicit Automaton(std::span<const std::string> patterns);

  void scan(std::string_view text, Findings& findings) const;

 private:
  /// State 0 is the root, so 0 also means "none". A state's children are consecutive.
  struct State {
    std::uint32_t first_child = 0;
    std::uint32_t children = 0;
    std::uint32_t fallback = 0;
    std::uint32_t next_ending = 0;  ///< The longest proper suffix at which a pattern ends.
    std::uint32_t depth = 0;
    std::uint32_t first_pattern = 0;  ///< In `sorted_`.
    std::uint32_t endings = 0;
  };

  [[nodiscard]] std::uint32_t step(std::uint32_t state, char byte) const;

  std::vector<std::uint32_t> sorted_;
  std::vector<State> states_;
  std::string labels_;  ///< By state.
};

}  // namespace kindred
