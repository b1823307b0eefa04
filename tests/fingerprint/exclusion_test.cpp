#include "fingerprint/fingerprinted.h"
#include "helpers/testing.h"

namespace kindred::test {
namespace {

TEST(Exclusions, BaseMaterialIsNeitherEvidenceNorCounted) {
  const std::string starter = function(90) + function(91);
  const std::string edited =
      replaced(function(90), "return", "return 1 +") + function(91, {.prefix = "w"});
  const Report report = compare_documents({{"a", "a.c", starter + "go();\n" + function(1)},
                                           {"b", "b.c", edited + "go();\n" + function(1)},
                                           {"c", "c.c", edited + "go();\n"},
                                           {"", "starter.c", starter, Document::Role::base},
                                           {"", "short.c", "go();", Document::Role::base}});
  ASSERT_THAT(report.pairs, SizeIs(1));
  EXPECT_EQ(report.pairs[0].score, 1);
  EXPECT_EQ(report.pairs[0].right_coverage, 1);
  ASSERT_THAT(report.pairs[0].matches, SizeIs(1));
  EXPECT_EQ(text_at(report.submissions[1], report.pairs[0].matches[0].right) + "\n\n", function(1));
  EXPECT_EQ(report.submissions[2].tokens, 0);
}

TEST(Exclusions, QuotesAndBibliographiesCanBeLeftOut) {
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

TEST(Exclusions, AShortLineOfTheStarterCodeIsLeftOutWhereverItStands) {
  const Report report = compare_documents(
      {{"a", "a.c", "x = y[1] * z[2];\nint limit = 40;\nx = y[3] * z[4];\n"},
       {"b", "b.c", "x = y[1] * z[2];\nx = y[3] * z[4];\n"},
       {"", "starter.c", function(90) + "int limit = 40;\n" + function(91), Document::Role::base}});
  EXPECT_EQ(report.submissions[0].tokens, report.submissions[1].tokens);
}

TEST(Exclusions, TheTaskIsClearedFromCommentsHoweverItIsWrapped) {
  struct Pasted {
    std::string task;
    std::string language;
    std::string program;  ///< Its comments have one word of their own.
  };
  for (const auto& [task, language, program] : std::vector<Pasted>{
           {"Don’t sort the list, and\nprint it.", "c",
            "/* mine */ int x; // Don't sort\n// the list, and print\n// it."},
           {"Return the longest run.", "python",
            "def f():\n  \"\"\"Return the\n  longest run.\"\"\"\n  return 1 # mine"},
           {"Return the longest warm run.", "vb",
            "x = 1 ' mine\nREM Return the\nREM longest warm\nREM run."},
           {"Напишите функцию «сумма» для списка.", "c",
            "// напишите функцию\n// \"сумма\" для списка\nint x; // mine"},
           {"编写一个函数，返回最长的连续天数。", "c",
            "// 编写一个函\n// 数,返回最长的连\n// 续天数\nint x; // mine"}}) {
    const std::vector<File> base{{.language = "prose", .text = task}};
    const std::vector<File> files{{.language = language, .text = program}};
    fingerprint::ExclusionRules rules;
    rules.base.add(tokenize::tokenize(base));
    EXPECT_THAT(fingerprint::fingerprint_files(files, {}, rules).code.comment_words, SizeIs(1))
        << task;
  }
}

}  // namespace
}  // namespace kindred::test
