#include <random>

#include "helpers/testing.h"
#include "search/pattern_set.h"
#include "search/searcher.h"

namespace kindred::test {
namespace {

using Found = std::vector<std::tuple<std::uint64_t, std::uint64_t, std::uint64_t, std::string>>;

Found find_all(const std::vector<std::string>& patterns, const std::string& text,
               std::size_t chunk = search::Searcher::kChunkBytes, bool normalize = false) {
  const search::Searcher searcher(patterns, normalize, chunk);
  search::StreamSource source(text);
  Found found;
  searcher.search(source, Workers(2), [&](std::span<const search::Hit> hits) {
    for (const search::Hit& hit : hits)
      found.emplace_back(hit.offset, hit.line, hit.column, hit.pattern);
  });
  EXPECT_EQ(searcher.search(source, Workers(1), {}), found.size());
  return found;
}

Found find_naively(const std::vector<std::string>& patterns, std::string_view text) {
  Found found;
  for (std::size_t at = 0, line = 1, column = 1; at < text.size(); ++at) {
    for (auto pattern = patterns.begin(); pattern != patterns.end(); ++pattern) {
      if (text.substr(at).starts_with(*pattern) &&
          std::find(patterns.begin(), pattern, *pattern) == pattern) {
        found.emplace_back(at, line, column, *pattern);
      }
    }
    line += text[at] == '\n' ? 1 : 0;
    column = text[at] == '\n' ? 1 : column + 1;
  }
  return found;
}

std::string random_text(std::mt19937& random, std::string_view alphabet, std::size_t size) {
  std::string text;
  std::generate_n(std::back_inserter(text), size,
                  [&] { return alphabet[random() % alphabet.size()]; });
  return text;
}

TEST(Search, FindsTheTextbookCase) {
  EXPECT_EQ(find_all({"abcdabcy"}, "abcxabcdabxabcdabcdabcy"), (Found{{15, 1, 16, "abcdabcy"}}));
}

TEST(Search, AgreesWithNaiveSearchAcrossChunks) {
  std::mt19937 random(1);
  for (int round = 0; round < 160; ++round) {
    const std::string_view alphabet =
        std::array{"a", "aaaaaaab", "ACGT", "abcdefgh \n"}.at(round % 4);
    const std::string text = random_text(random, alphabet, 100 + random() % 1200);
    std::vector<std::string> patterns(1 + random() % (round % 3 == 0 ? 4 : 100));
    for (std::string& pattern : patterns) {
      const std::size_t size = 1 + random() % (1U << (random() % 7));
      pattern = random() % 4 == 0 ? random_text(random, alphabet, size)
                                  : text.substr(random() % text.size(), size);
    }
    ASSERT_TRUE(find_all(patterns, text, 1 + random() % 2000) == find_naively(patterns, text))
        << round;
  }
}

TEST(Search, ProbingMissesNoOccurrence) {
  std::mt19937 random(2);
  for (int round = 0; round < 500; ++round) {
    const std::string text = random_text(random, "ab\xFF", random() % 400);
    const std::string pattern = random_text(random, "ab\xFF", 1 + random() % 70);
    std::vector<std::uint32_t> expected;
    std::vector<std::uint32_t> offsets;
    for (auto at = text.find(pattern); at != std::string::npos; at = text.find(pattern, at + 1))
      expected.push_back(at);
    search::probe_scan(text, pattern, offsets);
    std::erase_if(offsets, [&](auto at) { return text.compare(at, pattern.size(), pattern) != 0; });
    ASSERT_EQ(offsets, expected);
  }
}

TEST(Search, CountsRightlyOnRepetitiveInput) {
  const std::string run(50'000, 'a');
  search::StreamSource source(std::string(1'000'000, 'a'));
  EXPECT_EQ(search::Searcher({run, run + 'b' + run, "aa"}, false).search(source, Workers(2), {}),
            950'001 + 999'999);
}

TEST(Search, NormalizingIgnoresCaseSpacingAndLookAlikesAtAnyCut) {
  const std::string text = "é\nsaid: ТHЕ  oﬃ\u200Bce" + std::string(300, ' ') + "\nkey, ПРИВЕТ";
  for (std::size_t chunk = 1; chunk < 40; ++chunk) {
    EXPECT_EQ(find_all({"the office key", "привет", " "}, text, chunk, true),
              (Found{{9, 2, 7, "the office key"}, {331, 3, 6, "привет"}}))
        << chunk;
  }
}

}  // namespace
}  // namespace kindred::test
