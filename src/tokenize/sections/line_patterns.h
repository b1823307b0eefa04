// Recognizes listings in languages that do not look like C or Python, such as Pascal and Prolog, by
// matching whole lines against patterns.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace kindred {

enum class PatternMatch : std::uint8_t {
  none,
  plausible,    ///< The language has such lines, but so may pseudocode or a formula: `x := 1`.
  distinctive,  ///< Little else has such lines: `writeln(x);`.
};

struct MatchedLines {
  std::string_view language;          ///< Empty if no line is distinctive.
  std::vector<PatternMatch> matches;  ///< One for each line.
};

/// Finds the language with the most distinctive lines. If one is `named`, no other is tried.
MatchedLines match_line_patterns(std::span<const std::string_view> lines, std::string_view named);

}  // namespace kindred
