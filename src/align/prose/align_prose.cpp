// Aligning two texts has three steps. First, anchors are found: words, or runs of words, that both
// texts have (anchors.h). Next, anchors that lie close together in both texts are linked into
// chains (chains.cpp). This file does the last step, which turns chains into passages.
//
// The strongest chain goes first. It is widened to whole sentences and claims its words, so that a
// weaker chain gets only what is left. Anchors need only have the same stems, but the runs of a
// passage are those words that are really equal. Finally, long verbatim runs that no chain has
// covered become passages too, even if they are so common that they have little evidence.
#include "align/prose/align_prose.h"

#include <algorithm>
#include <cassert>

#include "align/claims.h"
#include "align/tuning.h"
#include "tokenize/prose/normalize.h"

namespace kindred::align {
namespace {

bool is_break(const tokenize::ProseTokens& text, std::uint32_t word) {
  return word == text.size() || text.starts_sentence(word);
}

/// The number, 1 or more, by which a chain's evidence is divided if it does not look like a
/// rewording: one side is much longer than the other, or few of its words are in anchors.
float shape_penalty(const Chain& chain) {
  const float ratio = static_cast<float>(std::max(chain.left.size(), chain.right.size())) /
                      static_cast<float>(std::min(chain.left.size(), chain.right.size()));
  const float excess = std::max(ratio / kEvenRatio, 1.F);
  std::uint32_t kept = 0;
  for (const Anchor& anchor : chain.anchors) kept += anchor.length;
  const float thinness = kUsualKeptPart *
                         static_cast<float>(chain.left.size() + chain.right.size()) /
                         static_cast<float>(2 * kept);
  return excess * excess * std::max(thinness, 1.F);
}

float sum_of(const Chain& chain, float Anchor::*member) {
  float sum = 0;
  for (const Anchor& anchor : chain.anchors) sum += anchor.*member;
  return sum;
}

/// How most of the words are quoted.
tokenize::Quoting quoting_of_most(const WeighedText& text, Range range) {
  const auto words = std::span(text.tokens->quoting).subspan(range.begin, range.size());
  for (const tokenize::Quoting least : {tokenize::Quoting::cited, tokenize::Quoting::marked}) {
    const auto count = std::ranges::count_if(words, [&](auto word) { return word >= least; });
    if (2 * count > std::ssize(words)) return least;
  }
  return tokenize::Quoting::none;
}

class ProsePair {
 public:
  ProsePair(const tokenize::ProseTokens& left, const tokenize::ProseTokens& right,
            unsigned shortest_verbatim)
      : left_(left), right_(right), shortest_verbatim_(shortest_verbatim) {}

  Passages passages;

  /// Makes passages of a chain with enough evidence. Its pieces divide that evidence among them,
  /// and each loses the part that is excused.
  void add_chain(Chain chain) {
    const float penalty = shape_penalty(chain);
    if (chain.evidence / penalty < kEnoughEvidence) return;
    const float kept = chain.evidence / sum_of(chain, &Anchor::surprise);
    for (Chain& piece : divide_at_insertions(std::move(chain))) {
      const float surprise = sum_of(piece, &Anchor::surprise);
      piece.evidence = kept * surprise;
      const float own = std::max(piece.evidence - sum_of(piece, &Anchor::excused), 0.F);
      if (surprise >= kLeastPiece) add_piece(std::move(piece), own / penalty);
    }
  }

  /// Makes a passage of it, unless stronger ones have taken much of it.
  void add_piece(Chain chain, float evidence) {
    std::ranges::stable_sort(chain.anchors, std::greater(), &Anchor::length);
    const Anchor& longest = chain.anchors.front();
    // A chain that is no more than one long verbatim run is not widened to whole sentences.
    const bool is_exact = chain.evidence < longest.surprise && longest.length >= shortest_verbatim_;
    const TokenRun core = without_spill(longest);
    const Range left = is_exact ? core.left_tokens() : whole_sentences(left_, chain.left);
    const Range right = is_exact ? core.right_tokens() : whole_sentences(right_, chain.right);
    Passage passage{.left = left_claims_.free_part(left),
                    .right = right_claims_.free_part(right),
                    .evidence = evidence};
    const auto lost_much = [](Range rest, Range all) {
      return static_cast<float>(rest.size()) < (1 - kMostLost) * static_cast<float>(all.size());
    };
    if (lost_much(passage.left, left) || lost_much(passage.right, right)) return;
    passage.runs = verified_runs(chain.anchors, passage);
    add(std::move(passage));
  }

  /// Makes a passage of the free part of a run, if that is long enough or is a whole answer.
  void add_verbatim(const TokenRun& run, float evidence) {
    const TokenRun rest = run.within(left_claims_.free_part(run.left_tokens()),
                                     right_claims_.free_part(run.right_tokens()));
    if (rest.length == 0) return;
    TokenRuns pieces;
    verify(rest, pieces);
    for (const TokenRun& piece : pieces) {
      if (!stands_alone(piece)) continue;
      add({.left = piece.left_tokens(),
           .right = piece.right_tokens(),
           .runs = {piece},
           .evidence =
               evidence * static_cast<float>(piece.length) / static_cast<float>(run.length)});
    }
  }

  [[nodiscard]] bool stands_alone(const TokenRun& run) const {
    return run.length >= shortest_verbatim_ ||
           (fills_file(left_, run.left_tokens()) && fills_file(right_, run.right_tokens()));
  }

 private:
  /// Trims the function words that a run has taken from a neighbouring sentence. For example, the
  /// sentence after a copied one often starts with "The" in both texts by chance.
  [[nodiscard]] TokenRun without_spill(const TokenRun& run) const {
    const auto starts_sentence = [&](std::uint32_t at) {
      return is_break(left_, run.left + at) && is_break(right_, run.right + at);
    };
    const auto moved_in = [&](std::uint32_t end, int inward) {
      for (std::uint32_t at = end; at != run.length - end; at += inward) {
        if (starts_sentence(at)) return at;
        if (!left_.is_function_word(run.left + at - (inward < 0 ? 1 : 0))) break;
      }
      return end;
    };
    const std::uint32_t begin = moved_in(0, 1);
    return {run.left + begin, run.right + begin, moved_in(run.length, -1) - begin};
  }

  /// Whether these words are all the prose of a file.
  static bool fills_file(const tokenize::ProseTokens& text, Range words) {
    const tokenize::Segment& segment = text.segment_of(words.begin);
    return segment.tokens == words &&
           (&segment == &text.segments.front() || (&segment - 1)->file != segment.file) &&
           (&segment == &text.segments.back() || (&segment + 1)->file != segment.file);
  }

  /// The equal words of the anchors that lie within the passage. Where two anchors overlap, the
  /// longer one gets the words. Requires that the anchors are sorted longest first.
  [[nodiscard]] TokenRuns verified_runs(const Anchors& anchors, const Passage& passage) const {
    assert(std::ranges::is_sorted(anchors, std::greater(), &Anchor::length));
    Claims lefts;
    Claims rights;
    TokenRuns runs;
    for (const Anchor& anchor : anchors) {
      TokenRun run = anchor.within(passage.left, passage.right);
      run = run.within(lefts.free_part(run.left_tokens()), rights.free_part(run.right_tokens()));
      if (run.length == 0) continue;
      lefts.take(run.left_tokens());
      rights.take(run.right_tokens());
      verify(run, runs);
    }
    return runs;
  }

  /// Appends the parts of the run in which the words themselves are equal, after normalizing.
  void verify(const TokenRun& run, TokenRuns& verified) const {
    const tokenize::Segment& a = left_.segment_of(run.left);
    const tokenize::Segment& b = right_.segment_of(run.right);
    append_verified(run, 1, verified, [&](std::uint32_t left, std::uint32_t right) {
      return left_.symbols[left] == right_.symbols[right] &&
             tokenize::are_same_word(left_.text_of(a, left), right_.text_of(b, right));
    });
  }

  void add(Passage passage) {
    if (passage.runs.empty()) return;
    const bool is_one_run = passage.runs[0].left_tokens() == passage.left &&
                            passage.runs[0].right_tokens() == passage.right;
    passage.kind = is_one_run ? MatchKind::exact : MatchKind::edited;
    left_claims_.take(passage.left);
    right_claims_.take(passage.right);
    passages.push_back(std::move(passage));
  }

  const tokenize::ProseTokens& left_;
  const tokenize::ProseTokens& right_;
  unsigned shortest_verbatim_;
  Claims left_claims_;
  Claims right_claims_;
};

Passages align_in_order(const WeighedText& left, const WeighedText& right,
                        unsigned shortest_verbatim, Tiler& tiler, AnchorFinder& finder) {
  const tokenize::ProseTokens& a = *left.tokens;
  const tokenize::ProseTokens& b = *right.tokens;
  const auto evidence_of = [&](const TokenRun& run) {
    const Anchor anchor = finder.weighed(left, right, run);
    return std::max(anchor.surprise - anchor.excused - chance_between(a, b), 0.F);
  };
  if (std::ranges::equal(a.segments, b.segments, {}, &tokenize::Segment::tokens,
                         &tokenize::Segment::tokens) &&
      a.symbols == b.symbols) {
    ProsePair pair(a, b, 1);
    for (const tokenize::Segment& segment : a.segments) {
      const TokenRun whole{segment.tokens.begin, segment.tokens.begin, segment.tokens.size()};
      pair.add_verbatim(whole, evidence_of(whole));
    }
    return std::move(pair.passages);
  }
  ProsePair pair(a, b, shortest_verbatim);
  const Anchors anchors = finder.find(left, right);
  for (Chain& chain : find_chains(anchors, a, b)) pair.add_chain(std::move(chain));
  for (const Anchor& anchor : anchors) {
    if (pair.stands_alone(anchor)) pair.add_verbatim(anchor, evidence_of(anchor));
  }
  // The anchors include every long verbatim run, unless the text is so repetitive that its words
  // started none, or the caller asks for shorter runs than usual. Then tiling finds the rest.
  if (finder.longest_skipped_stretch() >= shortest_verbatim ||
      shortest_verbatim < kShortestVerbatim) {
    tiler.start(Tiler::Side::of(a), Tiler::Side::of(b));
    tiler.take_runs(shortest_verbatim);
    for (const TokenRun& run : tiler.runs()) pair.add_verbatim(run, evidence_of(run));
  }
  return std::move(pair.passages);
}

}  // namespace

Range whole_sentences(const tokenize::ProseTokens& text, Range words, std::uint32_t furthest) {
  const Range limits = text.segment_of(words.begin).tokens;
  const auto moved = [&](std::uint32_t end, int outward) {
    const auto is_end = [&](std::uint32_t at) {
      return at == limits.begin || at == limits.end || is_break(text, at);
    };
    for (std::uint32_t reach = 0; reach <= furthest; ++reach) {
      if (is_end(end + outward * reach)) return end + outward * reach;
      // Moving inward gives up matched words, so it may go only a quarter as far.
      if (4 * reach <= std::min(furthest, words.size() / 2) && is_end(end - outward * reach))
        return end - outward * reach;
    }
    return end;
  };
  return {moved(words.begin, -1), moved(words.end, 1)};
}

Passages align_prose(const WordWeights& weights, candidates::PairId pair,
                     unsigned shortest_verbatim, Tiler& tiler, AnchorFinder& finder) {
  const WeighedText& left = weights.texts[pair.left];
  const WeighedText& right = weights.texts[pair.right];
  // Ties are broken by position, so the texts go in an order that does not depend on their names.
  const bool swapped = right.digest < left.digest;
  Passages passages = align_in_order(swapped ? right : left, swapped ? left : right,
                                     shortest_verbatim, tiler, finder);
  for (Passage& passage : passages) {
    if (swapped) {
      std::swap(passage.left, passage.right);
      for (TokenRun& run : passage.runs) std::swap(run.left, run.right);
    }
    passage.left_quoting = quoting_of_most(left, passage.left);
    passage.right_quoting = quoting_of_most(right, passage.right);
    std::ranges::sort(passage.runs, {}, &TokenRun::left);
  }
  std::ranges::stable_sort(passages, {}, [](const Passage& passage) { return passage.left.begin; });
  return passages;
}

}  // namespace kindred::align
