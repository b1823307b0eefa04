#include "compare/score.h"

#include "index/ranker.h"

namespace kindred {

std::array<float, kViews.size()> code_points(const CodeShares& shares, float substance) {
  std::array<float, kViews.size()> points{};
  float total = 0;
  for (std::size_t view = 0; view < kViews.size(); ++view) {
    float earned =
        kViews.at(view).weight * blend_shares(shares.at(view).left, shares.at(view).right);
    if (view == kComments) earned *= 1 - total;
    total += earned;
    points.at(view) = earned * substance;
  }
  return points;
}

}  // namespace kindred
