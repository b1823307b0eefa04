#include "helpers/testing.h"

namespace kindred::test {
namespace {

std::vector<Warning> warnings_about(const Entries& entries) {
  const Sandbox sandbox;
  write_files("c", entries);
  return compare({"c"}).warnings;
}

auto is_warning(const std::string& kind, const std::vector<std::string>& submissions = {}) {
  return AllOf(Field(&Warning::kind, kind), Field(&Warning::submissions, submissions));
}

TEST(Sense, ASoundClassHasNoWarningEvenWithACopy) {
  EXPECT_THAT(
      warnings_about(
          {{"student-1.c", program(1)}, {"student-2.c", program(1)}, {"student-3.c", program(2)}}),
      IsEmpty());
}

TEST(Sense, ALinkToADocumentIsSkippedAndNotTakenForData) {
  const Report report = essays_with({{"ana", "essay.gdoc", R"({"doc_id":"abc"})"}});
  EXPECT_THAT(report.skipped, ElementsAre(is_skipped("essay.gdoc", Cause::no_text)));
}

TEST(Sense, OneStudentHoldsMostOfTheClass) {
  Entries entries{{"x.c", program(9)}};
  for (unsigned at = 0; at < 6; ++at)
    entries.emplace_back("all/s" + std::to_string(at) + ".c", program(at));
  EXPECT_THAT(warnings_about(entries), ElementsAre(is_warning("one-holds-most", {"all"})));
}

TEST(Sense, QuestionsAreTakenForStudents) {
  Entries entries;
  for (unsigned at = 0; at < 12; ++at)
    entries.emplace_back("q" + std::to_string(at % 2) + "/s" + std::to_string(at / 2) + ".c",
                         program(at));
  EXPECT_THAT(warnings_about(entries), ElementsAre(is_warning("few-students")));
}

TEST(Sense, TheBestPairIsOneStudentsVersions) {
  EXPECT_THAT(
      warnings_about(
          {{"hw_ana.c", program(1)}, {"hw_ana_v2 (1).c", program(1)}, {"hw_ben.c", program(2)}}),
      ElementsAre(is_warning("same-names", {"hw_ana.c", "hw_ana_v2 (1).c"})));
  // Numbers of this length are students' ids.
  EXPECT_THAT(
      warnings_about(
          {{"kim_1013.c", program(1)}, {"kim_2047.c", program(1)}, {"ben_3001.c", program(2)}}),
      IsEmpty());
}

/// Twenty entries for each of three owners. They are copies of one program, or else only two are.
Entries numbered_entries(const std::string& between, unsigned first, bool are_versions) {
  Entries entries;
  for (unsigned at = 0; at < 60; ++at) {
    entries.emplace_back(
        std::array{"ana", "ben", "cy"}.at(at / 20) + between + std::to_string(first + at) + ".c",
        program(are_versions ? at / 20 : std::max(at, 1U)));
  }
  return entries;
}

TEST(Sense, ManyNumberedEntriesAreVersionsIfTheyAreAlike) {
  const auto warns_of = [](std::size_t count) {
    return ElementsAre(
        AllOf(Field(&Warning::kind, "same-names"), Field(&Warning::submissions, SizeIs(count))));
  };
  EXPECT_THAT(warnings_about(numbered_entries(".", 1, true)), warns_of(60));
  EXPECT_THAT(warnings_about(numbered_entries("", 1, true)), warns_of(60));
  EXPECT_THAT(warnings_about(numbered_entries("_", 20250101, true)), warns_of(60));
  EXPECT_THAT(warnings_about(numbered_entries("-", 1, false)), IsEmpty());
  Entries of_one = numbered_entries(".", 1, true);
  of_one.resize(21);
  EXPECT_THAT(warnings_about(of_one), warns_of(20));
}

TEST(Sense, OneProjectIsTakenForAClass) {
  const auto report_on = [](const std::vector<std::string>& paths, const InputOptions& input = {}) {
    const Sandbox sandbox;
    unsigned seed = 0;
    for (const std::string& path : paths) write_file("new/" + path, program(seed++));
    for (const std::string team : {"old/a/", "old/b/", "old/c/"})
      write_files(team, {{"net/x.c", program(seed++)}, {"y.c", program(seed++)}});
    return compare({"new"}, {.input = input, .against = {"old"}});
  };
  const auto warns = ElementsAre(Field(&Warning::kind, "one-project"));
  EXPECT_THAT(report_on({"client.c", "server.c"}).warnings, warns);
  EXPECT_THAT(report_on({"src/a.c", "tools/b.c"}).warnings, warns);
  EXPECT_THAT(report_on({"net/a.c", "gui/b.c"}).warnings, warns);
  EXPECT_THAT(report_on({"a/x.c", "b/x.c", "c/x.c", "d/x.c", "main.c"}).warnings, IsEmpty());
  EXPECT_THAT(report_on({"client.c", "server.c"}, {.layout = "entries"}).warnings, IsEmpty());
  EXPECT_THAT(report_on({"client.c", "server.c"}, {.layout = "project"}).inputs,
              ElementsAre(Field(&Input::submissions, 1), Field(&Input::submissions, 3)));
}

TEST(Sense, AStudentHasOnlyProseInAClassOfCode) {
  EXPECT_THAT(warnings_about({{"a.c", program(1)}, {"b.c", program(2)}, {"c.txt", essay(1)}}),
              ElementsAre(is_warning("only-prose", {"c.txt"})));
}

TEST(Sense, AlmostNothingWasCompared) {
  EXPECT_THAT(warnings_about({{"a.c", program(1)}, {"b.png", "\x89PNG"}, {"c.png", "\x89PNG"}}),
              ElementsAre(is_warning("little-compared")));
}

TEST(Sense, WarningsNameNobodyOnceAnonymized) {
  const Sandbox sandbox({{"c/submissions/ana.c", program(1)},
                         {"c/submissions/ana copy.c", program(1)},
                         {"c/submissions/ben.c", program(2)},
                         {"c/cleo.py", program(3)}});
  const Outcome outcome = run({"compare", "c", "--anonymize", "key.csv", "--json", "-"});
  EXPECT_THAT(outcome.out, AllOf(HasSubstr("same-names"), HasSubstr("beside-students")));
  EXPECT_THAT(outcome.out + outcome.errors, AllOf(Not(HasSubstr("ana.c")), Not(HasSubstr("cleo"))));
}

TEST(Sense, WarningsBeyondTwentyAreCountedByCause) {
  const Sandbox sandbox({{"c/a/x.c", program(1)}, {"c/b/x.c", program(2)}, {"c/b/z.c", ""}});
  for (int at = 0; at < 23; ++at) write_file("c/a/" + std::to_string(at) + ".png", "\x89PNG");
  EXPECT_THAT(run({"compare", "c"}).errors,
              HasSubstr("4 more files skipped or flagged (1 no-text, 3 unsupported)"));
}

TEST(List, ShowsEachFileWithItsStudentAndRole) {
  const Sandbox sandbox({{"c/a/x.c", program(1)},
                         {"c/a/y.png", "\x89PNG"},
                         {"c/b/x.c", program(2)},
                         {"c/roster.csv", "a\nb\n"}});
  const Outcome outcome = run({"list", "c"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out,
            "student  role     as           file\n"
            "a        code     c            a/x.c\n"
            "a        skipped  unsupported  a/y.png\n"
            "b        code     c            b/x.c\n"
            "-        ignored               roster.csv\n");
  EXPECT_EQ(run({"list", "c/b"}).status, 0);
}

}  // namespace
}  // namespace kindred::test
