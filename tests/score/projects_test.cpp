// The verdict on submissions that are long, or have several files.
#include "helpers/testing.h"
#include "report/case_files.h"
#include "report/notices.h"
#include "report/table.h"
#include "report/why.h"
#include "support/strings.h"

namespace kindred::test {
namespace {

/// Student "s3" has documents[3].
std::vector<Document> long_programs(unsigned students) {
  std::vector<Document> documents;
  documents.reserve(students);
  for (unsigned at = 0; at < students; ++at) {
    const std::string id = "s" + std::to_string(at);
    documents.push_back({id, "main.c", program(100 + 2 * at, {.prefix = id + '_'}, 16)});
  }
  return documents;
}

std::string pasted_code() { return function(1) + function(2); }

/// A counter goes up after each statement, and is read.
std::string padded(std::string code) {
  for (std::size_t at = 0; (at = code.find(";\n", at)) != std::string::npos; at += 12)
    code.insert(at + 2, "steps++;\n");
  return code + "int steps_taken() { return steps; }\n";
}

TEST(Projects, OnePastedPassageStandsOutAndIsLocated) {
  for (const std::string& copy : {pasted_code(), padded(pasted_code())}) {
    std::vector<Document> documents = long_programs(30);
    documents[0].content = pasted_code() + documents[0].content;
    documents[1].content += copy;
    const Report report = compare_documents(documents);
    ASSERT_THAT(report.cases, SizeIs(1));
    const Pair& link = report.cases[0].links[0];
    const RarePassage passage = link.rare_passage.value_or(RarePassage());
    EXPECT_THAT(pasted_code(), HasSubstr(text_at(report.submissions[link.left], passage.left)));
    EXPECT_GT(passage.left.end - passage.left.start,
              pasted_code().size() / (copy == pasted_code() ? 2 : 5));
    EXPECT_THAT(report::why(report, report.cases[0]), StartsWith("One passage of code"));
  }
}

TEST(Projects, APassageIsFoundThoughItsAuthorUsedItsLinesEarlier) {
  std::vector<Document> documents = long_programs(30);
  const std::string code = pasted_code();
  std::string scattered;
  unsigned seed = 700;
  for (const std::string_view line : split(code, '\n')) {
    if (line.ends_with(';'))
      scattered.insert(0, function(++seed).append("void use() {\n").append(line).append("\n}\n"));
  }
  documents[0].content = scattered + documents[0].content + code;
  documents[1].content += code;
  EXPECT_THAT(compare_documents(documents).cases, SizeIs(1));
}

TEST(Projects, APassageIsFoundAndListedThoughCloserPartnersAbound) {
  std::vector<Document> documents = long_programs(150);
  for (const unsigned at : {0, 1}) documents[at].content += function(1);
  // Everyone has one of three large parts, so the two are far from each other's closest partners.
  for (unsigned at = 0; at < documents.size(); ++at) documents[at].content += program(5 + at % 3);
  const Report report = compare_documents(documents, {.top = 5});
  ASSERT_NE(find_pair(report, "s0", "s1"), nullptr);
  EXPECT_TRUE(find_pair(report, "s0", "s1")->stands_out);
}

/// The report on a class in which the first two programs end with `code`.
Report class_pasting(std::vector<Document> documents, const std::string& code) {
  for (const unsigned at : {0, 1}) documents[at].content += code;
  return compare_documents(documents);
}

bool has_a_rare_passage(const Report& report) {
  return std::ranges::any_of(report.pairs,
                             [](const Pair& pair) { return pair.rare_passage.has_value(); });
}

constexpr const char* kFewLines =
    "int wrap(int *ring, int head) { if (head > 77) return ring[head % 13] * scale(head, 5) + "
    "head; "
    "while (ring[head] == -9) drop(ring, head--); return peek(ring, head + 31); }\n";

TEST(Projects, ASmallClassAsksMoreOfAPassage) {
  const Report large = class_pasting(long_programs(70), kFewLines);
  EXPECT_THAT(large.cases, SizeIs(1));
  EXPECT_GT(compare_documents(long_programs(4)).passage_bits_to_stand_out,
            3 * large.passage_bits_to_stand_out.value_or(0));
}

TEST(Projects, OneLineIsNoPassageHoweverLargeTheClass) {
  const std::string line = "int wrap(int *ring, int head) { return ring[head % 13]; }\n";
  EXPECT_THAT(class_pasting(long_programs(200), line).cases, IsEmpty());
}

TEST(Projects, TwoProgramsAreEnoughForALongPassage) {
  EXPECT_TRUE(has_a_rare_passage(class_pasting(long_programs(2), pasted_code())));
  EXPECT_THAT(compare_documents(long_programs(2)).cases, IsEmpty());
}

TEST(Projects, AShortExerciseAsksMoreOfAPassage) {
  std::vector<Document> documents = long_programs(70);
  const double usual = compare_documents(documents).passage_bits_to_stand_out.value_or(0);
  for (unsigned at = 0; at < documents.size(); ++at)
    documents[at].content = function(100 + at, {.prefix = documents[at].submission + '_'});
  EXPECT_GT(compare_documents(documents).passage_bits_to_stand_out, 1.5 * usual);
}

TEST(Projects, OneHabitThatIsRepeatedIsNoPassage) {
  std::vector<Document> documents = long_programs(70);
  for (unsigned at = 0; at < documents.size(); ++at) {
    documents[at].content += "void heading() {\n";
    for (unsigned column = 0; column < 60; ++column) {
      documents[at].content += "add_cell(row, \"Week " + std::to_string(column) +
                               (at < 2 ? "\", left(1), bold);\n" : "\", left(1), plain);\n");
    }
    documents[at].content += "}\n";
  }
  EXPECT_THAT(compare_documents(documents).cases, IsEmpty());
}

/// It is no mere table, which would count as one row.
std::string stock_menu() { return function(5, {.prefix = "menu"}); }

/// A class of 30, whose first `holders` have the menu beside their programs.
std::vector<Document> programs_with_menus(unsigned holders) {
  std::vector<Document> documents = long_programs(30);
  for (unsigned at = 0; at < holders; ++at)
    documents.push_back({documents[at].submission, "menu.c", stock_menu()});
  return documents;
}

TEST(Projects, AStockFileOfAFewIsSharedByManyAndOfTwoACase) {
  const Report report = compare_documents(programs_with_menus(5));
  EXPECT_THAT(report.cases, IsEmpty());
  ASSERT_THAT(report.shared_by_many, ElementsAre(Field(&SharedByMany::members, SizeIs(5))));
  EXPECT_THAT(report.shared_by_many[0].opening, HasSubstr("menu"));
  EXPECT_THAT(compare_documents(programs_with_menus(2)).cases, SizeIs(1));
}

TEST(Projects, ASnippetExcusesNeitherASourceNorCopiedProse) {
  std::vector<Document> documents = programs_with_menus(5);
  const auto cases_with = [&](std::vector<Document> more) {
    more.insert(more.begin(), documents.begin(), documents.end());
    return compare_documents(more).cases;
  };
  // What so many have must be longer than one function to count against a source.
  std::vector<Document> more{
      {"past", "main.c", program(7, {}, 16), Document::Role::source},
      {"past", "menu.c", stock_menu() + function(6), Document::Role::source}};
  for (unsigned at = 0; at < 5; ++at) documents[30 + at].content += function(6);
  EXPECT_THAT(cases_with(more), ElementsAre(Field(&Case::members, SizeIs(6))));
  EXPECT_THAT(cases_with({{"s0", "notes.txt", essay(1) + paragraph(70)},
                          {"s1", "notes.txt", essay(2) + paragraph(70)}}),
              ElementsAre(Field(&Case::members, SizeIs(2))));
}

TEST(Projects, ASnippetExcusesNeitherAPastedPassageNorARing) {
  std::vector<Document> documents = programs_with_menus(5);
  for (const unsigned at : {0, 1}) documents[at].content += pasted_code();
  for (const unsigned at : {11, 12, 13})
    documents[at].content = documents[10].content + function(at);
  EXPECT_THAT(compare_documents(documents).cases,
              ElementsAre(Field(&Case::members, SizeIs(4)), Field(&Case::members, SizeIs(2))));
}

TEST(Projects, ARenamedCopyStandsOutThoughEveryStatementIsPadded) {
  const Report report =
      class_with({{"a", "a.c", program(1)}, {"b", "b.c", padded(program(1, {.prefix = "other"}))}});
  EXPECT_TRUE(find_pair(report, "a", "b")->stands_out);
}

/// s0 and s1 share three files of code, and s2 and s3 one. s1 and s2 share notes, as do s4 and s5.
Report class_with_notes(const std::string& name = "list.c") {
  std::vector<Document> documents = honest_programs(12);
  for (unsigned at = 0; at < 12; ++at) {
    const std::string id = documents[at].submission;
    const unsigned shared = at == 1 || at == 2 ? 50 : at == 4 || at == 5 ? 51 : 60 + at;
    documents.push_back({id, "notes.txt", essay(at) + essay(shared)});
    if (at < 4) documents.push_back({id, name, program(1 + at / 2) + function(900 + at)});
    if (at < 2) documents.push_back({id, "tree.c", program(3) + function(910 + at)});
  }
  return compare_documents(documents);
}

TEST(Projects, CasesOfCodeAndOfProseStandApart) {
  const Report report = class_with_notes();
  ASSERT_THAT(report.cases, AllOf(SizeIs(3), testing::Each(Field(&Case::members, SizeIs(2)))));
  std::ostringstream out;
  report::write_summary(report, out);
  EXPECT_THAT(out.str(),
              testing::ContainsRegex("In the code:\n1 .*\n2 .*In the prose alone:\n3 .*notes.txt"));
  EXPECT_THAT(out.str(),
              testing::ContainsRegex("most of all in (list.c and tree.c|tree.c and list.c)"));
}

TEST(Projects, TheFilesBehindCasesComeWithASafeFlag) {
  EXPECT_THAT(report::files_behind_cases(class_with_notes()),
              Contains(Field(&report::FileBehindCases::flag, "--exclude list.c")));
  EXPECT_THAT(report::files_behind_cases(class_with_notes("it's $(x)*.c")),
              Contains(Field(&report::FileBehindCases::flag, R"(--exclude='it'\''s $(x)\*.c')")));
  EXPECT_THAT(
      report::files_behind_cases(class_with({{"a", "a.c", program(1)}, {"b", "b.c", program(1)}})),
      IsEmpty());
}

TEST(Projects, NobodyIsAdvisedToLeaveOutTheAssignment) {
  std::vector<Document> documents;
  for (unsigned at = 0; at < 12; ++at) {
    const std::string id = "s" + std::to_string(at);
    documents.push_back({id, at < 3 ? "App.cpp" : "app.c", program(std::max(at, 1U))});
    documents.push_back({id, id + ".c", function(900 + at)});
  }
  const Report report = compare_documents(documents);
  EXPECT_THAT(report::files_behind_cases(report),
              ElementsAre(AllOf(Field(&report::FileBehindCases::name, "App.cpp"),
                                Field(&report::FileBehindCases::flag, ""))));
  std::ostringstream out;
  report::write_summary(report, out);
  EXPECT_THAT(out.str(), Not(HasSubstr("leave it out")));
}

TEST(Projects, TheListOfFilesBehindCasesIsShort) {
  std::vector<Document> documents = long_programs(16);
  for (unsigned at = 0; at < 16; ++at)
    documents.push_back({documents[at].submission, std::to_string(at) + ".c", program(at / 2)});
  EXPECT_THAT(report::files_behind_cases(compare_documents(documents)), SizeIs(5));
}

TEST(Projects, ThoseWhoKeptAReadmeBesideTheirProgramsAreNoRing) {
  std::vector<Document> documents = long_programs(30);
  for (unsigned at = 0; at < 30; ++at)
    documents.push_back(
        {documents[at].submission, "README.txt", at < 18 ? essay(1) : essay(2 + at)});
  const Report report = compare_documents(documents);
  EXPECT_THAT(report.cases, IsEmpty());
  EXPECT_THAT(report.shared_by_many, Contains(Field(&SharedByMany::members, SizeIs(18))));
}

TEST(Projects, PrintedOutputIsNoEvidenceButAMarkedEssayIs) {
  const auto cases = [](const std::string& both) {
    return essays_with({{"a", "a.md", essay(1) + both}, {"b", "b.md", essay(2) + both}})
        .cases.size();
  };
  std::string table;
  for (int at = 0; at < 40; ++at)
    table += "## " + std::to_string(at) + " day" + std::to_string(at * 37) + '\n';
  const std::string essay_lines = "## " + paragraph(7) + '\n';
  EXPECT_EQ(cases("\n```\n" + table + "```\n"), 0);
  EXPECT_EQ(cases("\n```\n" + essay_lines + "```\n"), 1);
}

TEST(Projects, ATellTaleIsRareHoweverLargeTheCase) {
  std::vector<Document> ring;
  ring.reserve(8);
  for (unsigned at = 0; at < 8; ++at)
    ring.push_back({"r" + std::to_string(at), "r.c",
                    "// the weekend is Saturday and Sunday\n" + program(1) + "int x" +
                        std::to_string(at) + ";\n"});
  EXPECT_THAT(class_with(ring).cases.at(0).links[0].tell_tales, IsEmpty());
  EXPECT_THAT(class_with(ring, {}, 80).cases.at(0).links[0].tell_tales, Not(IsEmpty()));
}

TEST(Projects, NormalFilesCauseNoWarning) {
  std::vector<Document> documents = honest_programs(6);
  for (unsigned at = 0; at < 6; ++at) documents.push_back({documents[at].submission, "stub.h", ""});
  documents.push_back({"honest0", "pkg/__init__.py", ""});
  documents.push_back(
      {"r", "report.Rmd", essay(1) + "\n```{r}\nsteps <- mean(walks$steps)\n```\n"});
  const auto warnings = [&] {
    return std::ranges::count(report::notices_of(compare_documents(documents)), true,
                              &report::Notice::is_warning);
  };
  EXPECT_EQ(warnings(), 0);
  documents.push_back({"honest1", "list.c", ""});
  EXPECT_EQ(warnings(), 1);
}

std::string table_rows() {
  std::string rows;
  for (int at = 0; at < 30; ++at) {
    const std::string name = "field" + std::to_string(at * 7);
    rows.append("<tr class=\"").append(name).append("\"><td>").append(name).append("</td></tr>\n");
  }
  return rows;
}

TEST(Projects, TheBaseIsLeftOutHoweverEitherSideIsRead) {
  const auto cases = [](const std::string& name, const std::string& base,
                        const std::string& own_name, const std::string& own) {
    return class_with({{"honest0", own_name, own},
                       {"honest1", own_name, own},
                       {"base", name, base, Document::Role::base}})
        .cases.size();
  };
  const std::string fragment = "<table>\n" + table_rows() + "</table>\n";
  EXPECT_EQ(cases("list.html", fragment, "list.html", fragment + "<form></form>\n"), 0);
  const std::string lines = replaced(essay(1), ". ", ".\n");
  EXPECT_EQ(cases("task.txt", lines, "notes.c", lines), 0);
}

TEST(Projects, TemplatesAndEmptyFramesArePagesAndReportsAreNot) {
  const auto language = [](const std::string& html) {
    const Sandbox sandbox(Entries{{"a.html", html}});
    return std::get<File>(extract("a.html")).language;
  };
  EXPECT_EQ(language("{% block main %}<table>" + table_rows() + "</table>"), "html");
  EXPECT_EQ(
      language("<html><head><title>App</title></head><body><div id=\"app\"></div></body></html>"),
      "html");
  EXPECT_EQ(language("<html><head><script>" + program(1) + "</script></head><p>" + essay(1) +
                     "</p><pre>x</pre>"),
            "prose");
}

}  // namespace
}  // namespace kindred::test
