// Aligning two programs has three steps. First the Tiler finds runs of equal symbols: the long
// ones, and then shorter ones among the tokens that are left. Renaming changes no symbol, so it
// does not break a run. Next, runs that follow each other closely on both sides are grouped into a
// chain; a function with one inserted statement is a chain of two runs. Last, each chain that is
// long enough becomes a passage.
#include "align/code/align_code.h"

#include <algorithm>
#include <array>
#include <optional>

#include "align/tuning.h"
#include "support/strings.h"
#include "tokenize/code/symbol.h"

namespace kindred::align {
namespace {

class CodePair {
 public:
  CodePair(const tokenize::CodeTokens& left, const tokenize::CodeTokens& right)
      : left_(left), right_(right) {}

  /// If the two programs have the same symbols throughout, one run for each segment, however short.
  [[nodiscard]] std::optional<TokenRuns> as_identical() const {
    if (left_.segments.size() != right_.segments.size()) return std::nullopt;
    TokenRuns runs;
    for (std::size_t at = 0; at < left_.segments.size(); ++at) {
      const Range a = left_.segments[at].tokens;
      const Range b = right_.segments[at].tokens;
      if (!std::ranges::equal(slice(left_.symbols, a), slice(right_.symbols, b)))
        return std::nullopt;
      runs.push_back({a.begin, b.begin, a.size()});
    }
    return runs;
  }

  /// Cuts the runs wherever two different words have the same hash. That can only happen to terms,
  /// such as an assembler's instructions, because other symbols come from a fixed list.
  [[nodiscard]] TokenRuns verified(const TokenRuns& runs) const {
    TokenRuns pieces;
    for (const TokenRun& run : runs) {
      const tokenize::Segment& a = left_.segment_of(run.left);
      const tokenize::Segment& b = right_.segment_of(run.right);
      append_verified(run, 1, pieces, [&](std::uint32_t left, std::uint32_t right) {
        return tokenize::kind_of(left_.symbols[left]) != tokenize::TokenKind::term ||
               same_text(a, left, b, right);
      });
    }
    return pieces;
  }

  /// Groups runs that follow each other closely on both sides.
  [[nodiscard]] std::vector<TokenRuns> chain(const TokenRuns& runs) const {
    std::vector<TokenRuns> chains;
    std::vector<std::size_t> recent;
    for (const TokenRun& run : runs) {
      const auto open = std::find_if(recent.rbegin(), recent.rend(), [&](std::size_t chain) {
        return continues(chains[chain].back(), run);
      });
      const std::size_t chosen = open != recent.rend() ? *open : chains.size();
      if (chosen == chains.size()) chains.emplace_back();
      chains[chosen].push_back(run);
      if (recent.size() == kChainsInReach) recent.erase(recent.begin());
      recent.push_back(chosen);
    }
    return chains;
  }

  [[nodiscard]] Passage passage_of(TokenRuns runs) const {
    const MatchKind kind = runs.size() > 1          ? MatchKind::edited
                           : same_spelling(runs[0]) ? MatchKind::exact
                                                    : MatchKind::renamed;
    return {kind,
            {runs.front().left, runs.back().left_tokens().end},
            {runs.front().right, runs.back().right_tokens().end},
            std::move(runs)};
  }

 private:
  /// Whether the gap between two runs is a small edit, also in proportion to their lengths.
  [[nodiscard]] bool continues(const TokenRun& last, const TokenRun& next) const {
    if (next.right < last.right_tokens().end) return false;
    const std::uint32_t left_gap = next.left - last.left_tokens().end;
    const std::uint32_t right_gap = next.right - last.right_tokens().end;
    return std::max(left_gap, right_gap) <= kLongestInsertion &&
           std::min(left_gap, right_gap) <= kLongestReplacement &&
           left_gap + right_gap <= last.length + 2 * next.length &&
           next.left < left_.segment_of(last.left).tokens.end &&
           next.right < right_.segment_of(last.right).tokens.end;
  }

  /// Case can be ignored here: in a language where it matters, it has already changed the hashes.
  [[nodiscard]] bool same_text(const tokenize::Segment& a, std::uint32_t left,
                               const tokenize::Segment& b, std::uint32_t right) const {
    return std::ranges::equal(left_.text_of(a, left), right_.text_of(b, right),
                              [](char x, char y) { return to_lower(x) == to_lower(y); });
  }

  [[nodiscard]] bool same_spelling(const TokenRun& run) const {
    const tokenize::Segment& a = left_.segment_of(run.left);
    const tokenize::Segment& b = right_.segment_of(run.right);
    for (std::uint32_t at = 0; at < run.length; ++at) {
      if (left_.spellings[run.left + at] != right_.spellings[run.right + at]) return false;
      if (!same_text(a, run.left + at, b, run.right + at)) return false;
    }
    return true;
  }

  const tokenize::CodeTokens& left_;
  const tokenize::CodeTokens& right_;
};

/// The tokens in the runs of a chain, less a charge for each gap between them.
std::uint32_t net_length(const TokenRuns& chain) {
  std::uint32_t tokens = kCostOfAChange;
  for (const TokenRun& run : chain) tokens += run.length - std::min(run.length, kCostOfAChange);
  return tokens;
}

/// Cuts a chain wherever a run of another chain lies in one of its gaps, so passages never overlap.
std::vector<TokenRuns> untangle(const std::vector<TokenRuns>& chains) {
  std::vector<std::uint32_t> left_starts;
  std::vector<std::uint32_t> right_starts;
  for (const TokenRuns& chain : chains) {
    for (const TokenRun& run : chain) {
      left_starts.push_back(run.left);
      right_starts.push_back(run.right);
    }
  }
  std::ranges::sort(left_starts);
  std::ranges::sort(right_starts);
  std::vector<TokenRuns> pieces;
  for (const TokenRuns& chain : chains) {
    for (std::size_t at = 0; at < chain.size(); ++at) {
      const bool adjacent =
          at > 0 && *std::ranges::upper_bound(left_starts, chain[at - 1].left) == chain[at].left &&
          *std::ranges::upper_bound(right_starts, chain[at - 1].right) == chain[at].right;
      if (!adjacent) pieces.emplace_back();
      pieces.back().push_back(chain[at]);
    }
  }
  return pieces;
}

}  // namespace

bool open_alike(const tokenize::CodeTokens& left, const tokenize::CodeTokens& right,
                fingerprint::Winnowing winnowing, Tiler& tiler) {
  if (left.segments.empty() || right.segments.empty()) return false;
  return std::ranges::any_of(kOpenings, [&](std::uint32_t size) {
    const auto opening = [&](const tokenize::CodeTokens& code) {
      const Range first = code.segments.front().tokens;
      return Tiler::Side{code.symbols, {{first.begin, std::min(first.end, first.begin + size)}}};
    };
    tiler.start(opening(left), opening(right));
    tiler.take_runs(std::min(winnowing.k, kShortestSeed));
    return !CodePair(left, right).verified(tiler.runs()).empty();
  });
}

Passages align_code(const tokenize::CodeTokens& left, const tokenize::CodeTokens& right,
                    fingerprint::Winnowing winnowing, Tiler& tiler) {
  const CodePair pair(left, right);
  Passages passages;
  if (const std::optional<TokenRuns> runs = pair.as_identical()) {
    for (const TokenRun& run : pair.verified(*runs)) passages.push_back(pair.passage_of({run}));
    return passages;
  }
  const std::array sides{Tiler::Side::of(left), Tiler::Side::of(right)};
  tiler.start(sides[0], sides[1]);
  tiler.take_runs(winnowing.guarantee());
  TokenRuns runs = tiler.runs();
  if (runs.size() > 1) {
    settle_run_ends(left, right, runs);
    tiler.start(sides[0], sides[1]);
    tiler.take_known(runs);
  }
  tiler.take_continuations();
  tiler.take_runs(std::min(winnowing.k, kShortestSeed));
  tiler.take_continuations();
  runs = pair.verified(tiler.runs());
  std::vector<TokenRuns> chains = pair.chain(runs);
  std::erase_if(chains,
                [&](const TokenRuns& chain) { return net_length(chain) < winnowing.guarantee(); });
  if (chains.empty() && !runs.empty())
    chains.push_back({std::ranges::max(runs, {}, &TokenRun::length)});
  for (TokenRuns& chain : untangle(chains)) passages.push_back(pair.passage_of(std::move(chain)));
  std::ranges::sort(passages, {}, [](const Passage& passage) { return passage.left.begin; });
  return passages;
}

}  // namespace kindred::align
