#include "score/rare_passage.h"

#include "helpers/testing.h"

namespace kindred::test {
namespace {

/// Two programs have the same 20 anchors, each worth 1, which lie so many tokens apart.
float evidence_of_anchors(std::uint32_t left_step, std::uint32_t right_step) {
  score::RareGrams grams{.numbers = 20};
  for (const std::uint32_t step : {left_step, right_step}) {
    auto& anchors = grams.of.emplace_back();
    for (std::uint32_t at = 0; at < grams.numbers; ++at) {
      anchors.push_back(
          {.number = at, .place = at * step, .tokens = {at * step, at * step + 1}, .worth = 1});
    }
  }
  return score::RarePassageFinder(grams).find({0, 1}).evidence;
}

TEST(RarePassages, AnchorsAddUpOnlyWhereTheyLieCloseOnBothSides) {
  EXPECT_EQ(evidence_of_anchors(1, 1), 20);
  EXPECT_THAT(evidence_of_anchors(1, 2), AllOf(testing::Gt(10), testing::Lt(20)));
  EXPECT_EQ(evidence_of_anchors(30, 30), 1);
  EXPECT_EQ(evidence_of_anchors(1, 30), 1);
}

}  // namespace
}  // namespace kindred::test
