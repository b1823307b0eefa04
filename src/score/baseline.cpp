#include <algorithm>
#include <cmath>

#include "score/tuning.h"
#include "score/verdict.h"
#include "support/numbers.h"

namespace kindred::score {

double Baseline::unusualness(double score) const {
  return std::round(10 * (score - typical) / spread) / 10;
}

std::vector<candidates::PairId> baseline_pairs(fingerprint::Outlines submissions,
                                               const std::vector<bool>& little_evidence) {
  std::vector<std::uint32_t> columns = fingerprint::in_order_of_content(submissions);
  std::erase_if(columns, [&](std::uint32_t at) {
    return little_evidence[at] || !submissions[at].counts_for_rarity;
  });
  if (columns.size() < kSmallestClass) return {};
  std::vector<std::uint32_t> rows = columns;
  std::erase_if(rows, [&](std::uint32_t at) { return submissions[at].is_source; });
  // The pairs form a table: the first few submissions against the last few.
  rows.resize(std::min(rows.size(), kBaselineSide));
  std::vector<candidates::PairId> pairs;
  for (const std::uint32_t row : rows) {
    for (const std::uint32_t column :
         std::span(columns).last(std::min(columns.size(), kBaselineSide))) {
      if (fingerprint::may_pair(submissions[row], submissions[column]))
        pairs.push_back(candidates::PairId::of(row, column));
    }
  }
  return candidates::sorted_once(std::move(pairs));
}

std::optional<Baseline> measure_baseline(std::span<const candidates::PairId> pairs,
                                         std::span<const ScoredPair> scored) {
  constexpr double kDeviationsPerMedianDeviation = 1.4826;  // Of a normal distribution.
  if (pairs.size() < kFewestForABaseline) return std::nullopt;
  std::vector<double> scores;
  for (const candidates::PairId id : pairs) scores.push_back(find_scored(scored, id).score);
  const double typical = median(scores);
  for (double& score : scores) score = std::abs(score - typical);
  return Baseline{typical, std::max(kDeviationsPerMedianDeviation * median(scores), kLeastSpread)};
}

}  // namespace kindred::score
