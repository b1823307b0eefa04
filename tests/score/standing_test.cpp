#include <random>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

std::ptrdiff_t standing_out(const Report& report) {
  return std::ranges::count(report.pairs, true, &Pair::stands_out);
}

TEST(StandingEssays, AParagraphDoesAndASentenceDoesNot) {
  const Report report = essays_with({{"a", "a.txt", essay(1) + paragraph(1)},
                                     {"b", "b.txt", essay(2) + reworded(paragraph(1))},
                                     {"c", "c.txt", essay(3) + paragraph(2, 1)},
                                     {"d", "d.txt", essay(4) + paragraph(2, 1)}});
  EXPECT_TRUE(find_pair(report, "a", "b")->stands_out);
  EXPECT_GE(find_pair(report, "a", "b")->evidence, report.evidence_to_stand_out);
  EXPECT_FALSE(find_pair(report, "c", "d")->stands_out);
}

TEST(StandingEssays, TwoAloneNeedNoMore) {
  const auto stands_out = [](const std::string& shared) {
    return compare_documents({{"a", "a.txt", essay(1) + shared}, {"b", "b.txt", essay(2) + shared}})
        .pairs.at(0)
        .stands_out;
  };
  EXPECT_FALSE(stands_out(paragraph(1, 1)));
  EXPECT_TRUE(stands_out(paragraph(1, 3)));
}

TEST(StandingEssays, WhatBothPutInQuotationMarksCountsForLittle) {
  const auto stands_out = [](const std::string& shared) {
    return essays_with({{"a", "a.txt", essay(1) + shared}, {"b", "b.txt", essay(2) + shared}})
        .pairs.at(0)
        .stands_out;
  };
  EXPECT_TRUE(stands_out(" As it says, " + paragraph(1, 2)));
  EXPECT_FALSE(stands_out(" As it says, \"" + paragraph(1, 2) + '"'));
}

TEST(StandingEssays, OwnWordsBetweenTwoCopiedPiecesAreNoRewording) {
  const std::string own = paragraph(3, 7);
  const Report report =
      essays_with({{"a", "a.txt", paragraph(1, 3) + "\n\n" + own + "\n\n" + paragraph(2, 3)},
                   {"b", "b.txt", paragraph(1, 3) + ' ' + paragraph(2, 3) + ' ' + essay(5)}});
  const Pair& pair = *find_pair(report, "a", "b");
  EXPECT_THAT(pair.matches, SizeIs(2));
  EXPECT_NEAR(pair.left_coverage, pair.left_verified, 0.02);
  EXPECT_LT(pair.left_coverage, 0.6);
}

TEST(StandingEssays, ARetellingThatSkipsMuchIsOnePassage) {
  const auto loosely = [](unsigned seed) { return reworded(reworded(paragraph(seed, 6))); };
  const Report report =
      essays_with({{"a", "a.txt", paragraph(1, 6) + ' ' + paragraph(3, 3) + ' ' + paragraph(2, 6)},
                   {"b", "b.txt", loosely(1) + ' ' + loosely(2)}});
  EXPECT_THAT(find_pair(report, "a", "b")->matches, SizeIs(1));
}

TEST(StandingEssays, APatchworkIsACaseAroundItsWriter) {
  std::vector<Document> documents = honest_essays(20);
  std::string patchwork;
  for (unsigned at = 0; at < 12; ++at) {
    const std::string sentence = paragraph(at, 1);
    documents[at].content += ' ' + sentence;
    patchwork += sentence + ' ';
  }
  documents.push_back({"a", "a.txt", patchwork});
  const Report report = compare_documents(documents);
  ASSERT_THAT(report.cases, SizeIs(1));
  EXPECT_EQ(report.submissions[report.cases[0].centre.value_or(1)].id, "a");
  EXPECT_THAT(report.cases[0].links, Contains(Field(&Pair::stands_out_in_sum, true)));
}

TEST(StandingEssays, ThePromptIsListedOnceAndJoinsNobody) {
  std::vector<Document> documents = honest_essays(100);
  for (std::size_t at = 0; at < 45; ++at) documents[at].content.insert(0, paragraph(1, 8) + "\n\n");
  // Two who wrote little beside it are no ring.
  for (const unsigned seed : {2, 3})
    documents.push_back(
        {std::to_string(seed), "e.txt", paragraph(1, 8) + ' ' + paragraph(seed, 2)});
  const Report report = compare_documents(documents);
  EXPECT_EQ(standing_out(report), 0);
  EXPECT_THAT(report.groups, IsEmpty());
  ASSERT_THAT(report.common_passages, SizeIs(1));
  EXPECT_EQ(report.common_passages[0].holders, 47);
  EXPECT_THAT(report.common_passages[0].text + '.', HasSubstr(paragraph(1, 8)));
}

TEST(StandingEssays, ARingThatSharesMostOfAnEssayDoes) {
  for (const unsigned members : {3, 8, 40}) {
    std::vector<Document> ring;
    for (unsigned member = 0; member < members; ++member)
      ring.push_back({"ring" + std::to_string(member), "e.txt", essay(1, 3) + paragraph(member)});
    const Report report = essays_with(ring, {.top = 0}, 60);
    EXPECT_EQ(standing_out(report), members * (members - 1) / 2);
    EXPECT_THAT(report.common_passages, IsEmpty());
  }
}

TEST(StandingEssays, DoesNotDependOnTheOptionsThatChoosePairs) {
  const std::vector<Document> two{{"a", "a.txt", essay(1) + paragraph(1)},
                                  {"b", "b.txt", essay(2) + paragraph(1)}};
  const Report all = essays_with(two, {.top = 0}, 100);
  for (const Options& options :
       {Options{.top = 1, .matches = false}, Options{.pairs = {{{"a", "b"}}}}}) {
    const Report report = essays_with(two, options, 100);
    EXPECT_TRUE(report.pairs.at(0).stands_out);
    EXPECT_EQ(report.evidence_to_stand_out, all.evidence_to_stand_out);
  }
}

TEST(StandingPrograms, ACopyDoesAndHonestWorkDoesNot) {
  for (const unsigned honest : {0, 4, 20, 150}) {
    const Report report = class_with({{"a", "a.c", program(1)},
                                      {"b", "b.c", program(1, {.prefix = "w"})},
                                      {"c", "c.c", program(2)}},
                                     {}, honest);
    EXPECT_TRUE(find_pair(report, "a", "b")->stands_out) << honest;
    EXPECT_EQ(standing_out(report), 1) << honest;
  }
}

TEST(StandingPrograms, HonestAnswersToAShortExerciseDoNotThoughTheyScoreHigh) {
  std::mt19937 random(1);
  const auto one_of = [&](std::vector<std::string> choices) {
    return choices[random() % choices.size()];
  };
  std::vector<Document> documents;
  for (unsigned number = 0; number < 150; ++number) {
    std::string text = "int main() { " + one_of({"int", "long"}) + " n, sum = 0; " +
                       one_of({"printf(\"Number: \"); ", "puts(\"Enter a number\"); ", ""}) +
                       "scanf(\"%d\", &n); " +
                       one_of({"while (n > 0) { sum += n % 10; n /= 10; } ",
                               "do { sum = n % 10 + sum; n = n / 10; } while (n); ",
                               "while (n != 0) { int d = n % 10; sum += d; n /= 10; } "}) +
                       one_of({"if (sum % 3 == 0) puts(\"yes\"); else puts(\"no\"); ",
                               "puts(sum % 3 ? \"no\" : \"yes\"); "}) +
                       "return 0; }";
    documents.push_back(
        {std::to_string(number), "a.c", replaced(text, "sum", "sum" + std::to_string(number))});
  }
  const Report report = compare_documents(documents);
  EXPECT_GT(report.pairs.at(200).score, 0.5);
  EXPECT_EQ(standing_out(report), 0);
}

TEST(StandingPrograms, ARingOfFortyInTwoHundredDoes) {
  std::vector<Document> ring;
  for (unsigned member = 0; member < 40; ++member)
    ring.push_back({"ring" + std::to_string(member), "x.c",
                    program(1, {.prefix = "m" + std::to_string(member) + '_'})});
  EXPECT_EQ(standing_out(class_with(ring, {.top = 0, .min_score = 0.2, .matches = false}, 160)),
            40 * 39 / 2);
}

TEST(StandingPrograms, OneCopiedFileDoesWhateverElseWasHandedIn) {
  std::vector<Document> documents;
  for (unsigned student = 0; student < 30; ++student) {
    for (unsigned file = 0; file < 6; ++file)
      documents.push_back({"s" + std::to_string(student), std::to_string(file) + ".c",
                           program(100 + 6 * student + file)});
  }
  documents.push_back({"s1", "mine.c", program(1, {}, 2)});
  documents.push_back({"s2", "borrowed.c", program(1, {.prefix = "w"}, 2)});
  const Report report = compare_documents(documents);
  const Pair& pair = report.pairs.at(0);
  ASSERT_EQ(&pair, find_pair(report, "s1", "s2"));
  EXPECT_EQ(standing_out(report), 1);
  EXPECT_TRUE(pair.stands_out && pair.rare_passage);
  ASSERT_THAT(pair.files, SizeIs(1));
  EXPECT_GT(pair.files[0].score, 0.9);
  EXPECT_EQ(report.submissions[pair.left].files[pair.files[0].left].path, "mine.c");
  EXPECT_EQ(report.submissions[pair.right].files[pair.files[0].right].path, "borrowed.c");
}

}  // namespace
}  // namespace kindred::test
