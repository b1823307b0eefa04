#include "helpers/testing.h"
#include "report/anonymize.h"

namespace kindred::test {
namespace {

using Paths = std::vector<std::string>;

std::string picture(unsigned seed, std::size_t size = 2000) {
  return ("\x89PNG" + essay(seed, 12)).substr(0, size);
}

/// The folder "c" has so many students, each with an essay. Those in `holders` have `file` too.
void write_class(unsigned students, const std::vector<unsigned>& holders,
                 const std::string& file = picture(1), const std::string& name = "scan.png") {
  for (unsigned at = 0; at < students; ++at)
    write_file("c/s" + std::to_string(at) + "/essay.txt", essay(100 + at));
  for (const unsigned at : holders) write_file("c/s" + std::to_string(at) + '/' + name, file);
}

std::vector<Paths> identical_paths(const Options& options = {}) {
  std::vector<Paths> all;
  for (const IdenticalFile& file : compare({"c"}, options).identical_files)
    all.push_back(file.paths);
  return all;
}

TEST(IdenticalFiles, AScanWithoutTextLeadsTheReport) {
  const Sandbox sandbox;
  write_class(8, {2});
  write_file("c/s6/work.zip", archive_of({{"other name.png", picture(1)}}));
  write_file("c/s7/scan.png", picture(2));
  Report report = compare({"c"});
  ASSERT_THAT(identical_paths(), ElementsAre(Paths{"s2/scan.png", "s6/work.zip/other name.png"}));
  EXPECT_EQ(json_of(report), json_of(compare_on_disk("c")));
  EXPECT_THAT(run({"compare", "c"}).out,
              AllOf(StartsWith("No pair stands out among 8 submissions, but 2 students handed in"),
                    HasSubstr("s2/scan.png = s6/work.zip/other name.png")));

  report::PseudonymKey().anonymize(report);
  const IdenticalFile& file = report.identical_files[0];
  for (const std::size_t at : {0, 1})
    EXPECT_THAT(file.paths[at], StartsWith(report.submissions[file.members[at]].id + "/file"));
}

TEST(IdenticalFiles, TinyFilesAndStockAreLeftOut) {
  const Sandbox sandbox;
  write_class(8, {2, 6}, picture(1, 400));
  write_class(8, {2, 6}, repeated("{\"name\": \"left-pad\"}\n", 99), "package-lock.json");
  EXPECT_THAT(identical_paths(), IsEmpty());
  write_class(8, {2, 6}, "day,rain\n1,0.5\n2,0.1\n3,1.2\n4,0.0\n", "rain.csv");
  EXPECT_THAT(identical_paths(), IsEmpty());
}

TEST(IdenticalFiles, WhatManyHoldIsLeftOut) {
  for (const auto& [students, holders, is_named] :
       {std::tuple(2U, 2U, true), std::tuple(3U, 3U, false), std::tuple(6U, 3U, true),
        std::tuple(8U, 5U, false), std::tuple(20U, 5U, true), std::tuple(20U, 6U, false),
        std::tuple(120U, 6U, true)}) {
    const Sandbox sandbox;
    write_class(students, {});
    for (unsigned at = 0; at < holders; ++at) write_class(0, {at});
    EXPECT_EQ(identical_paths().size(), is_named ? 1 : 0) << holders << " of " << students;
  }
}

TEST(IdenticalFiles, ASummaryCountsThoseThatItHasNoRoomFor) {
  const Sandbox sandbox;
  for (unsigned at = 0; at < 6; ++at) write_class(12, {2 * at, 2 * at + 1}, picture(at));
  EXPECT_THAT(run({"compare", "c"}).out, HasSubstr("... and 2 more.\nOpen them."));
}

TEST(IdenticalFiles, BaseMaterialIsLeftOutWithOrWithoutText) {
  const Sandbox sandbox(Entries{{"logo.png", picture(1)}, {"task.txt", essay(1)}});
  write_class(8, {2, 6});
  write_class(8, {3, 4}, essay(1), "task.txt");
  EXPECT_THAT(identical_paths(), SizeIs(2));
  EXPECT_THAT(identical_paths({.base = {"logo.png", "task.txt"}}), IsEmpty());
}

TEST(IdenticalFiles, TheSameSmallChangeToAStarterFileIsLeftOut) {
  const Sandbox sandbox(Entries{{"start.c", program(1, {}, 9)}});
  write_class(8, {2, 6}, program(1, {}, 9) + "int ready = 1;\n", "main.c");
  EXPECT_THAT(identical_paths(), SizeIs(1));
  EXPECT_THAT(identical_paths({.base = {"start.c"}}), IsEmpty());
}

TEST(IdenticalFiles, TeammatesCountAsOne) {
  const Sandbox sandbox;
  write_class(8, {2, 6});
  EXPECT_THAT(identical_paths({.teams = {{"s2", "s6"}}}), IsEmpty());
  write_class(8, {3});
  EXPECT_THAT(identical_paths({.teams = {{"s2", "s6"}}}), ElementsAre(SizeIs(3)));
}

TEST(IdenticalFiles, PopularityDoesNotExcuseASourcesFileUnlessNearlyAllHaveIt) {
  const Sandbox sandbox(Entries{{"past/a/scan.png", picture(1)}, {"past/b/x.txt", essay(1)}});
  write_class(8, {0, 1, 2, 3, 4, 5});
  EXPECT_THAT(identical_paths({.against = {"past"}}), ElementsAre(SizeIs(7)));
  write_class(8, {6, 7});
  EXPECT_THAT(identical_paths({.against = {"past"}}), IsEmpty());
}

TEST(IdenticalFiles, WhatMostSourcesHaveCameWithTheAssignment) {
  const Sandbox sandbox;
  write_class(8, {2});
  for (unsigned at = 0; at < 4; ++at) {
    write_file("past/p" + std::to_string(at) + "/essay.txt", essay(at));
    write_file("past/p" + std::to_string(at) + "/scan.png", picture(at < 2 ? 1 : at));
  }
  EXPECT_THAT(run({"compare", "c", "--against", "past"}).out,
              HasSubstr("1 student handed in a file"));
  write_file("past/p2/scan.png", picture(1));
  EXPECT_THAT(identical_paths({.against = {"past"}}), IsEmpty());
}

TEST(IdenticalFiles, ASummaryNamesWhatNoCaseHasTold) {
  const Sandbox sandbox;
  write_class(8, {2, 6}, essay(1), "essay.txt");
  EXPECT_THAT(run({"compare", "c"}).out, Not(HasSubstr("same bytes")));
  write_class(0, {2, 6});
  write_class(0, {3, 4}, essay(2), "notes.txt");
  EXPECT_THAT(run({"compare", "c"}).out, AllOf(HasSubstr("s2/scan.png = s6/scan.png"),
                                               HasSubstr("s3/notes.txt = s4/notes.txt")));
}

TEST(IdenticalFiles, AStudentsOwnStoredCopyIsNoMatch) {
  const Sandbox sandbox;
  write_class(4, {2});
  EXPECT_THAT(identical_paths({.against = {"./c"}}), IsEmpty());
}

TEST(IdenticalFiles, ListedPairsKeepOnlyTheirOwn) {
  const Sandbox sandbox;
  write_class(8, {2, 6});
  write_class(8, {3, 4}, picture(2));
  write_file("pairs.csv", "s2,s6\n");
  EXPECT_THAT(run({"compare", "c", "--pairs", "pairs.csv", "--html", "-"}).out,
              AllOf(HasSubstr(R"("paths":["s2/scan.png","s6/scan.png"])"), Not(HasSubstr("s3/"))));
  // It is not enough that each of the two is listed with someone else.
  write_file("pairs.csv", "s2,s6\ns3,s5\ns1,s4\n");
  EXPECT_THAT(run({"compare", "c", "--pairs", "pairs.csv", "--html", "-"}).out,
              AllOf(HasSubstr(R"("paths":["s2/scan.png","s6/scan.png"])"),
                    Not(HasSubstr(R"("paths":["s3/)"))));
}

TEST(IdenticalFiles, TypedAnswersAreNoFiles) {
  const std::string answer = replaced(paragraph(1, 12), "\n", " ");
  const Sandbox sandbox(Entries{{"q.csv", "Name,Answer\nAna,\"" + answer + "\"\nBen,\"" + answer +
                                              "\"\nCem,\"" + paragraph(2) + "\"\n"}});
  const Report report = compare({"q.csv"});
  EXPECT_THAT(report.cases, SizeIs(1));
  EXPECT_THAT(report.identical_files, IsEmpty());
}

TEST(IdenticalFiles, AHandoutThatComesBackIsNobodysWorkInAnyScript) {
  const std::string task = replaced(replaced(replaced(essay(9, 8), "a", "а"), "o", "ж"), "u", "ю");
  const Sandbox sandbox({{"task.txt", task}});
  for (unsigned at = 0; at < 6; ++at)
    write_file("c/s" + std::to_string(at) + "/essay.txt", essay(at + 1));
  for (const char* path : {"c/s0/task.txt", "c/s1/task.txt"})
    write_file(path, replaced(task, "\n", "\r\n"));
  EXPECT_THAT(compare({"c"}).identical_files, SizeIs(1));
  EXPECT_THAT(compare({"c"}, {.base = {"task.txt"}}).identical_files, IsEmpty());
}

}  // namespace
}  // namespace kindred::test
