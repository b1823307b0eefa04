#include "helpers/testing.h"

namespace kindred::test {
namespace {

TEST(CodeScore, NoDisguiseHidesACopy) {
  const Style& everything = every_disguise();
  const std::vector<std::pair<std::string, std::vector<std::string>>> copies{
      {"renamed", {program(1, {.prefix = "other"})}},
      {"laid out anew", {replaced(replaced(program(1), ";\n", "; // step\n\n"), " ", "\t")}},
      {"other numbers", {program(1, {.other_literals = true})}},
      {"reordered", {function(13) + function(11) + function(10) + function(12)}},
      {"split into files", {function(13) + function(11), function(10), function(12)}},
      {"padded with dead code", {program(1, {.dead_code = true})}},
      {"other loops", {program(1, {.while_loops = true, .long_steps = true, .braces = false})}},
      {"buried", {program(2, {}, 9) + program(1) + program(3, {}, 9)}},
      {"all at once",
       {function(12, everything) + function(10, everything),
        function(13, everything) + function(11, everything)}}};
  for (const auto& [disguise, files] : copies) {
    std::vector<Document> documents{{"original", "a.c", program(1)}};
    for (const std::string& text : files)
      documents.push_back({"copy", std::to_string(documents.size()) + ".c", text});
    const Report report = class_with(documents);
    SCOPED_TRACE(disguise);
    ASSERT_EQ(find_pair(report, "original", "copy"), report.pairs.data());
    EXPECT_GT(report.pairs[0].score, std::max(0.4, 3 * report.pairs[1].score));
    EXPECT_GT(report.pairs[0].right_coverage, 0.8);
    EXPECT_GT(report.pairs[0].unusualness, 10);
  }
}

TEST(CodeScore, JunkCostsACopyNothingAndOtherPaddingLittle) {
  const auto score = [](const std::string& copy) {
    const Report report = class_with({{"a", "a.c", program(1)}, {"b", "b.c", copy}});
    return find_pair(report, "a", "b")->score;
  };
  const std::string renamed = program(1, {.prefix = "w"});
  for (const char* junk :
       {";\nif (0) { spare(); }\n", ";\nputs(\"here\");\n", ";\n#if 0\nint a;\n#endif\n"})
    EXPECT_NEAR(score(replaced(renamed, ";\n", junk)), score(renamed), 0.03) << junk;
  EXPECT_GT(score(replaced(renamed, ";\n", ";\nrest();\n")), 0.45);
}

TEST(CodeScore, IdenticalProgramsScoreOneThoughAllIsJunk) {
  const std::string text = "#if 0\n" + program(1) + "#endif\n";
  EXPECT_EQ(compare_documents({{"a", "a.c", text}, {"b", "b.c", text}}).pairs.at(0).score, 1);
}

TEST(CodeScore, ThreeViewsAndThePassageAddUpAndCommentsAddNothing) {
  const std::string comment =
      "// this is teh only way that i could get the loop to stop, dont ask me why\n";
  const auto top_pair = [&](const std::string& second) {
    return class_with({{"a", "a.c", comment + program(1)},
                       {"b", "b.c", second + program(1, {.prefix = "w"})}})
        .pairs.at(0);
  };
  const Pair pair = top_pair(comment);
  double points = 0;
  std::vector<std::string> names;
  for (const ScorePart& part : pair.parts) {
    points += part.points;
    names.push_back(part.name);
  }
  EXPECT_THAT(names, ElementsAre("structure", "literals", "names", "passage"));
  EXPECT_NEAR(points, pair.score, 5e-4);
  EXPECT_EQ(pair.score, top_pair("").score);
  EXPECT_THAT(pair.tell_tales, Contains(Field(&TellTale::kind, "comment")));
}

TEST(CodeScore, StarterCodeAndStubsDoNotLeadEvenWithoutABase) {
  std::vector<Document> documents = honest_programs(30);
  documents.push_back({"copy", "x.c", program(1000, {.prefix = "w"})});
  for (const char* id : {"untouched1", "untouched2"}) documents.push_back({id, "x.c", ""});
  for (Document& document : documents) document.content.insert(0, program(9, {}, 6));
  for (const char* id : {"stub1", "stub2"})
    documents.push_back({id, "x.c", "int main() { puts(\"todo\"); return 0; }"});
  const Report report = compare_documents(documents, {.top = 0});
  EXPECT_EQ(find_pair(report, "copy", "honest0"), report.pairs.data());
  EXPECT_LT(find_pair(report, "honest1", "honest2")->score, 0.1);
  for (const Pair* pair :
       {find_pair(report, "untouched1", "untouched2"), find_pair(report, "stub1", "stub2")}) {
    EXPECT_TRUE(pair->little_evidence);
    EXPECT_EQ(pair->left_coverage, 1);
  }
  EXPECT_THAT(report.groups, SizeIs(1));
}

TEST(CodeScore, TwoSubmissionsAloneScoreSensibly) {
  const auto score = [](const std::string& a, const std::string& b) {
    const Report report = compare_documents({{"a", "a.c", a}, {"b", "b.cpp", b}});
    return report.pairs.empty() ? 0 : report.pairs[0].score;
  };
  EXPECT_EQ(score(program(1), program(1)), 1);
  EXPECT_GT(score(program(1), program(1, {.prefix = "w"})), 0.7);
  EXPECT_LT(score(program(1), program(2)), 0.2);
  for (const char* name : {"a.py", "a.txt"}) {
    EXPECT_EQ(compare_documents({{"a", name, "x"}, {"b", name, "x"}}).pairs.at(0).left_coverage, 1);
  }
}

TEST(CodeScore, AFileThatEveryoneKeptMakesNoPairAlike) {
  for (const bool of_programs : {true, false}) {
    std::vector<Document> documents = of_programs ? honest_programs(30) : honest_essays(30);
    for (std::size_t at = 0; at < 30; ++at) {
      documents.push_back({documents[at].submission, of_programs ? "README.md" : "plot.c",
                           of_programs ? essay(1, 10) : program(1)});
    }
    const Report report = compare_documents(documents);
    EXPECT_LT(report.pairs.at(0).score, 0.2);
    EXPECT_THAT(report.groups, IsEmpty());
  }
}

TEST(CodeScore, AToolsReadmeAloneFormsNoGroup) {
  EXPECT_THAT(class_with({{"honest0", "README.md", paragraph(1, 3)},
                          {"honest1", "README.md", paragraph(1, 3)}})
                  .groups,
              IsEmpty());
}

TEST(CodeScore, OneSubmissionMayMixLanguagesAndProse) {
  const Report report = class_with({{"a", "a.c", program(1)},
                                    {"a", "report.txt", essay(1)},
                                    {"b", "b.py", "print(1)"},
                                    {"b", "b.md", essay(1)}});
  ASSERT_EQ(find_pair(report, "a", "b"), report.pairs.data());
  EXPECT_EQ(report.pairs[0].parts.back().name, "vocabulary");
  EXPECT_EQ(report.pairs[0].score, 1);
}

TEST(CodeScore, AFileMatchesOnlyOneOfSeveralThatHaveItsCode) {
  std::vector<Document> documents{{"b", "x.c", program(1)}, {"b", "y.c", program(2)}};
  for (unsigned file = 0; file < 9; ++file)
    documents.push_back({"a", std::to_string(file) + ".c", program(1) + function(500 + file)});
  const Report report = class_with(documents);
  const Pair& pair = *find_pair(report, "a", "b");
  ASSERT_THAT(pair.files, SizeIs(1));
  EXPECT_EQ(report.submissions[pair.right].files[pair.files[0].right].path, "x.c");
}

}  // namespace
}  // namespace kindred::test
