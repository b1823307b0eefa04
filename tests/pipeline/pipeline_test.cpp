#include "helpers/testing.h"
#include "pipeline/driver.h"
#include "tokenize/tokenized.h"

namespace kindred::test {
namespace {

std::vector<Document> mixed_class() {
  std::vector<Document> documents = honest_programs(100);
  for (unsigned number = 0; number < 20; ++number) {
    const std::string id = "mixed" + std::to_string(number);
    documents.push_back(
        {id, "a.c", program(1000 + number % 7, {.prefix = id, .dead_code = number % 2 == 0})});
    documents.push_back({id, "b.txt", essay(number, 2) + reworded(paragraph(number % 5))});
  }
  return documents;
}

Hashes symbols_at(const Submission& submission, const Location& where) {
  const File file{.language = submission.files[where.file].language,
                  .text = text_at(submission, where)};
  const tokenize::Tokenized work = tokenize::tokenize({&file, 1});
  return file.language == "prose" ? work.prose.symbols : work.code.symbols;
}

TEST(Pipeline, GivesTheSameBytesOnAnyNumberOfThreads) {
  const std::string expected = json_of(compare_documents(mixed_class(), {.threads = 1}));
  for (const unsigned threads : {2, 3, 16})
    EXPECT_TRUE(json_of(compare_documents(mixed_class(), {.threads = threads})) == expected)
        << threads;
}

TEST(Pipeline, ReportsNoFalseMatchWithATinyHash) {
  const Report report = pipeline::run_job({}, mixed_class(), {}, 0xE);
  EXPECT_GT(report.statistics.rejected_hash_hits, 10'000);
  std::size_t checked = 0;
  for (const Pair& pair : report.pairs) {
    for (const Match& match : pair.matches) {
      for (const auto& [left, right] :
           match.runs.empty() ? std::vector<kindred::Run>{{match.left, match.right}} : match.runs) {
        ASSERT_EQ(symbols_at(report.submissions[pair.left], left),
                  symbols_at(report.submissions[pair.right], right));
        ++checked;
      }
    }
  }
  EXPECT_GT(checked, 500);
}

TEST(Pipeline, NoTextIsInTwoMatchesOfAPair) {
  Report report = compare_documents(mixed_class());
  ASSERT_GT(
      std::ranges::count_if(report.pairs, [](const Pair& pair) { return pair.matches.size() > 2; }),
      10);
  for (Pair& pair : report.pairs) {
    for (const auto side : {&Match::left, &Match::right}) {
      std::ranges::sort(pair.matches, {}, [&](const Match& match) {
        return std::pair((match.*side).file, (match.*side).start);
      });
      const auto overlap = [&](const Match& a, const Match& b) {
        return (a.*side).file == (b.*side).file && (a.*side).end > (b.*side).start;
      };
      EXPECT_EQ(std::ranges::adjacent_find(pair.matches, overlap), pair.matches.end());
    }
  }
}

TEST(Pipeline, ASmallClassCountsItsCutPairsExactlyWhateverTheLengthOfTheReport) {
  std::vector<Document> documents = honest_programs(40);
  // They score by their comment, and have no passage.
  documents.push_back({"a", "a.c", "// the same odd words in both\nint x;"});
  documents.push_back({"b", "b.c", "// the same odd words in both\nvoid f() {}"});
  const Report all = compare_documents(documents, {.top = 0});
  const Report usual = compare_documents(documents);
  const Report brief = compare_documents(documents, {.top = 1});
  EXPECT_EQ(find_pair(all, "a", "b"), nullptr);
  EXPECT_TRUE(usual.pairs_cut_is_exact);
  EXPECT_GT(usual.pairs_cut, 0);
  EXPECT_EQ(usual.pairs_cut + usual.pairs.size(), all.pairs.size());
  for (std::size_t at = 0; at < usual.submissions.size(); ++at)
    EXPECT_EQ(brief.submissions[at].matched_share, usual.submissions[at].matched_share);
}

TEST(Pipeline, OptionsThatChoosePairsChangeNoScore) {
  const std::vector<Document> documents = honest_programs(12);
  const Report all = compare_documents(documents, {.top = 0});
  const Pair& third = all.pairs.at(2);
  const Report top = compare_documents(documents, {.top = 3, .matches = false});
  EXPECT_EQ(top.pairs.at(2).score, third.score);
  EXPECT_EQ(top.pairs[2].left_coverage, third.left_coverage);
  EXPECT_THAT(top.pairs[2].matches, IsEmpty());
  EXPECT_EQ(top.pairs_cut, all.pairs.size() - 3);
  EXPECT_TRUE(top.pairs_cut_is_exact);
  EXPECT_THAT(compare_documents(documents, {.min_score = third.score}).pairs, SizeIs(3));
  const Options listed{
      .pairs = {{{all.submissions[third.right].id, all.submissions[third.left].id}}}};
  EXPECT_THAT(compare_documents(documents, listed).pairs,
              ElementsAre(Field(&Pair::score, third.score)));
}

TEST(Pipeline, SourcesAreNeverComparedWithEachOther) {
  const Report report = compare_documents({{"a", "a.c", program(1)},
                                           {"x", "x.c", program(1), Document::Role::source},
                                           {"y", "y.c", program(1), Document::Role::source}});
  EXPECT_THAT(report.pairs, ElementsAre(Field(&Pair::left, 0), Field(&Pair::left, 0)));
}

TEST(Pipeline, FindsWhatWasPlantedInTheCorpus) {
  const Report programs =
      compare({corpus("programs")}, {.base = {corpus("starter")}, .min_score = 0.2});
  EXPECT_THAT(programs.groups, ElementsAre(Field(&Group::members, ElementsAre(0, 1, 3))));
  EXPECT_THAT(programs.pairs, SizeIs(3));
  const Report essays = compare(
      {corpus("essays")},
      {.against = {corpus("sources")}, .base = {corpus("starter")}, .exclude_quotes = true});
  EXPECT_THAT(essays.pairs, SizeIs(2));
  EXPECT_NE(find_pair(essays, corpus("essays/s11.txt"), corpus("essays/s12.txt")), nullptr);
  EXPECT_NE(find_pair(essays, corpus("essays/s14.txt"), corpus("sources/urban-canopy.txt")),
            nullptr);
}

}  // namespace
}  // namespace kindred::test
