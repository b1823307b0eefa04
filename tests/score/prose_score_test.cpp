#include <random>
#include <set>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

TEST(ProseScore, TheAssignmentsTextWeighsLittleOrNothing) {
  std::vector<Document> documents = honest_essays(30);
  for (Document& document : documents) document.content.insert(0, paragraph(1, 10) + "\n\n");
  EXPECT_LT(compare_documents(documents).pairs.at(0).score, 0.02);
  documents.push_back({"", "task.txt", paragraph(1, 10), Document::Role::base});
  EXPECT_THAT(compare_documents(documents).pairs, IsEmpty());
}

/// Essays that share paragraphs in several ways.
std::vector<Document> tangled_class(unsigned seed) {
  std::mt19937 random(seed);
  std::vector<Document> documents;
  for (unsigned number = 0; number < 14; ++number) {
    const std::string borrowed = paragraph(random() % 6, 2 + random() % 6) + ' ';
    documents.push_back(
        {"s" + std::to_string(number), "e.txt",
         essay_on_the_topic(random()) + (random() % 2 == 0 ? borrowed : spun(borrowed))});
  }
  return documents;
}

TEST(ProseScore, OnePastedParagraphLeadsHoweverLongTheEssays) {
  const Report report =
      essays_with({{"a", "a.txt", essay(1, 40) + paragraph(1) + "\n\n" + essay(2, 40)},
                   {"b", "b.txt", essay(3, 60) + paragraph(1)},
                   {"c", "c.txt", paragraph(2, 1) + paragraph(3, 2)},
                   {"d", "d.txt", paragraph(2, 1) + paragraph(4, 2)}});
  ASSERT_EQ(find_pair(report, "a", "b"), report.pairs.data());
  EXPECT_GT(report.pairs[0].score, 0.65);
  EXPECT_LT(report.pairs[0].left_coverage, 0.02);
  double points = 0;
  for (const ScorePart& part : report.pairs[0].parts) points += part.points;
  EXPECT_NEAR(points, report.pairs[0].score, 2e-4);
}

TEST(ProseScore, IdenticalTextsScoreOne) {
  for (unsigned seed = 0; seed < 12; ++seed) {
    std::vector<Document> documents = tangled_class(seed);
    const std::string text = seed % 2 == 0 ? documents[0].content : paragraph(50 + seed, seed);
    documents.push_back({"a", "a.txt", text});
    documents.push_back({"b", "b.md", text});
    EXPECT_EQ(find_pair(compare_documents(documents), "a", "b")->score, 1) << seed;
  }
}

TEST(ProseScore, NamesAndOrderChangeNothing) {
  const auto figures = [](const std::vector<Document>& documents) {
    std::multiset<std::tuple<double, bool, double, double>> all;
    for (const Pair& pair : compare_documents(documents).pairs)
      all.emplace(pair.score, pair.stands_out, pair.left_coverage + pair.right_coverage,
                  pair.unusualness.value());
    return all;
  };
  for (unsigned seed = 0; seed < 8; ++seed) {
    std::vector<Document> documents = tangled_class(seed);
    const auto expected = figures(documents);
    ASSERT_GT(expected.size(), 5);
    std::shuffle(documents.begin(), documents.end(), std::mt19937(seed));
    for (std::size_t at = 0; at < documents.size(); ++at)
      documents[at].submission = std::to_string(at);
    EXPECT_EQ(figures(documents), expected) << seed;
  }
}

TEST(ProseScore, TopZeroEqualsBruteForce) {
  for (unsigned seed = 0; seed < 2; ++seed) {
    std::vector<Document> documents = honest_essays(70);
    std::ranges::copy(tangled_class(seed), std::back_inserter(documents));
    Options every_pair{.top = 0};
    every_pair.pairs.emplace();
    for (const Document& a : documents) {
      for (const Document& b : documents)
        every_pair.pairs->emplace_back(a.submission, b.submission);
    }
    const Report all = compare_documents(documents, {.top = 0});
    Report brute = compare_documents(documents, every_pair);
    brute.settings = all.settings;
    EXPECT_TRUE(all.pairs_cut_is_exact);
    EXPECT_GT(all.pairs.size(), 5);
    EXPECT_TRUE(json_of(all) == json_of(brute)) << seed;
  }
}

TEST(ProseScore, WhatIsTypicalIsNotMeasuredOnPairsOfSources) {
  std::vector<Document> documents{{"a", "a.txt", essay(1)}};
  for (unsigned number = 0; number < 12; ++number)
    documents.push_back(
        {std::to_string(number), "s.txt", essay(2) + paragraph(number), Document::Role::source});
  EXPECT_EQ(compare_documents(documents).typical_score, 0);
}

}  // namespace
}  // namespace kindred::test
