// Functions are not parsed. A block, which is the code between two empty lines, stands in for one.
// Each run first gives up any short end that reaches into another block. Then all runs grow back as
// far as the ends of their blocks, and only after that into whatever is still free.
#include <algorithm>
#include <cassert>
#include <utility>

#include "align/claims.h"
#include "align/code/align_code.h"
#include "align/tuning.h"
#include "support/strings.h"

namespace kindred::align {
namespace {

/// Whether an empty line comes before the token. Requires that it is not its segment's first.
bool follows_empty_line(const tokenize::CodeTokens& code, std::uint32_t token) {
  assert(token > code.segment_of(token).tokens.begin);
  if (!code.starts_line(token)) return false;
  const Range gap{code.spans[token - 1].end, code.spans[token].begin};
  return contains(code.segment_of(token).text.substr(gap.begin, gap.size()), "\n\n");
}

class RunAdjuster {
 public:
  RunAdjuster(const tokenize::CodeTokens& left, const tokenize::CodeTokens& right)
      : left_(left), right_(right) {}

  void take(const TokenRun& run) {
    lefts_.take(run.left_tokens());
    rights_.take(run.right_tokens());
  }

  /// The run without the short ends that reach into other blocks. That may leave nothing.
  [[nodiscard]] TokenRun trimmed(const TokenRun& run) const {
    const std::uint32_t reach = std::min(kLongestSpill, run.length - 1);
    std::uint32_t head = 1;
    std::uint32_t tail = 1;
    while (head <= reach && !starts_block(run, head)) ++head;
    while (tail <= reach && !starts_block(run, run.length - tail)) ++tail;
    if (head > reach) head = 0;
    if (tail > reach) tail = 0;
    return {run.left + head, run.right + head, run.length - head - tail};
  }

  /// The part of the run, if any, from its first free token to its next taken one.
  [[nodiscard]] TokenRun free_part(const TokenRun& run) const {
    const auto is_free = [&](std::uint32_t at) {
      return at < run.length && lefts_.is_free(run.left + at) && rights_.is_free(run.right + at);
    };
    std::uint32_t begin = 0;
    while (begin < run.length && !is_free(begin)) ++begin;
    std::uint32_t end = begin;
    while (is_free(end)) ++end;
    return {run.left + begin, run.right + begin, end - begin};
  }

  /// Grows the run in both directions over free tokens that agree, and takes it.
  void extend(TokenRun& run, bool within_block) {
    const Range a = left_.segment_of(run.left).tokens;
    const Range b = right_.segment_of(run.right).tokens;
    const auto fits = [&](std::uint32_t left, std::uint32_t right) {
      return left - a.begin < a.size() && right - b.begin < b.size() && lefts_.is_free(left) &&
             rights_.is_free(right) && left_.symbols[left] == right_.symbols[right];
    };
    while (fits(run.left - 1, run.right - 1) && !(within_block && starts_block(run, 0))) {
      run = {run.left - 1, run.right - 1, run.length + 1};
    }
    while (fits(run.left + run.length, run.right + run.length) &&
           !(within_block && starts_block(run, run.length))) {
      ++run.length;
    }
    take(run);
  }

 private:
  [[nodiscard]] bool starts_block(const TokenRun& run, std::uint32_t at) const {
    return follows_empty_line(left_, run.left + at) && follows_empty_line(right_, run.right + at);
  }

  const tokenize::CodeTokens& left_;
  const tokenize::CodeTokens& right_;
  Claims lefts_;
  Claims rights_;
};

}  // namespace

void settle_run_ends(const tokenize::CodeTokens& left, const tokenize::CodeTokens& right,
                     TokenRuns& runs) {
  RunAdjuster adjuster(left, right);
  TokenRuns trimmed_away;
  for (const TokenRun& run : std::exchange(runs, {})) {
    const TokenRun core = adjuster.trimmed(run);
    if (core.length == 0) {
      trimmed_away.push_back(run);
    } else {
      adjuster.take(runs.emplace_back(core));
    }
  }
  for (TokenRun& run : runs) adjuster.extend(run, true);
  for (const TokenRun& run : trimmed_away) {
    const TokenRun rest = adjuster.free_part(run);
    if (rest.length >= kShortestRemains) adjuster.take(runs.emplace_back(rest));
  }
  for (TokenRun& run : runs) adjuster.extend(run, false);
  std::ranges::sort(runs, {}, &TokenRun::left);
}

}  // namespace kindred::align
