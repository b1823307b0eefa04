#pragma once

#include "align/passage.h"
#include "align/prose/anchors.h"
#include "align/tiler.h"
#include "candidates/pair_id.h"

namespace kindred::align {

/// Moves each end of the range to a boundary between sentences, if one is near.
Range whole_sentences(const tokenize::ProseTokens& text, Range words,
                      std::uint32_t furthest = kSentenceReach);

/// The passages that two texts share, verbatim or reworded, with no word in two of them. A
/// verbatim run of `shortest_verbatim` words always makes a passage. Swapping the two texts swaps
/// the sides of each passage, and changes nothing else.
Passages align_prose(const WordWeights& weights, candidates::PairId pair,
                     unsigned shortest_verbatim, Tiler& tiler, AnchorFinder& finder);

}  // namespace kindred::align
