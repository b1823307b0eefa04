#include "score/rare_passage.h"

#include "helpers/testing.h"

namespace kindred::test {
namespace {

using Anchors = std::vector<score::RareGrams::Gram>;

constexpr std::uint32_t kAnchors = 20;

/// Distinct anchors, each worth 1, which lie `step` tokens apart.
Anchors anchors(std::uint32_t step = 1) {
  Anchors all;
  for (std::uint32_t at = 0; at < kAnchors; ++at)
    all.push_back(
        {.number = at, .place = at * step, .tokens = {at * step, at * step + 1}, .worth = 1});
  return all;
}

float evidence_of(const Anchors& left, const Anchors& right) {
  const score::RareGrams grams{.of = {left, right}, .numbers = kAnchors};
  return score::RarePassageFinder(grams).find({0, 1}).evidence;
}

TEST(RarePassages, AnchorsAddUpOnlyWhereTheyLieCloseOnBothSides) {
  EXPECT_EQ(evidence_of(anchors(), anchors()), kAnchors);
  EXPECT_EQ(evidence_of(anchors(30), anchors(30)), 1);
  EXPECT_EQ(evidence_of(anchors(), anchors(2)), 1);
}

TEST(RarePassages, AChainSurvivesAnInsertedStatementButNotAPage) {
  const auto with_insertion = [](std::uint32_t tokens) {
    Anchors padded = anchors();
    for (std::uint32_t at = kAnchors / 2; at < kAnchors; ++at) padded[at].place += tokens;
    return evidence_of(anchors(), padded);
  };
  EXPECT_GT(with_insertion(4), kAnchors * 3 / 4);
  EXPECT_EQ(with_insertion(400), kAnchors / 2);
}

TEST(RarePassages, AnchorsInAnotherOrderDoNotAddUp) {
  Anchors reversed = anchors();
  for (auto& anchor : reversed) anchor.number = kAnchors - 1 - anchor.number;
  EXPECT_EQ(evidence_of(anchors(), reversed), 1);
}

TEST(RarePassages, AnAnchorCountsUnlessBothSidesRepeatIt) {
  Anchors repeats = anchors();
  for (auto& anchor : repeats) anchor.is_first = false;
  EXPECT_EQ(evidence_of(anchors(), repeats), kAnchors);
  EXPECT_EQ(evidence_of(repeats, anchors()), kAnchors);
  EXPECT_EQ(evidence_of(repeats, repeats), 0);
}

}  // namespace
}  // namespace kindred::test
