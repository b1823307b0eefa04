#pragma once

#include <array>
#include <string_view>

namespace kindred {

/// Of each side's material, weighted by rarity, the share that the other has too.
struct Shares {
  float left = 0;
  float right = 0;
};

/// A way of looking at a program: grams of `k` items, worth `weight` of the score.
struct View {
  std::string_view name;
  unsigned k;
  float weight;
};

enum ViewNumber : unsigned { kStructure, kLiterals, kNames, kLayout, kComments };

/// The first four weights add up to 1. Comments close up to their weight of the distance that
/// then remains, so that having none costs a pair nothing.
inline constexpr std::array kViews{View{"structure", 10, 0.45F}, View{"literals", 6, 0.25F},
                                   View{"names", 3, 0.15F}, View{"layout", 3, 0.15F},
                                   View{"comments", 3, 0.25F}};

using CodeShares = std::array<Shares, kViews.size()>;

/// What each view adds to the score. `substance`, from 0 to 1, is that of the slighter side.
std::array<float, kViews.size()> code_points(const CodeShares& shares, float substance);

}  // namespace kindred
