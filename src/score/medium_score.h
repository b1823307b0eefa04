#pragma once

#include <cmath>
#include <string_view>
#include <vector>

#include "candidates/rarity.h"
#include "kindred/report.h"

namespace kindred {

/// A ScorePart before rounding.
struct Points {
  std::string_view name;
  Shares shares;
  float points = 0;
};

/// What the code or the prose of a pair scores, and why.
struct MediumScore {
  float score = 0;            ///< The sum of the parts' points.
  std::vector<Points> parts;  ///< Empty unless an explanation was asked for.
  bool little_evidence = false;
  float evidence = 0;           ///< How much rare material the two share, whatever their size.
  bool is_of_one_file = false;  ///< Whether the score is that of the first of `files`.
  std::vector<FilePair> files;  ///< Empty unless an explanation was asked for.

  void scale(float factor) {
    score *= factor;
    for (Points& part : parts) part.points *= factor;
  }
};

/// To the four decimals that reports show.
inline double rounded(double value) { return std::round(value * 1e4) / 1e4; }

}  // namespace kindred
