#pragma once

#include <span>
#include <string_view>

#include "score/gram_weights.h"

namespace kindred::score {

/// One way of comparing programs. It turns a program into a list of items, such as its tokens with
/// all names made alike, and compares the grams of `k` items.
struct View {
  std::string_view name;
  std::string_view meaning;  ///< For the reader of a report.
  ItemsOf items_of;
  unsigned k;
  float worth;
  /// A bonus earns its worth times whatever the score still lacks of 1. So two programs without
  /// comments can still score 1.
  bool is_bonus = false;
  bool tells_starter_code = false;
};

/// The bonuses come last.
std::span<const View> code_views();

}  // namespace kindred::score
