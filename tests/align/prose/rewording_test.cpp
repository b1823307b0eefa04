#include "align/prose/rewording.h"

#include "helpers/testing.h"
#include "report/why.h"
#include "tokenize/prose/english.h"
#include "tokenize/prose/words.h"

namespace kindred::test {
namespace {

std::string sample(const std::string& name) {
  return read_file(KINDRED_ROOT "/tests/recorded/rewritten-essay/class/" + name);
}
std::string original() { return sample("original.txt"); }
std::string rewrite() { return sample("rewrite.txt"); }
std::string on_the_same_topic() { return sample("same-topic.txt"); }

Report with_original(const std::string& other, unsigned honest = 3) {
  return essays_with({{"a", ".txt", original()}, {"b", ".txt", other}}, {}, honest);
}

TEST(Rewording, IsALeadAndNoCase) {
  for (const unsigned honest : {0, 3, 60}) {
    const Report report = with_original(rewrite(), honest);
    EXPECT_THAT(report.cases, IsEmpty());
    ASSERT_THAT(report.leads, ElementsAre(Field(&Lead::kind, "reworded"))) << honest;
    const Pair& pair = report.leads[0].links.at(0);
    EXPECT_FALSE(pair.stands_out);
    EXPECT_GE(pair.rewording, report.rewording_for_a_lead);
    EXPECT_THAT(report::why(report, report.leads[0]), HasSubstr("the likeness is an estimate"));
  }
}

TEST(Rewording, PutsSentenceBesideSentence) {
  const Report report = with_original(rewrite());
  std::map<std::string, std::string> answers;
  for (const Match& match : report.leads.at(0).links.at(0).matches) {
    if (!match.is_reworded) continue;
    answers[text_at(submission_of(report, "a"), match.left)] =
        text_at(submission_of(report, "b"), match.right);
  }
  EXPECT_GE(answers.size(), 10);
  EXPECT_EQ(answers["The council could learn from her patience"],
            "Officials might take a lesson from such patience");
}

TEST(Rewording, BearsAddedAndDroppedSentences) {
  std::string text = rewrite();
  const std::size_t dropped = text.find("Certain residents");
  text.erase(dropped, text.find("A single oak") - dropped);
  EXPECT_THAT(with_original(paragraph(7, 3) + ' ' + text + ' ' + paragraph(8, 2)).leads, SizeIs(1));
}

TEST(Rewording, IsFoundAgainstASourceThatHasMuchElse) {
  const Sandbox sandbox(
      {{"class/a.txt", rewrite()}, {"web/page.txt", essay(1) + original() + "\n\n" + essay(2)}});
  const Report report = compare({"class"}, {.against = {"web"}});
  EXPECT_THAT(report.leads, ElementsAre(Field(&Lead::kind, "reworded")));
}

TEST(Rewording, AnHonestEssayOnTheTopicIsNoneThoughNobodyElseWritesOnIt) {
  for (const unsigned honest : {0, 3, 200})
    EXPECT_THAT(with_original(on_the_same_topic(), honest).leads, IsEmpty()) << honest;
}

TEST(Rewording, TheBarRisesWithThePairsOfTheClass) {
  EXPECT_EQ(align::rewording_bar(2), 5);
  EXPECT_EQ(align::rewording_bar(30), 12);
  EXPECT_EQ(align::rewording_bar(300), 17);
}

TEST(Rewording, SharedVocabularyRaisesTheScore) {
  const std::string both = paragraph(7, 2);
  const auto pair_with = [&](const std::string& text) {
    const Report report = essays_with(
        {{"a", ".txt", original() + "\n\n" + both}, {"b", ".txt", text + "\n\n" + both}});
    return *find_pair(report, "a", "b");
  };
  const Pair near = pair_with(on_the_same_topic());
  const Pair far = pair_with(paragraph(8, 12));
  EXPECT_EQ(near.parts.back().name, "vocabulary");
  EXPECT_GT(near.parts.back().points, 1.5 * far.parts.back().points);
}

TEST(English, HasSynonymsAndKnowsItsWords) {
  EXPECT_THAT(tokenize::synonyms_of(tokenize::stem_of("buy")),
              Contains(tokenize::stem_of("purchase")));
  EXPECT_EQ(tokenize::plainest_synonym_of(tokenize::stem_of("purchase")), tokenize::stem_of("buy"));
  for (const char* word : {"paying", "studies", "went", "aardvark", "zygote"})
    EXPECT_TRUE(tokenize::is_english_word(word)) << word;
  for (const char* word : {"recieve", "becuase", "zzz"})
    EXPECT_FALSE(tokenize::is_english_word(word)) << word;
}

}  // namespace
}  // namespace kindred::test
