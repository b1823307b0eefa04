#include <unordered_map>

#include "helpers/testing.h"
#include "tokenize/symbol.h"

namespace kindred::test {
namespace {

Report class_with(const std::vector<Document>& more, const Options& options = {},
                  unsigned honest = 20) {
  std::vector<Document> documents = honest_programs(honest);
  documents.insert(documents.end(), more.begin(), more.end());
  return compare_documents(documents, options);
}

TEST(Code, NoDisguiseHidesACopy) {
  const Style everything{"w", true, true, false, true, true};
  const std::vector<std::vector<std::string>> copies{
      {program(1, {.prefix = "other"})},
      {replaced(replaced(program(1), ";\n", "; // step\n\n"), " ", "\t")},
      {program(1, {.other_literals = true})},
      {function(13) + function(11) + function(10) + function(12)},
      {function(13) + function(11), function(10), function(12)},
      {program(1, {.dead_code = true})},
      {program(1, {.while_loops = true, .long_steps = true, .braces = false})},
      {program(2, {}, 9) + program(1) + program(3, {}, 9)},
      {function(12, everything) + function(10, everything),
       function(13, everything) + function(11, everything)}};
  for (const auto& files : copies) {
    std::vector<Document> documents{{"original", "a.c", program(1)}};
    for (const std::string& text : files)
      documents.push_back({"copy", std::to_string(documents.size()) + ".c", text});
    const Report report = class_with(documents);
    SCOPED_TRACE(&files - copies.data());
    ASSERT_EQ(find_pair(report, "original", "copy"), report.pairs.data());
    EXPECT_GT(report.pairs[0].score, std::max(0.4, 3 * report.pairs[1].score));
    EXPECT_GT(report.pairs[0].right_coverage, 0.8);
    EXPECT_GT(report.pairs[0].unusualness, 10);
  }
}

TEST(Code, MatchesSayWhatDiffersAndWhere) {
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

TEST(Code, InstructionsWithEqualSymbolsAreNotEqual) {
  std::unordered_map<std::uint32_t, std::string> seen;
  std::string word;
  for (int number = 0; word.empty() || seen.try_emplace(keyword(word), word).second; ++number)
    word = "op" + std::to_string(number);
  const std::string around = repeated("\nadd a, b, 1\n", 4);
  const Report report = compare_documents(
      {{"a", "a.s", around + word + around}, {"b", "b.s", around + seen[keyword(word)] + around}});
  EXPECT_THAT(report.pairs.at(0).matches, SizeIs(2));
  EXPECT_LT(report.pairs[0].left_coverage, 1);
}

TEST(Code, ThePartsAddUpAndRareCommentsCount) {
  const std::string comment =
      "// this is teh only way that i could get the loop to stop, dont ask me why\n";
  const auto top_pair = [&](const std::string& second) {
    return class_with({{"a", "a.c", comment + program(1)},
                       {"b", "b.c", second + program(1, {.prefix = "w"})}})
        .pairs.at(0);
  };
  const Pair pair = top_pair(comment);
  double points = 0;
  for (const ScorePart& part : pair.parts) points += part.points;
  EXPECT_NEAR(points, pair.score, 5e-4);
  EXPECT_GT(pair.score, top_pair("").score + 0.03);
}

TEST(Code, BaseMaterialIsNeitherEvidenceNorCounted) {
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

TEST(Code, StarterCodeAndStubsDoNotLeadEvenWithoutABase) {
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

TEST(Code, ARingIsOneGroupAndLeavesRoomForOthers) {
  std::vector<Document> ring{
      {"copy", "x.c", program(1000, {"w", true, true, false, true, true}, 3) + function(1)}};
  for (unsigned member = 0; member < 40; ++member) {
    ring.push_back({"ring" + std::to_string(member), "x.c",
                    replaced(program(1, {}, 6), "v7" + std::to_string(member % 9),
                             "mine" + std::to_string(member))});
  }
  const Report report = class_with(ring, {}, 159);
  EXPECT_THAT(report.groups.at(0).members, SizeIs(40));
  EXPECT_THAT(report.pairs, SizeIs(250));
  EXPECT_NE(find_pair(report, "copy", "honest0"), nullptr);
  EXPECT_TRUE(std::ranges::is_sorted(report.pairs, std::greater(), &Pair::score));
  const Report brief = class_with(ring, {.top = 1}, 159);
  EXPECT_EQ(brief.submissions[submission_of(brief, "copy").closest.value().submission].id,
            "honest0");
}

TEST(Code, TwoSubmissionsAloneScoreSensibly) {
  const auto score = [](const std::string& a, const std::string& b) {
    const Report report = compare_documents({{"a", "a.c", a}, {"b", "b.cpp", b}});
    return report.pairs.empty() ? 0 : report.pairs[0].score;
  };
  EXPECT_EQ(score(program(1), program(1)), 1);
  EXPECT_GT(score(program(1), program(1, {.prefix = "w"})), 0.7);
  EXPECT_LT(score(program(1), program(2)), 0.15);
  for (const char* name : {"a.py", "a.txt"}) {
    EXPECT_EQ(compare_documents({{"a", name, "x"}, {"b", name, "x"}}).pairs.at(0).left_coverage, 1);
  }
}

TEST(Code, AFileThatEveryoneKeptMakesNoPairAlike) {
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

TEST(Code, AToolsReadmeAloneFormsNoGroup) {
  EXPECT_THAT(class_with({{"honest0", "README.md", paragraph(1, 3)},
                          {"honest1", "README.md", paragraph(1, 3)}})
                  .groups,
              IsEmpty());
}

TEST(Code, OneSubmissionMayMixLanguagesAndProse) {
  const Report report = class_with({{"a", "a.c", program(1)},
                                    {"a", "report.txt", essay(1)},
                                    {"b", "b.py", "print(1)"},
                                    {"b", "b.md", essay(1)}});
  ASSERT_EQ(find_pair(report, "a", "b"), report.pairs.data());
  EXPECT_EQ(report.pairs[0].parts.back().name, "prose");
  EXPECT_EQ(report.pairs[0].score, 1);
}

}  // namespace
}  // namespace kindred::test
