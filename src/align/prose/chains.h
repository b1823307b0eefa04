#pragma once

#include <vector>

#include "align/prose/anchors.h"

namespace kindred {

/// Anchors that follow each other closely in both texts.
struct Chain {
  Anchors anchors;
  Range left;
  Range right;
  float evidence = 0;  ///< The log of the odds that the two sides are not independent.
};

/// The evidence that the best chain between two unrelated texts has by chance. It grows with their
/// lengths, since a chain could start at any pair of words.
inline float chance_between(const ProseTokens& left, const ProseTokens& right) {
  return portable_log(static_cast<float>(left.size()) * static_cast<float>(right.size()));
}

/// The chains that have more evidence than chance explains, strongest first. The evidence of chance
/// has been subtracted from each. Two chains may overlap.
std::vector<Chain> find_chains(Anchors anchors, const ProseTokens& left, const ProseTokens& right);

}  // namespace kindred
