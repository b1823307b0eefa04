#include "helpers/testing.h"

namespace kindred::test {
namespace {

auto is_tell_tale(const std::string& kind, const std::string& text) {
  return AllOf(Field(&TellTale::kind, kind), Field(&TellTale::text, text),
               Field(&TellTale::holders, 2));
}

std::vector<TellTale> tell_tales_of(const std::string& left, const std::string& right,
                                    const std::vector<Document>& more = {}) {
  std::vector<Document> documents{{"a", "a.c", left + program(1)},
                                  {"b", "b.c", right + program(1, {.prefix = "w"})}};
  documents.insert(documents.end(), more.begin(), more.end());
  const Report report = class_with(documents);
  const Pair& pair = *find_pair(report, "a", "b");
  for (const TellTale& tell_tale : pair.tell_tales) {
    EXPECT_EQ(text_at(report.submissions[pair.left], tell_tale.left), tell_tale.text);
    EXPECT_STRCASEEQ(text_at(report.submissions[pair.right], tell_tale.right).c_str(),
                     tell_tale.text.c_str());
  }
  return pair.tell_tales;
}

TEST(TellTales, WhatIsLeftOfAnEditedCommentIsOne) {
  EXPECT_THAT(tell_tales_of("/* ünï: sort a copy so the orginal order is kept */\n",
                            "// Copy so the orginal order is kept!\n"),
              ElementsAre(is_tell_tale("comment", "copy so the orginal order is kept")));
}

TEST(TellTales, SoAreAStringANumberANameAndDeadCode) {
  const std::string odd =
      "int go() { int blorp = 7919; if (0) { beep(2, 3); } return say(\"no data at all!!\", "
      "blorp); }\n";
  EXPECT_THAT(
      tell_tales_of(odd, odd),
      AllOf(Contains(Field(&TellTale::kind, "dead-code")),
            Contains(is_tell_tale("string", "\"no data at all!!\"")),
            Contains(is_tell_tale("number", "7919")), Contains(is_tell_tale("name", "blorp"))));
}

TEST(TellTales, NoneComesFromTheBaseOrIsCommon) {
  const std::string comment = "// fill in the missing part here\n";
  const std::string use = "int f() { int quota = 7919; return quota; }\n";
  EXPECT_THAT(tell_tales_of(comment + use, comment + use,
                            {{"", "starter.c", comment + "int g(int quota) { return 7919; }",
                              Document::Role::base}}),
              IsEmpty());
  EXPECT_THAT(
      tell_tales_of(comment, comment,
                    {{"c", "c.c", comment + program(2)}, {"d", "d.c", comment + program(3)}}),
      IsEmpty());
}

TEST(TellTales, AMisspellingIsAWordThatTheClassSpellsOtherwise) {
  std::vector<Document> documents = honest_essays(10);
  for (Document& document : documents) document.content += "They receive it.";
  for (const unsigned seed : {1, 2})
    documents.push_back(
        {std::to_string(seed), "e.txt", essay(seed) + paragraph(1) + " We recieve lanterns."});
  EXPECT_THAT(compare_documents(documents).pairs.at(0).tell_tales,
              Contains(is_tell_tale("spelling", "recieve")));
  EXPECT_THAT(compare_documents(documents).pairs.at(0).tell_tales,
              Not(Contains(Field(&TellTale::text, "lanterns"))));
}

TEST(TellTales, AFunctionWordIsNoMisspellingAndAYearIsNoOddNumber) {
  std::vector<Document> documents = honest_essays(10);
  for (Document& document : documents) document.content += "They went through it.";
  for (const unsigned seed : {1, 2})
    documents.push_back(
        {std::to_string(seed), "e.txt", essay(seed) + paragraph(1) + " Not in 1987, though."});
  EXPECT_THAT(compare_documents(documents).pairs.at(0).tell_tales,
              Not(Contains(Field(&TellTale::text, ::testing::AnyOf("though", "1987")))));
}

TEST(TellTales, WithoutAClassANameMayBeTheObviousOne) {
  const std::string named = "int f() { int blorp = 1; return blorp; }\n";
  const Report report = compare_documents(
      {{"a", "a.c", named + program(1)}, {"b", "b.c", named + program(1, {.prefix = "w"})}});
  EXPECT_THAT(report.pairs.at(0).tell_tales, IsEmpty());
}

}  // namespace
}  // namespace kindred::test
