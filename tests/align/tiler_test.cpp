#include "align/tiler.h"

#include <random>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

/// Greedy string tiling by its definition.
align::TokenRuns tile_by_brute_force(Hashes left, Hashes right, unsigned shortest) {
  align::TokenRuns runs;
  while (true) {
    align::TokenRun best;
    for (std::uint32_t a = 0; a < left.size(); ++a) {
      for (std::uint32_t b = 0; b < right.size(); ++b) {
        std::uint32_t length = 0;
        while (a + length < left.size() && b + length < right.size() &&
               left[a + length] == right[b + length])
          ++length;
        if (length > best.length) best = {a, b, length};
      }
    }
    if (best.length < shortest) break;
    std::fill_n(&left[best.left], best.length, 1000);
    std::fill_n(&right[best.right], best.length, 1001);
    runs.push_back(best);
  }
  std::ranges::sort(runs, {}, &align::TokenRun::left);
  return runs;
}

align::TokenRuns tile(align::Tiler& tiler, const Hashes& left, const Hashes& right,
                      unsigned shortest) {
  const auto whole = [](const Hashes& symbols) {
    return align::Tiler::Side{symbols, {{0, static_cast<std::uint32_t>(symbols.size())}}};
  };
  tiler.start(whole(left), whole(right));
  tiler.take_runs(shortest);
  return tiler.runs();
}

TEST(Tiler, AgreesWithBruteForceEvenWhenEveryHashCollides) {
  std::mt19937 random(1);
  for (const std::uint32_t hash_mask : {~0U, 1U}) {
    align::Tiler tiler(hash_mask);
    for (int round = 0; round < 400; ++round) {
      std::array<Hashes, 2> sides;
      for (Hashes& side : sides)
        std::generate_n(std::back_inserter(side), random() % 70, [&] { return random() % 3; });
      const unsigned shortest = 2 + random() % 5;
      ASSERT_EQ(tile(tiler, sides[0], sides[1], shortest),
                tile_by_brute_force(sides[0], sides[1], shortest))
          << round;
    }
    EXPECT_EQ(tiler.rejected_hash_hits() > 0, hash_mask == 1);
  }
}

TEST(Tiler, CoversRepetitiveInput) {
  Hashes left(300'000, 5);
  for (std::size_t at = 0; at < left.size(); at += 1000) left[at] = 6;
  align::Tiler tiler;
  std::size_t covered = 0;
  for (const align::TokenRun& run : tile(tiler, left, Hashes(300'000, 5), 16))
    covered += run.length;
  EXPECT_EQ(covered, 299'700);
}

TEST(Tiler, NoRunLeavesItsPiece) {
  const Hashes symbols{1, 2, 3, 4, 5, 6, 7};
  align::Tiler tiler;
  tiler.start({symbols, {{0, 3}, {3, 7}}}, {symbols, {{0, 6}}});
  tiler.take_runs(2);
  EXPECT_THAT(tiler.runs(), ElementsAre(align::TokenRun{0, 0, 3}, align::TokenRun{3, 3, 3}));
}

}  // namespace
}  // namespace kindred::test
