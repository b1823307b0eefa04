#include <regex>
#include <sstream>

#include "helpers/testing.h"
#include "report/table.h"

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

TEST(TellTales, ARealWordIsNoMisspellingAndAYearOrARangeIsNoOddNumber) {
  std::vector<Document> documents = honest_essays(10);
  for (Document& document : documents) document.content += "They went through it, playing.";
  for (const unsigned seed : {1, 2})
    documents.push_back(
        {std::to_string(seed), "e.txt",
         essay(seed) + paragraph(1) + " Not in 1987 or 1348, though, paying for pages 1127-1164."});
  EXPECT_THAT(compare_documents(documents).pairs.at(0).tell_tales, IsEmpty());
}

TEST(TellTales, WithoutAClassANameMayBeTheObviousOne) {
  const std::string named = "int f() { int blorp = 1; return blorp; }\n";
  const Report report = compare_documents(
      {{"a", "a.c", named + program(1)}, {"b", "b.c", named + program(1, {.prefix = "w"})}});
  EXPECT_THAT(report.pairs.at(0).tell_tales, IsEmpty());
}

constexpr const char* kOddCode =
    "int go() { int blorp = 7919; return say(\"no data at all\", blorp); }\n";

/// c and d have `text` in a file of this name, beside a program.
std::vector<Document> two_others_with(const std::string& name, const std::string& text) {
  return {{"c", "c.c", program(2)}, {"c", name, text}, {"d", "d.c", program(3)}, {"d", name, text}};
}

TEST(TellTales, AnyFileOfAnotherStudentCanHoldOne) {
  ASSERT_THAT(tell_tales_of(kOddCode, kOddCode), SizeIs(3));
  const std::string words = "Blorp is 7919, or\nelse there is no data\nat all.";
  for (const auto& [name, text] : Entries{
           {"comment.c", "/* " + words + " */\n" + function(70)},
           {"string.py", "print('blorp 7919:\\nNo data at all today')\n"},
           {"notes.txt", paragraph(1) + words},
           {"output.txt", words},
           {"vendor/lib.c", "/* Copyright 2020 X. MIT licence. */\n" + std::string(kOddCode)}}) {
    EXPECT_THAT(tell_tales_of(kOddCode, kOddCode, two_others_with(name, text)), IsEmpty()) << name;
  }
}

TEST(TellTales, ALineThatIsLeftOutHoldsOneToo) {
  // A light edit of starter code is left out with it.
  const auto starter = [](const std::string& message) {
    return function(90) + "void warn() { say(\"" + message + "\"); }\n" + function(91);
  };
  EXPECT_THAT(tell_tales_of(kOddCode, kOddCode,
                            {{"", "starter.c", starter("todo"), Document::Role::base},
                             {"c", "c.c", starter("no data at all") + program(2)}}),
              Contains(AllOf(Field(&TellTale::kind, "string"), Field(&TellTale::holders, 3))));
}

TEST(TellTales, APartOfAWordIsNotThatWord) {
  EXPECT_THAT(tell_tales_of(kOddCode, kOddCode,
                            two_others_with("notes.txt", "Blorps 179190, no data at allotments.")),
              SizeIs(3));
}

TEST(TellTales, OneNamesItsFileIfASideHasSeveral) {
  const auto summary_with = [](std::vector<Document> more) {
    more.push_back({"a", "a.c", "// keep the kettle off the boil\n" + program(1)});
    more.push_back({"b", "b.c", "// keep the kettle off the boil\n" + program(1, {.prefix = "w"})});
    std::ostringstream out;
    report::write_summary(class_with(more), out);
    return std::regex_replace(out.str(), std::regex("\\s+"), " ");
  };
  EXPECT_THAT(summary_with({}), HasSubstr("off the boil\"."));
  EXPECT_THAT(summary_with({{"b", "more.c", function(70)}}),
              HasSubstr("off the boil\" in a.c and b.c."));
}

TEST(TellTales, ADocstringIsAComment) {
  const std::string code =
      "def f(xs):\n    \"\"\"Keep the kettle off the boil.\"\"\"\n"
      "    for x in xs:\n        if x > len(xs):\n            print(x, xs[0] + 1)\n";
  const Report report = compare_documents({{"a", "a.py", code}, {"b", "b.py", code + "f([])\n"}});
  EXPECT_THAT(report.pairs.at(0).tell_tales,
              ElementsAre(is_tell_tale("comment", "Keep the kettle off the boil")));
}

TEST(TellTales, ATaskThatWasPastedIntoACommentIsNone) {
  const std::string pasted = "// Task: write a function that\n// returns the longest warm run.\n";
  ASSERT_THAT(tell_tales_of(pasted, pasted), Not(IsEmpty()));
  EXPECT_THAT(
      tell_tales_of(pasted, pasted,
                    {{"", "task.txt", "Write a function that returns the\nlongest warm run.",
                      Document::Role::base}}),
      IsEmpty());
}

}  // namespace
}  // namespace kindred::test
