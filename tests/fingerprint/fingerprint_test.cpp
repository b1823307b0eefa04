#include "fingerprint/fingerprint.h"

#include <random>
#include <set>

#include "fingerprint/fingerprinted.h"
#include "fingerprint/rolling_hash.h"
#include "helpers/testing.h"
#include "support/hash.h"

namespace kindred::test {
namespace {

Hashes random_hashes(std::mt19937& random, std::size_t size, std::uint32_t alphabet) {
  Hashes hashes(size);
  for (std::uint32_t& hash : hashes)
    hash = static_cast<std::uint32_t>(random() % alphabet) * 0x85EBCA77U;
  return hashes;
}

Hashes hash_directly(const Hashes& symbols, unsigned k) {
  Hashes grams;
  for (std::size_t at = 0; at + k <= symbols.size(); ++at) {
    std::uint32_t sum = 0;
    for (std::size_t next = at; next < at + k; ++next)
      sum = sum * fingerprint::kHashBase + symbols[next];
    grams.push_back(fingerprint::finish_hash(sum));
  }
  return grams;
}

std::vector<std::uint32_t> winnow_directly(const Hashes& hashes, std::size_t w) {
  std::vector<std::uint32_t> chosen;
  w = std::min(w, hashes.size());
  for (std::uint32_t start = 0; w > 0 && start + w <= hashes.size(); ++start) {
    std::uint32_t least = start;
    for (std::uint32_t at = start; at < start + w; ++at)
      least = hashes[at] <= hashes[least] ? at : least;
    if (chosen.empty() || chosen.back() < start || hashes[chosen.back()] != hashes[least])
      chosen.push_back(least);
  }
  return chosen;
}

TEST(Kernels, AgreeWithTheirDefinitions) {
  std::mt19937 random(1);
  for (int round = 0; round < 1500; ++round) {
    const Hashes input = random_hashes(random, random() % 200, round % 2 == 0 ? 3 : ~0U);
    const unsigned width = 1 + random() % 40;
    Hashes output;
    fingerprint::hash_grams(input, width, output);
    ASSERT_EQ(output, hash_directly(input, width)) << round;
    fingerprint::winnow(input, width, output);
    ASSERT_EQ(output, winnow_directly(input, width)) << round;
  }
}

TEST(Winnowing, ARunOfEqualHashesGivesOneForEachWindow) {
  std::vector<std::uint32_t> positions;
  fingerprint::winnow(Hashes(1000, 7), 10, positions);
  EXPECT_THAT(positions, SizeIs(100));
}

TEST(Winnowing, ASharedRunOfTheGuaranteedLengthSharesAFingerprint) {
  std::mt19937 random(2);
  for (int round = 0; round < 2000; ++round) {
    const fingerprint::Winnowing winnowing{1 + static_cast<unsigned>(random() % 12),
                                           1 + static_cast<unsigned>(random() % 12)};
    const Hashes run = random_hashes(random, winnowing.guarantee(), round % 2 == 0 ? 2 : ~0U);
    std::multiset<std::uint32_t> keys;
    for (int side = 0; side < 2; ++side) {
      tokenize::CodeTokens code;
      code.symbols = random_hashes(random, random() % 60, ~0U);
      code.symbols.insert(code.symbols.begin() + static_cast<int>(random() % (code.size() + 1)),
                          run.begin(), run.end());
      code.segments.push_back({{0, code.size()}});
      for (const fingerprint::Fingerprint print :
           fingerprint::fingerprint(code, {}, {.code = winnowing}))
        keys.insert(print.hash);
    }
    ASSERT_NE(std::ranges::adjacent_find(keys), keys.end()) << "round " << round;
  }
}

TEST(Fingerprints, ChangeOnlyWithTheirVersion) {
  const std::vector<File> files{{.language = "c", .text = program(1)},
                                {.language = "prose", .text = essay(1)}};
  EXPECT_EQ(std::pair(fingerprint::kFingerprintVersion,
                      hash64(fingerprint::fingerprint_files(files, {}).keys())),
            std::pair(4, std::uint64_t{11851539290254606100U}));
}

}  // namespace
}  // namespace kindred::test
