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
                         {"c/cleo.c", program(3)}});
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
