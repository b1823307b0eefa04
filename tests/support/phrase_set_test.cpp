#include "support/phrase_set.h"

#include <random>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

TEST(PhraseSet, FindsOverlappingPhrasesOnce) {
  PhraseSet phrases;
  const std::uint32_t found = phrases.add(Hashes{1, 1, 2});
  const std::uint32_t within = phrases.add(Hashes{1, 2});
  const std::uint32_t absent = phrases.add(Hashes{2, 2});
  EXPECT_THAT(phrases.found_in(Hashes{1, 1, 1, 2, 1, 1, 2}),
              AllOf(Contains(found).Times(1), Contains(within).Times(1), Not(Contains(absent))));
}

TEST(PhraseSet, KeepsPhrasesApartWhoseKeysCollide) {
  // So many phrases are sure to have some keys of 32 bits in common.
  constexpr std::uint32_t kCount = 200'000;
  std::mt19937 random(1);
  PhraseSet phrases;
  for (std::uint32_t first = 0; first < kCount; ++first) {
    const auto second = static_cast<std::uint32_t>(random());
    const std::uint32_t number = phrases.add(Hashes{first, second});
    ASSERT_EQ(number, 2 * first + 1);
    ASSERT_EQ(phrases.find(first), number - 1);
    ASSERT_EQ(phrases.add(Hashes{first, second}), number);
  }
}

}  // namespace
}  // namespace kindred::test
