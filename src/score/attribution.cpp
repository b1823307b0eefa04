#include <algorithm>
#include <queue>

#include "align/claims.h"
#include "score/ranking.h"

namespace kindred::score {
namespace {

/// Which tokens of one submission are credited already.
class Ledger {
 public:
  explicit Ledger(std::uint32_t number) : number_(number) {}

  /// Counts the pair's matched tokens that nobody is credited with yet. With `credit`, it marks
  /// them.
  std::size_t new_tokens(const ScoredPair& pair, bool credit) {
    std::size_t count = 0;
    for (const Medium medium : kMedia) {
      for (const align::Passage& passage : pair.passages[medium]) {
        const Range own = pair.id.left == number_ ? passage.left : passage.right;
        count += credit ? credited_[medium].take(own) : credited_[medium].count_free(own);
      }
    }
    return count;
  }

  /// Credits the pair's verified tokens, which are counted apart, and returns how many were new.
  std::size_t credit_verified(const ScoredPair& pair) {
    std::size_t count = 0;
    for (const Medium medium : kMedia) {
      for (const align::Passage& passage : pair.passages[medium]) {
        for (const align::TokenRun& run : passage.runs)
          count += verified_[medium].take(pair.id.left == number_ ? run.left_tokens()
                                                                  : run.right_tokens());
      }
    }
    return count;
  }

 private:
  std::uint32_t number_;
  PerMedium<align::Claims> credited_;
  PerMedium<align::Claims> verified_;
};

}  // namespace

std::vector<Attribution> attribute_sources(fingerprint::Outlines submissions,
                                           std::span<const ScoredPair> ranked,
                                           const Stages& stages) {
  std::vector<Attribution> attributions(submissions.size());
  std::vector<std::vector<const ScoredPair*>> involving(submissions.size());
  for (const ScoredPair& pair : ranked) {
    if (!pair.has_passages()) continue;
    involving[pair.id.left].push_back(&pair);
    involving[pair.id.right].push_back(&pair);
  }
  stages.for_each(submissions.size(), [&](std::size_t submission) {
    if (involving[submission].empty() || submissions[submission].is_source) return;
    Ledger ledger(static_cast<std::uint32_t>(submission));
    Attribution& attribution = attributions[submission];
    const auto share_of = [&](std::size_t tokens) {
      const auto [code, prose] = submissions[submission].tokens;
      return rounded(static_cast<double>(tokens) / (static_cast<double>(code) + prose));
    };
    // What a partner would add can only shrink as others are credited. So only the best one needs
    // to be counted again, and if it is unchanged, it is still the best.
    std::priority_queue<std::pair<std::size_t, std::ptrdiff_t>> gains;
    for (std::ptrdiff_t rank = 0; rank < std::ssize(involving[submission]); ++rank) {
      gains.emplace(ledger.new_tokens(*involving[submission][rank], false), -rank);
    }
    std::size_t matched = 0;
    std::size_t verified = 0;
    while (!gains.empty()) {
      const auto [promised, order] = gains.top();
      gains.pop();
      const ScoredPair& pair = *involving[submission][-order];
      const std::size_t gain = ledger.new_tokens(pair, false);
      if (gain > 0 && gain < promised) gains.emplace(gain, order);
      if (gain < promised) continue;
      matched += ledger.new_tokens(pair, true);
      const std::size_t verified_gain = std::min(ledger.credit_verified(pair), gain);
      verified += verified_gain;
      attribution.sources.push_back(
          {pair.id.partner_of(submission), share_of(gain), share_of(verified_gain)});
    }
    attribution.matched_share = share_of(matched);
    attribution.verified_share = share_of(verified);
  });
  return attributions;
}

}  // namespace kindred::score
