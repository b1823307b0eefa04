#include "compare/attribution.h"

#include <algorithm>
#include <queue>

namespace kindred {
namespace {

/// Which tokens of one sample are credited already.
class Ledger {
 public:
  Ledger(const Sample& sample, std::uint32_t number)
      : number_(number),
        credited_{std::vector<std::uint8_t>(sample.code.size()),
                  std::vector<std::uint8_t>(sample.prose.size())} {}

  /// The tokens that the verdict would add. With `credit`, it adds them.
  std::size_t new_tokens(const Verdict& verdict, bool credit) {
    std::size_t count = 0;
    for (const Medium medium : kMedia) {
      for (const Passage& passage : verdict.passages[medium]) {
        const Range range = verdict.couple.left == number_ ? passage.left : passage.right;
        const auto tokens = std::span(credited_[medium]).subspan(range.begin, range.size());
        count += std::ranges::count(tokens, 0);
        if (credit) std::ranges::fill(tokens, 1);
      }
    }
    return count;
  }

 private:
  std::uint32_t number_;
  PerMedium<std::vector<std::uint8_t>> credited_;
};

}  // namespace

void attribute_sources(std::span<const Sample> samples, std::span<const Verdict> verdicts,
                       std::span<Submission> submissions, const Stages& stages) {
  std::vector<std::vector<const Verdict*>> involving(samples.size());
  for (const Verdict& verdict : verdicts) {
    if (verdict.passages.code.empty() && verdict.passages.prose.empty()) continue;
    involving[verdict.couple.left].push_back(&verdict);
    involving[verdict.couple.right].push_back(&verdict);
  }
  stages.for_each(samples.size(), [&](std::size_t sample) {
    if (involving[sample].empty() || samples[sample].is_source) return;
    Ledger ledger(samples[sample], static_cast<std::uint32_t>(sample));
    Submission& submission = submissions[sample];
    // Gains only shrink, so one that is still the best after a recount is the best.
    std::priority_queue<std::pair<std::size_t, std::ptrdiff_t>> gains;
    for (std::ptrdiff_t rank = 0; rank < std::ssize(involving[sample]); ++rank) {
      gains.emplace(ledger.new_tokens(*involving[sample][rank], false), -rank);
    }
    std::size_t matched = 0;
    while (!gains.empty()) {
      const auto [promised, order] = gains.top();
      gains.pop();
      const Verdict& verdict = *involving[sample][-order];
      const std::size_t gain = ledger.new_tokens(verdict, false);
      if (gain > 0 && gain < promised) gains.emplace(gain, order);
      if (gain < promised) continue;
      matched += ledger.new_tokens(verdict, true);
      const std::uint32_t partner =
          verdict.couple.left == sample ? verdict.couple.right : verdict.couple.left;
      submission.sources.push_back(
          {partner, rounded(static_cast<double>(gain) / static_cast<double>(submission.tokens))});
    }
    submission.matched_share =
        rounded(static_cast<double>(matched) / static_cast<double>(submission.tokens));
  });
}

}  // namespace kindred
