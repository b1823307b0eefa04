#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "fingerprint/fingerprinted.h"

namespace kindred::score {

/// One way of comparing programs. It turns a program into a list of items, such as its tokens with
/// all names made alike. gram_table.h says what is done with them.
struct View {
  std::string_view name;
  /// Gives one piece for each segment of the code. It may build the result in `buffer`.
  const tokenize::Sequence& (*items_of)(const fingerprint::Fingerprinted& program,
                                        tokenize::Sequence& buffer);
  unsigned stem;        ///< This and the next two are the lengths of grams, in items.
  unsigned short_gram;  ///< The score is the share of these that two programs have in common.
  unsigned long_gram;   ///< A choice counts as shared only if the other has the whole of this.
  float worth;          ///< Its part of the score.
  float weight;         ///< What its bits count for.
  /// Only names and literals are choices in it. Renaming is easy, so other names cost nothing.
  bool is_of_names = false;
};

inline constexpr std::size_t kStructureView = 0;
inline constexpr std::size_t kNamesView = 2;
inline constexpr std::size_t kViewCount = 3;

const std::array<View, kViewCount>& code_views();

}  // namespace kindred::score
