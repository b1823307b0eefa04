// Who has which gram of code, in one view, and so what each is worth. The score and the evidence
// both come from this table.
//
// A *short* gram weighs its rarity(). The score is the share of that weight which two have.
//
// A *choice* is an item that a program has after the few before it. It is worth its surprisal in
// bits: 1 if half of the class would have gone on that way, and 5 if one in 32. That chance p is
// estimated from the item alone, then from its stem, then from its short gram:
//
//   p = (h + kTrustInShorter * p) / (t + kTrustInShorter)
//
// Here h have the gram, and t is the sum of h over all grams that differ only in the last item.
// Both leave out two holders, so that a pair's own copies do not make anything look common. A last
// step, with t = h, takes the long gram: what several students have at length is one convention,
// however unlikely its parts are.
//
// A choice counts once, where its long gram first occurs in the program. It counts nothing where
// the program repeats itself but for the literals, so a table counts as one row.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "candidates/census.h"
#include "candidates/rarity.h"
#include "score/code_views.h"
#include "support/stages.h"

namespace kindred::score {

/// It lists only the grams that several programs of the batch have, numbered from 0.
struct GramTable {
  struct Program {
    Hashes shorts;
    std::uint64_t short_weight = 0;  ///< Of all its short grams, listed or not.
    std::uint32_t distinct = 0;      ///< How many those are.
    std::uint32_t uncommon = 0;      ///< Those of them that no crowd has.

    Hashes choices;                   ///< By their long grams.
    Hashes tokens;                    ///< Where each ends.
    std::vector<std::uint8_t> units;  ///< Its bits times the view's weight and kUnitsOfABit.
    std::uint64_t all_units = 0;      ///< Of all its choices, listed or not.
    /// The same by token. It is empty in the view of names, where another choice costs nothing.
    std::vector<std::uint8_t> units_by_token;
  };
  std::vector<Program> programs;        ///< By submission.
  std::vector<std::uint16_t> rarities;  ///< By short gram.
  std::vector<std::uint8_t> holders;    ///< By long gram. It stops at 255.
};
using GramTables = std::array<GramTable, kViewCount>;

/// So many holders make a crowd. What a crowd has is taken for starter code.
std::size_t crowd_of(const candidates::Population& population);

GramTables weigh_grams(std::span<const fingerprint::Fingerprinted> submissions,
                       const candidates::Population& population, const candidates::Totals& totals,
                       const Stages& stages);

}  // namespace kindred::score
