// Links anchors into chains, in order to find passages that were reworded.
//
// Someone who rewords a text keeps some of its words, and takes each from near the last one. "The
// glacier retreated after the drought of 1976" may become "The 1976 drought made the glacier
// retreat". Two honest essays on glaciers share such words too, but scattered over the whole text.
//
// So we walk along one text from anchor to anchor, and keep a total, the evidence. Each anchor adds
// its surprise. Each word that we skip costs a little. Each jump in the other text, forwards or
// backwards, costs by the logarithm of its length. Shuffled words and sentences need only short
// jumps, and the total grows. Scattered words cost more than they add. Dynamic programming finds
// the best chain that ends at each anchor, much as DNA reads are aligned to a genome.
//
// Such a walk may use a word of the other text twice, and pays nothing for the words that it skips
// there. So the anchors of each chain are chained again along the other text, and then once more
// along the first. Finally, chains that lie close together are joined.
#include <algorithm>
#include <array>
#include <cassert>
#include <cstdlib>
#include <limits>

#include "align/prose/anchors.h"
#include "align/tuning.h"

namespace kindred::align {
namespace {

constexpr std::uint32_t kNoAnchor = ~0U;

/// The cost of a jump of each length. The last entry is infinite, and stands for all longer jumps.
const std::array<float, kLongestJump + 1>& jump_costs() {
  static const auto costs = [] {
    std::array<float, kLongestJump + 1> table{};
    for (std::size_t words = 0; words < table.size(); ++words)
      table.at(words) =
          kCostOfAJump + kCostOfDistance * portable_log(1 + static_cast<float>(words) / kUsualJump);
    table.back() = std::numeric_limits<float>::infinity();
    return table;
  }();
  return costs;
}

constexpr auto kLeftEnd = [](const Anchor& anchor) { return anchor.left_tokens().end; };

bool share_a_segment(const tokenize::ProseTokens& text, std::uint32_t a, std::uint32_t b) {
  return text.segments.size() == 1 || &text.segment_of(a) == &text.segment_of(b);
}

Chain chain_of(std::span<const Anchor> anchors) {
  Chain chain{
      {anchors.begin(), anchors.end()}, anchors[0].left_tokens(), anchors[0].right_tokens()};
  for (const Anchor& anchor : anchors) {
    chain.left = cover(chain.left, anchor.left_tokens());
    chain.right = cover(chain.right, anchor.right_tokens());
  }
  return chain;
}

/// The best chain that ends with an anchor.
struct Step {
  float evidence = 0;
  float peak = 0;  ///< The highest evidence that the chain had at any of its anchors.
  std::uint32_t previous = kNoAnchor;
};

/// The end of a chain that may still be extended. It copies what the inner loop needs, for speed.
struct OpenEnd {
  int left = 0;  ///< Where its last anchor ends in each text.
  int right = 0;
  float evidence = 0;
  std::uint32_t anchor = 0;
};

/// One Step for each anchor. Requires that the anchors are sorted by where they end on the left.
std::vector<Step> best_steps(const Anchors& anchors, const tokenize::ProseTokens& along,
                             const tokenize::ProseTokens& other) {
  assert(std::ranges::is_sorted(anchors, {}, kLeftEnd));
  const auto& costs = jump_costs();
  std::vector<Step> steps(anchors.size());
  std::vector<OpenEnd> open;
  std::size_t oldest = 0;
  for (std::uint32_t at = 0; at < anchors.size(); ++at) {
    const Anchor& anchor = anchors[at];
    const auto start = static_cast<int>(anchor.left);
    const int diagonal = static_cast<int>(anchor.right) - start;
    const int least_gap = -std::min(kLongestOverlap, static_cast<int>(anchor.length) - 1);
    while (oldest < open.size() && start - open[oldest].left > kLongestGap) ++oldest;
    while (oldest > 0 && start - open[oldest - 1].left <= kLongestGap) --oldest;
    Step best;
    for (const OpenEnd& end : std::span(open).subspan(oldest)) {
      const int gap = start - end.left;
      const int jump = std::min(std::abs(diagonal - (end.right - end.left)), kLongestJump);
      // A negative gap is an overlap. The words in it must not add their surprise a second time.
      const float cost_per_word =
          gap < 0 ? -anchor.surprise / static_cast<float>(anchor.length) : kCostOfAMiss;
      const float evidence = end.evidence - cost_per_word * static_cast<float>(gap) - costs[jump];
      if (evidence <= best.evidence) continue;
      const Anchor& last = anchors[end.anchor];
      const float peak = steps[end.anchor].peak;
      if (gap < least_gap || evidence < peak - kLargestDrop ||
          (anchor.length == 1 && last.right_tokens().overlaps(anchor.right_tokens())))
        continue;
      if (share_a_segment(along, last.left, anchor.left) &&
          share_a_segment(other, last.right, anchor.right))
        best = {evidence, peak, end.anchor};
    }
    best.evidence += anchor.surprise;
    best.peak = std::max(best.peak, best.evidence);
    steps[at] = best;
    if (best.evidence > kLeastToGoOn)
      open.push_back({start + static_cast<int>(anchor.length),
                      static_cast<int>(anchor.right + anchor.length), best.evidence, at});
  }
  return steps;
}

/// Walks along the left text, and returns the chains with at least `least` evidence. If two chains
/// start with the same anchors, the stronger one gets those.
std::vector<Chain> chain_along_left(Anchors anchors, const tokenize::ProseTokens& along,
                                    const tokenize::ProseTokens& other, float least) {
  std::ranges::stable_sort(anchors, {}, kLeftEnd);
  const std::vector<Step> steps = best_steps(anchors, along, other);
  std::vector<std::uint32_t> ends;
  for (std::uint32_t at = 0; at < steps.size(); ++at) {
    if (steps[at].evidence >= least && steps[at].evidence == steps[at].peak) ends.push_back(at);
  }
  std::ranges::stable_sort(ends, std::greater(),
                           [&](std::uint32_t at) { return steps[at].evidence; });
  std::vector<Chain> chains;
  std::vector<bool> taken(anchors.size());
  for (const std::uint32_t end : ends) {
    Anchors own;
    std::uint32_t at = end;
    for (; at != kNoAnchor && !taken[at]; at = steps[at].previous) {
      taken[at] = true;
      own.push_back(anchors[at]);
    }
    const float evidence = steps[end].evidence - (at == kNoAnchor ? 0 : steps[at].evidence);
    if (!own.empty() && evidence >= least) chains.emplace_back(chain_of(own)).evidence = evidence;
  }
  return chains;
}

void mirror(Chain& chain) {
  std::swap(chain.left, chain.right);
  for (Anchor& anchor : chain.anchors) std::swap(anchor.left, anchor.right);
}

std::uint32_t distance(Range a, Range b) {
  const std::uint32_t later = std::max(a.begin, b.begin);
  return later - std::min({a.end, b.end, later});
}

/// Two chains are neighbours if they are close in both texts. If they nearly touch in one text,
/// they may be further apart in the other, since a copier may have left out a few sentences.
bool are_neighbours(const Chain& a, const Chain& b) {
  const std::uint32_t left = distance(a.left, b.left);
  const std::uint32_t right = distance(a.right, b.right);
  return static_cast<int>(std::max(left, right)) <=
         (std::min(left, right) <= kSentenceReach ? kLongestJump : kLongestPause);
}

/// Adds the weaker of two neighbours to the stronger. Its evidence above `least` counts in
/// proportion to the new text that it covers.
Chain joined(Chain strong, Chain weak, float least) {
  if (weak.evidence > strong.evidence) std::swap(strong, weak);
  const auto fresh_part = [&](Range Chain::*side) {
    return static_cast<float>(cover(strong.*side, weak.*side).size() - (strong.*side).size()) /
           static_cast<float>((weak.*side).size());
  };
  const float fresh = std::min({fresh_part(&Chain::left), fresh_part(&Chain::right), 1.F});
  if (fresh < kLeastFreshPart) return strong;
  strong.evidence += fresh * (weak.evidence - least);
  strong.left = cover(strong.left, weak.left);
  strong.right = cover(strong.right, weak.right);
  strong.anchors.insert(strong.anchors.end(), weak.anchors.begin(), weak.anchors.end());
  return strong;
}

std::vector<Chain> join_neighbours(std::vector<Chain> chains, const tokenize::ProseTokens& left,
                                   const tokenize::ProseTokens& right, float least) {
  std::ranges::stable_sort(chains, {}, [](const Chain& chain) { return chain.left.begin; });
  std::vector<Chain> result;
  for (Chain& chain : chains) {
    const auto recent = std::span(result).last(std::min(result.size(), kChainsInReach));
    const auto neighbour = std::find_if(recent.rbegin(), recent.rend(), [&](const Chain& other) {
      return are_neighbours(other, chain) &&
             share_a_segment(left, other.left.begin, chain.left.begin) &&
             share_a_segment(right, other.right.begin, chain.right.begin);
    });
    if (neighbour == recent.rend()) {
      result.push_back(std::move(chain));
    } else {
      *neighbour = joined(std::move(*neighbour), std::move(chain), least);
    }
  }
  return result;
}

/// Appends the pieces between the insertions on the left. Where the anchors before and after a gap
/// are mixed up on the right, sentences were moved about, and that is one rewording.
void divide_on_the_left(Anchors anchors, std::vector<Chain>& pieces) {
  std::ranges::stable_sort(anchors, {}, &Anchor::left);
  std::span<const Anchor> rest = anchors;
  std::uint32_t reached = kLeftEnd(rest[0]);
  for (std::size_t at = 1; at < rest.size(); reached = std::max(reached, kLeftEnd(rest[at++]))) {
    if (rest[at].left < reached + kShortestInsertion) continue;
    Chain before = chain_of(rest.first(at));
    const Range after = chain_of(rest.subspan(at)).right;
    const bool are_mixed =
        cover(before.right, after).size() + kLongestOverlap < before.right.size() + after.size();
    if (are_mixed || kWordsPerReworded * distance(before.right, after) > rest[at].left - reached)
      continue;
    pieces.push_back(std::move(before));
    rest = rest.subspan(std::exchange(at, 0));
  }
  pieces.push_back(chain_of(rest));
}

bool were_copied(std::span<const Chain> pieces) {
  std::uint32_t words = 0;
  std::uint32_t copied = 0;
  for (const Chain& piece : pieces) {
    words += piece.left.size() + piece.right.size();
    for (const Anchor& anchor : piece.anchors)
      copied += anchor.length >= kPhrase ? 2 * anchor.length : 0;
  }
  return static_cast<float>(copied) >= kCopiedPart * static_cast<float>(words);
}

}  // namespace

std::vector<Chain> divide_at_insertions(Chain chain) {
  std::vector<Chain> halves;
  divide_on_the_left(chain.anchors, halves);
  std::vector<Chain> pieces;
  for (Chain& half : halves) {
    mirror(half);
    divide_on_the_left(std::move(half.anchors), pieces);
  }
  if (!were_copied(pieces)) return {std::move(chain)};
  std::ranges::for_each(pieces, mirror);
  return pieces;
}

std::vector<Chain> find_chains(Anchors anchors, const tokenize::ProseTokens& left,
                               const tokenize::ProseTokens& right) {
  const float chance = chance_between(left, right);
  std::vector<Chain> chains;
  for (Chain& proposed : chain_along_left(std::move(anchors), left, right, chance)) {
    mirror(proposed);
    for (Chain& confirmed : chain_along_left(std::move(proposed.anchors), right, left, chance)) {
      mirror(confirmed);
      for (Chain& chain : chain_along_left(std::move(confirmed.anchors), left, right, chance)) {
        chain.evidence = std::min(chain.evidence, confirmed.evidence);
        chains.push_back(std::move(chain));
      }
    }
  }
  chains = join_neighbours(std::move(chains), left, right, chance);
  for (Chain& chain : chains) chain.evidence -= chance;
  std::ranges::stable_sort(chains, std::greater(), &Chain::evidence);
  return chains;
}

}  // namespace kindred::align
