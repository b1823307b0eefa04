#include <unordered_map>

#include "helpers/testing.h"
#include "support/hash.h"

namespace kindred::test {
namespace {

Report essays_with(const std::vector<Document>& more, const Options& options = {}) {
  std::vector<Document> documents = honest_essays(10);
  documents.insert(documents.end(), more.begin(), more.end());
  return compare_documents(documents, options);
}

TEST(Essays, VerbatimAndRewordedPassagesAreBothReported) {
  for (const std::string& between : {std::string(), paragraph(7, 3) + "\n\n"}) {
    const Report report = essays_with(
        {{"a", "a.txt", essay(1) + paragraph(1) + "\n\n" + paragraph(2) + "\n\n" + essay(2)},
         {"b", "b.txt",
          essay(3) + paragraph(1) + "\n\n" + between + reworded(paragraph(2)) + "\n\n" +
              essay(4)}});
    ASSERT_THAT(report.pairs, SizeIs(1));
    const std::vector<Match>& matches = report.pairs[0].matches;
    ASSERT_THAT(matches, ElementsAre(Field(&Match::kind, MatchKind::exact),
                                     Field(&Match::kind, MatchKind::edited)));
    EXPECT_EQ(text_at(report.submissions[1], matches[0].right) + '.', paragraph(1));
    EXPECT_EQ(text_at(report.submissions[0], matches[1].left) + '.', paragraph(2));
    EXPECT_GT(matches[1].runs.size(), 3);
    for (const auto& run : matches[1].runs) {
      EXPECT_STRCASEEQ(replaced(text_at(report.submissions[0], run.left), ".", "").c_str(),
                       replaced(text_at(report.submissions[1], run.right), ".", "").c_str());
    }
  }
}

TEST(Essays, ASummaryIsOnePassage) {
  std::string summary;
  for (unsigned number = 0; number < 8; ++number) summary += paragraph(1000 + number, 1) + ' ';
  const Report report = essays_with(
      {{"a", "a.txt", essay(2) + summary + "\n\n" + essay(3)}, {"b", "b.txt", essay(1, 8)}});
  ASSERT_THAT(report.pairs.at(0).matches, SizeIs(1));
  EXPECT_EQ(text_at(report.submissions[0], report.pairs[0].matches[0].left) + ". ", summary);
}

TEST(Essays, SourcesComeInOrderWithNoTextCountedTwice) {
  const auto source = [](const char* id, const std::string& text) {
    return Document{id, "s.txt", text, Document::Role::source};
  };
  const std::string first = paragraph(1) + "\n\n";
  const Report report =
      essays_with({{"a", "a.txt", first + paragraph(2) + "\n\n" + essay(1, 2) + paragraph(3)},
                   source("most", first + paragraph(2)),
                   source("within", first + essay(5)),
                   source("other", paragraph(3))},
                  {.top = 1});
  const Submission& essay = report.submissions[0];
  ASSERT_THAT(essay.sources, SizeIs(2));
  EXPECT_EQ(report.submissions[essay.sources[0].submission].id, "most");
  EXPECT_EQ(report.submissions[essay.sources[1].submission].id, "other");
  EXPECT_NEAR(essay.matched_share, 0.6, 0.05);
  EXPECT_NEAR(essay.sources[0].value + essay.sources[1].value, essay.matched_share, 2e-4);
  EXPECT_EQ(report.pairs_cut, 2);
}

TEST(Essays, TheAssignmentsTextWeighsLittleOrNothing) {
  std::vector<Document> documents = honest_essays(30);
  for (Document& document : documents) document.content.insert(0, paragraph(1, 10) + "\n\n");
  EXPECT_LT(compare_documents(documents).pairs.at(0).score, 0.02);
  documents.push_back({"", "task.txt", paragraph(1, 10), Document::Role::base});
  EXPECT_THAT(compare_documents(documents).pairs, IsEmpty());
}

TEST(Essays, QuotesAndBibliographiesCanBeLeftOut) {
  const std::string ending = "As it says, “" + paragraph(1) + "”\n\nReferences\n\n" + paragraph(2);
  const std::vector<Document> documents{{"a", "a.txt", essay(1) + ending},
                                        {"b", "b.txt", essay(2) + ending}};
  EXPECT_THAT(compare_documents(documents, {.exclude_quotes = true}).pairs, SizeIs(1));
  const Report report =
      compare_documents(documents, {.exclude_quotes = true, .exclude_bibliography = true});
  EXPECT_THAT(report.pairs, IsEmpty());
  ASSERT_THAT(
      report.submissions[0].exclusions,
      ElementsAre(Field(&Exclusion::reason, "bibliography"), Field(&Exclusion::reason, "quote")));
  EXPECT_EQ(report.submissions[0].exclusions[1].tokens, std::ranges::count(paragraph(1), ' ') + 1);
}

TEST(Essays, ChineseIsMatchedByWords) {
  const std::string shared =
      "城市里的树木不仅可以在夏天提供阴凉，还能够减少雨水对下水道的压力，并且让附近的居民更愿意走出"
      "家门，和邻居们一起聊天、散步。";
  const Report report = compare_documents({{"a", "a.txt", "我小时候住在海边。" + shared},
                                           {"b", "b.txt", shared + "预算永远是个难题。"}});
  EXPECT_EQ(text_at(report.submissions[0], report.pairs.at(0).matches.at(0).left) + "。", shared);
}

TEST(Essays, AskingForAShortGuaranteeReportsShortRuns) {
  const std::vector<Document> documents{
      {"a", "a.txt", essay(1) + "one two three four five six " + essay(2)},
      {"b", "b.txt", essay(3) + "one two three four five six " + essay(4)}};
  EXPECT_THAT(compare_documents(documents).pairs, IsEmpty());
  EXPECT_THAT(
      text_at(compare_documents(documents, {.k = 4, .w = 3}).submissions[0],
              compare_documents(documents, {.k = 4, .w = 3}).pairs.at(0).matches.at(0).left),
      HasSubstr("one two three four five six"));
}

TEST(Essays, WordsWithEqualHashesAreNotEqual) {
  std::unordered_map<std::uint32_t, std::string> seen;
  std::string word;
  for (int number = 0; word.empty() || seen.try_emplace(hash32(word), word).second; ++number)
    word = "w" + std::to_string(number);
  const Report report = compare_documents(
      {{"a", "a.txt", paragraph(1) + ' ' + word + ' ' + paragraph(2)},
       {"b", "b.txt", paragraph(1) + ' ' + seen[hash32(word)] + ' ' + paragraph(2)}});
  ASSERT_THAT(report.pairs.at(0).matches, SizeIs(2));
  for (const Match& match : report.pairs[0].matches)
    EXPECT_THAT(text_at(report.submissions[0], match.left), Not(HasSubstr(word)));
}

}  // namespace
}  // namespace kindred::test
