
#include <atomic>
#include <random>
#include <unordered_map>

#include "helpers/testing.h"
#include "support/decimal.h"
#include "support/parallel.h"
#include "support/strings.h"
#include "support/utf8.h"
#include "support/vocabulary.h"

namespace kindred::test {
namespace {

TEST(Decimals, AreReadWholeOrFromTheFront) {
  EXPECT_EQ(as_decimal("-.1"), -0.1);
  EXPECT_EQ(as_decimal("2.0240001E+7"), 20'240'001);
  EXPECT_EQ(as_decimal("25e-2"), 0.25);
  for (const char* other : {"", ".", "-", "1e", "1,5", "+1", " 1", "0x1", "nan", "1e999"})
    EXPECT_EQ(as_decimal(other), std::nullopt) << other;
  std::string_view length = "1.5e3m";
  EXPECT_EQ(take_decimal(length, Exponent::forbidden), 1.5);
  EXPECT_EQ(length, "e3m");
}

TEST(Workers, VisitEachItemOnceAndPassOnAFailure) {
  std::vector<std::atomic<int>> visits(1000);
  Workers(5).for_each(visits.size(), [&](std::size_t item) { ++visits[item]; });
  EXPECT_TRUE(std::ranges::all_of(visits, [](const auto& count) { return count == 1; }));
  EXPECT_THROW(Workers(5).for_each(100,
                                   [](std::size_t item) {
                                     if (item == 70) throw Error("x");
                                   }),
               Error);
}

TEST(Workers, ShareNestedLoopsAndNeverGiveOneWorkerTwoItemsAtOnce) {
  const Workers workers(4);
  std::atomic<int> visits = 0;
  std::atomic<int> overlaps = 0;
  const auto task = [&] {
    std::vector<std::atomic<bool>> is_busy(workers.size());
    workers.for_each(50, [&](std::size_t /*item*/, unsigned worker) {
      overlaps += static_cast<int>(is_busy.at(worker).exchange(true));
      workers.for_each(5, [&](std::size_t /*inner*/) { ++visits; });
      is_busy[worker] = false;
    });
  };
  for (int round = 0; round < 100; ++round) workers.together({task, task, task});
  EXPECT_EQ(visits, 100 * 3 * 50 * 5);
  EXPECT_EQ(overlaps, 0);
}

TEST(Vocabulary, NumbersHashesInOrderOfFirstSight) {
  std::mt19937 random(1);
  Vocabulary vocabulary;
  std::unordered_map<std::uint32_t, std::uint32_t> expected;
  for (int round = 0; round < 20'000; ++round) {
    const auto hash = static_cast<std::uint32_t>(random() % 5000 << 12U);
    ASSERT_EQ(vocabulary.add(hash), expected.try_emplace(hash, expected.size()).first->second);
  }
  EXPECT_EQ(vocabulary.find(1), std::nullopt);
}

TEST(Utf8, KeepsDifferentInvalidNamesApart) {
  EXPECT_EQ(escape_invalid_utf8("caf\xE9-é"), "caf%E9-é");
  EXPECT_EQ(escape_invalid_utf8("caf\xE8"), "caf%E8");
  EXPECT_FALSE(is_valid_utf8(std::string(63, 'a') + "\xED\xA0\x80"));
  EXPECT_TRUE(is_valid_utf8(std::string(63, 'a') + "😀"));
}

}  // namespace
}  // namespace kindred::test
