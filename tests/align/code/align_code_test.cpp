#include <unordered_map>

#include "helpers/testing.h"
#include "tokenize/code/symbol.h"

namespace kindred::test {
namespace {

TEST(AlignCode, MatchesSayWhatDiffersAndWhere) {
  const std::string edited = replaced(function(3), "  return", "  log(\"é\");\n  return");
  const Report report =
      compare_documents({{"a", "a.c", "// ünï\n" + function(1) + function(2) + function(3)},
                         {"b", "b.c", edited + function(2, {.prefix = "w"}) + function(1)}});
  const std::vector<Match>& matches = report.pairs.at(0).matches;
  ASSERT_THAT(matches, ElementsAre(Field(&Match::kind, MatchKind::exact),
                                   Field(&Match::kind, MatchKind::renamed),
                                   Field(&Match::kind, MatchKind::edited)));
  EXPECT_EQ(text_at(report.submissions[0], matches[0].left) + "\n\n", function(1));
  EXPECT_EQ(text_at(report.submissions[1], matches[2].right) + "\n\n", edited);
  EXPECT_EQ(matches[0].left.start_line, 2);
  EXPECT_EQ(matches[0].left.end_line, std::ranges::count(function(1), '\n'));
  EXPECT_THAT(matches[2].runs, SizeIs(2));
}

TEST(AlignCode, AnAliasMatchesWhatItStandsForButNotExactly) {
  const std::string aliased = replaced(replaced(function(1), "return", "GIVE"), ";", " END");
  const Report report = compare_documents(
      {{"a", "a.c", function(1)}, {"b", "b.c", "#define GIVE return\n#define END ;\n" + aliased}});
  ASSERT_THAT(report.pairs.at(0).matches, ElementsAre(Field(&Match::kind, MatchKind::renamed)));
  EXPECT_EQ(text_at(report.submissions[1], report.pairs[0].matches[0].right) + "\n\n", aliased);
}

TEST(AlignCode, InstructionsWithEqualSymbolsAreNotEqual) {
  std::unordered_map<std::uint32_t, std::string> seen;
  const auto term = [](std::string_view word) {
    return tokenize::make_symbol(tokenize::TokenKind::term, word);
  };
  std::string word;
  for (int number = 0; word.empty() || seen.try_emplace(term(word), word).second; ++number)
    word = "op" + std::to_string(number);
  const std::string around = repeated("\nadd a, b, 1\n", 4);
  const Report report = compare_documents(
      {{"a", "a.s", around + word + around}, {"b", "b.s", around + seen[term(word)] + around}});
  EXPECT_THAT(report.pairs.at(0).matches, SizeIs(2));
  EXPECT_LT(report.pairs[0].left_coverage, 1);
}

}  // namespace
}  // namespace kindred::test
