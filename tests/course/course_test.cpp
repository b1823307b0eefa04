#include <nlohmann/json.hpp>

#include <filesystem>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

using Names = std::vector<std::string>;
using Copies = std::vector<std::pair<unsigned, unsigned>>;

const Names& usual_names() {
  static const Names names{"ana.c", "ben.c", "cem.c", "dia.c", "eli.c", "fay.c", "gus.c", "hal.c"};
  return names;
}

/// Writes the folder "hwNUMBER". In each of `copies`, the second student has the first's program.
void write_assignment(unsigned number, const Copies& copies, const Names& names = usual_names()) {
  const std::string folder = "hw" + std::to_string(number) + '/';
  for (unsigned at = 0; at < names.size(); ++at)
    write_file(folder + names[at], program(100 * number + at, {}, 3 + number));
  for (const auto& [author, copier] : copies) {
    write_file(folder + names[copier], program(100 * number + author, {.prefix = "w"}, 3 + number));
  }
}

nlohmann::json course_of(Names words) {
  words.insert(words.begin(), {"course", "--json", "-"});
  const Outcome outcome = run(words);
  EXPECT_EQ(outcome.status, 0) << outcome.errors;
  return nlohmann::json::parse(outcome.out);
}

/// Such as "ana.c ben.c: hw1 hw2".
Names pairs_of(const nlohmann::json& course) {
  Names lines;
  for (const auto& pair : course["pairs"]) {
    std::string& line = lines.emplace_back(pair["left"].get<std::string>() + ' ' +
                                           pair["right"].get<std::string>() + ':');
    for (const auto& assignment : pair["assignments"])
      line += ' ' + assignment["name"].get<std::string>();
  }
  return lines;
}

class Course : public ::testing::Test {
  void SetUp() override {
    write_assignment(1, {{4, 5}, {0, 1}, {2, 3}});
    write_assignment(2, {{4, 5}, {0, 1}});
    write_assignment(3, {{4, 5}, {6, 7}});
  }

  Sandbox sandbox_;
};

TEST_F(Course, NamesThePairsThatRecurMostOftenFirst) {
  const nlohmann::json course = course_of({"hw1", "hw2/", "hw3"});
  EXPECT_THAT(pairs_of(course), ElementsAre("eli.c fay.c: hw1 hw2 hw3", "ana.c ben.c: hw1 hw2"));
  EXPECT_THAT(course["warnings"], IsEmpty());
  EXPECT_EQ(course["students"][2]["assignments"][0]["partners"][0]["id"], "dia.c");
  const Report second = compare({"hw2"});
  EXPECT_NEAR(course["pairs"][1]["assignments"][1]["score"],
              find_pair(second, "ana.c", "ben.c")->score, 1e-4);

  EXPECT_THAT(run({"course", "hw1", "hw2", "hw3"}).out,
              AllOf(StartsWith("2 pairs stand out in more than one of 3 assignments, among 8"),
                    HasSubstr("ana.c  ben.c  2 of 3  hw1 ")));
  EXPECT_THAT(
      run({"course", "hw1", "hw2", "hw3", "--csv", "-"}).out,
      AllOf(HasSubstr(",right_is_source,hw1,hw2,hw3,lead_in,grades\r\neli.c,fay.c,3,3,no,0."),
            EndsWith(",,0,\r\n")));
}

TEST_F(Course, CountsOnlyTheAssignmentsInWhichBothWereCompared) {
  const auto both_compared = [] {
    return course_of({"hw1", "hw2", "hw3"})["pairs"][1]["both_compared"];
  };
  for (const char* file : {"hw3/ana.c", "hw3/ben.c"}) {
    const std::string work = read_file(file);
    write_file(file, "");
    EXPECT_EQ(both_compared(), 2);
    std::filesystem::remove(file);
    EXPECT_EQ(both_compared(), 2);
    write_file(file, work);
  }
  EXPECT_EQ(both_compared(), 3);
}

TEST_F(Course, WarnsOfMissingPairsOnlyIfSomeMayBe) {
  const auto warnings = [](const Names& words) {
    return course_of(words)["assignments"][0]["warnings"].dump();
  };
  EXPECT_EQ(warnings({"hw1", "hw2", "--top", "4"}), "[]");
  write_assignment(4, {{0, 1}}, {"ana.c", "ben.c"});
  EXPECT_EQ(warnings({"hw4", "hw2"}), "[]");
  write_file("pairs.csv", "ana.c,ben.c\n");
  run({"compare", "hw1", "--pairs", "pairs.csv", "--json", "listed.json"});
  EXPECT_THAT(warnings({"listed.json", "hw2"}), HasSubstr("others cannot recur"));
}

TEST_F(Course, ASavedReportCountsAsItsDownloadDoes) {
  write_file("hw2/ida.c", "");
  run({"compare", "hw1", "--json", "hw1.json"});
  run({"compare", "hw2", "--json", "hw2.json"});
  const nlohmann::json course = course_of({"hw1.json", "hw2.json", "hw3"});
  EXPECT_EQ(course, course_of({"hw1", "hw2", "hw3"}));
  EXPECT_THAT(course["assignments"][1]["warnings"].dump(), HasSubstr("ida.c"));
  EXPECT_THAT(run({"course", "hw1.json", "hw3", "--base", "hw2/ana.c"}).errors,
              HasSubstr("hw1: it is a finished report, so --base does not apply"));
}

TEST_F(Course, APairThatRecursByLeadsIsListedApartWithEachGrade) {
  write_file("hw1.json", json_of(with_leads(compare({"hw1"}, {.top = 1}), 3)));
  Report second = with_leads(compare({"hw2"}), 2);
  second.is_too_constrained = true;
  write_file("lead2.json", json_of(second));

  const nlohmann::json mixed = course_of({"hw1.json", "hw2", "hw3"});
  EXPECT_THAT(pairs_of(mixed), ElementsAre("eli.c fay.c: hw2 hw3"));
  EXPECT_EQ(mixed["pairs"][0]["leads"][0]["name"], "hw1");
  ASSERT_THAT(mixed["leads"], SizeIs(1));
  EXPECT_EQ(mixed["leads"][0]["left"], "ana.c");
  EXPECT_EQ(mixed["leads"][0]["assignments"][0]["name"], "hw2");
  EXPECT_EQ(mixed["leads"][0]["leads"][0]["kind"], "short");
  EXPECT_EQ(mixed["assignments"][0]["leads"], 3);
  EXPECT_THAT(mixed["students"][2]["assignments"][0]["partners"], IsEmpty());
  EXPECT_EQ(mixed["students"][2]["assignments"][0]["leads"][0]["id"], "dia.c");
  EXPECT_THAT(run({"course", "hw1.json", "hw2", "hw3"}).out,
              testing::ContainsRegex(
                  R"(ana.c +ben.c +2 of 3 +hw1 [0-9.]+ \(lead: short\), hw2 [0-9.]+ \(case\))"));

  EXPECT_THAT(run({"course", "hw1.json", "lead2.json"}).out,
              AllOf(StartsWith("No pair stands out"),
                    HasSubstr("2 pairs recur if leads are counted.\nlead2: This exercise"),
                    Not(HasSubstr("(case)"))));
  EXPECT_THAT(run({"course", "hw1.json", "lead2.json", "--csv", "-"}).out,
              HasSubstr("\r\nana.c,ben.c,0,2,no,,,2,\"hw1 "));
  EXPECT_THAT(course_of({"hw1.json", "lead2.json", "--anonymize", "key.csv"})["leads"].dump(),
              AllOf(HasSubstr("S00"), Not(HasSubstr("ana"))));
}

TEST_F(Course, AReportFromBeforeLeadsStillOpens) {
  nlohmann::json saved = nlohmann::json::parse(json_of(compare({"hw1"})));
  saved.erase("leads");
  saved["summary"].erase("is_too_constrained");
  for (auto& pair : saved["pairs"]) pair.erase("lead");
  for (auto& one : saved["cases"]) one["links"][0].erase("lead");
  write_file("hw1.json", saved.dump());
  EXPECT_EQ(course_of({"hw1.json", "hw2"}), course_of({"hw1", "hw2"}));
}

TEST_F(Course, WhatTopCutsIsStillFoundOrWarnedOf) {
  for (const std::string folder : {"hw1", "hw2"}) {
    for (const char* name : {"/gus.c", "/hal.c"})
      write_file(folder + name, read_file(folder + "/cem.c"));
  }
  const nlohmann::json course = course_of({"hw1", "hw2", "--top", "1"});
  EXPECT_THAT(pairs_of(course),
              AllOf(Contains("ana.c ben.c: hw1 hw2"), Contains("gus.c hal.c: hw1 hw2")));
  EXPECT_THAT(course["assignments"][0]["warnings"].dump(), HasSubstr("--top"));
}

TEST_F(Course, EveryPairOfALargeRingRecurs) {
  for (const unsigned number : {4, 5}) {
    for (unsigned at = 0; at < 120; ++at) {
      const std::string ring = at < 14 ? program(number, {}, 12) : "";
      write_file("hw" + std::to_string(number) + "/s" + std::to_string(at) + ".c",
                 ring + program(1000 * number + at, {}, at < 14 ? 1 : number));
    }
  }
  EXPECT_EQ(course_of({"hw4", "hw5"})["pairs"].size(), 14 * 13 / 2);
}

TEST_F(Course, TeammatesDoNotRecurEvenIfIdentical) {
  for (const std::string folder : {"hw1", "hw2"}) {
    for (const char* name : {"/gus.c", "/hal.c"})
      write_file(folder + name, read_file(folder + "/cem.c"));
  }
  write_file("teams.csv", "ana,ben\ngus,hal\n");
  EXPECT_THAT(pairs_of(course_of({"hw1", "hw2", "--teams", "teams.csv"})),
              AllOf(Contains(StartsWith("cem.c gus.c")), Not(Contains(StartsWith("gus.c hal.c"))),
                    Not(Contains(StartsWith("ana.c")))));
  write_file("teams.csv", "ana,gus\nben,hal\n");
  EXPECT_THAT(pairs_of(course_of({"hw1", "hw2", "--teams", "teams.csv"})),
              Contains(StartsWith("gus.c hal.c")));
}

TEST_F(Course, AStudentRecursWithASource) {
  write_file("past/old/a.c", read_file("hw2/cem.c"));
  write_file("past/old/b.c", read_file("hw3/cem.c"));
  write_file("past/other/a.c", program(999));
  const nlohmann::json course = course_of({"hw2", "hw3", "--against", "past"});
  EXPECT_THAT(pairs_of(course), UnorderedElementsAre("cem.c old: hw2 hw3", "eli.c fay.c: hw2 hw3"));
  EXPECT_EQ(course["students"].size(), 8);
}

TEST_F(Course, JoinsIdsWhateverTheirExtensionsCapitalsAndAccents) {
  write_assignment(4, {{0, 1}}, {"Ána.cpp", "BEN/main.c", "cem.c", "dia.c", "eli.c"});
  EXPECT_THAT(pairs_of(course_of({"hw2", "hw4"})), ElementsAre("ana.c ben.c: hw2 hw4"));
  EXPECT_EQ(course_of({"hw2", "hw4", "--anonymize", "key.csv"})["pairs"].size(), 1);
}

TEST_F(Course, NeverJoinsTwoWhoOnlyResembleEachOther) {
  write_assignment(4, {{0, 1}}, {"ana.li/a.c", "ben/a.c", "cem/a.c", "dia/a.c"});
  write_assignment(5, {{0, 1}}, {"ana.wu/a.c", "ben/a.c", "cem/a.c", "dia/a.c"});
  EXPECT_THAT(pairs_of(course_of({"hw4", "hw5"})), IsEmpty());
  write_assignment(6, {{0, 2}}, {"Ana.c", "ana.c", "ben.c", "cem.c", "dia.c"});
  EXPECT_THAT(pairs_of(course_of({"hw2", "hw6"})), IsEmpty());
}

TEST_F(Course, ANameThatCouldBeEitherOfTwoNeverRecurs) {
  const Names both{"wei (501)/a.c", "ben/a.c", "wei (502)/a.c", "cem/a.c", "dia/a.c"};
  const Names one{"wei/a.c", "ben/a.c", "cem/a.c", "dia/a.c"};
  for (const unsigned number : {4, 5}) write_assignment(number, {{0, 1}}, both);
  for (const unsigned number : {6, 7}) write_assignment(number, {{0, 1}}, one);
  const nlohmann::json course = course_of({"hw4", "hw5", "hw6", "hw7"});
  EXPECT_THAT(pairs_of(course), ElementsAre("ben wei (501): hw4 hw5"));
  EXPECT_EQ(course["warnings"].at(0)["submissions"].size(), 3);
  EXPECT_EQ(course_of({"hw4", "hw6", "hw7", "--anonymize", "key.csv"})["pairs"].size(), 0);
  // The same where the namesake is the pair's first.
  for (const unsigned number : {6, 7})
    std::filesystem::rename("hw" + std::to_string(number) + "/ben",
                            "hw" + std::to_string(number) + "/zoe");
  EXPECT_THAT(pairs_of(course_of({"hw4", "hw6", "hw7"})), IsEmpty());
}

TEST_F(Course, WarnsOfIdsThatOnlyCount) {
  for (const unsigned number : {4, 5}) write_assignment(number, {}, {"1/a.c", "2/a.c", "3/a.c"});
  EXPECT_EQ(course_of({"hw4", "hw5"})["warnings"].at(0)["kind"], "numbered-rows");
  for (const unsigned number : {6, 7})
    write_assignment(number, {}, {"row 1/a.c", "row 2/a.c", "row 3/a.c"});
  write_file("past/old.c", program(1));
  EXPECT_EQ(course_of({"hw6", "hw7", "--against", "past"})["warnings"].at(0)["kind"],
            "numbered-rows");
}

TEST_F(Course, NamesThoseWithTheSameScans) {
  for (const std::string folder : {"hw1", "hw3"}) {
    for (const char* name : {"/ida.png", "/jon.png"})
      write_file(folder + name, "\x89PNG" + repeated(folder, 300));
  }
  EXPECT_THAT(run({"course", "hw1", "hw2", "hw3"}).out,
              HasSubstr("ida.png and jon.png, in hw1, hw3\n"));
}

TEST_F(Course, WarnsIfFewStudentsMeetOrTheWorkIsTheSame) {
  write_assignment(4, {}, {"hw4_ana.c", "hw4_ben.c", "cem.c"});
  const nlohmann::json few = course_of({"hw1", "hw2", "hw4"})["warnings"];
  ASSERT_EQ(few.size(), 1);
  EXPECT_EQ(few[0]["kind"], "few-meet");
  EXPECT_EQ(few[0]["paths"][0], "hw4");

  run({"compare", "hw1", "--json", "again.json"});
  EXPECT_EQ(course_of({"hw1", "again.json"})["warnings"].at(0)["kind"], "same-work");
}

TEST_F(Course, PseudonymsHoldInEveryOutput) {
  write_file("hw1/eli.c", "// by Eli, with Quentin\n" + read_file("hw1/eli.c"));
  write_file("hw2/hal.c", "");
  write_file("hw3/quentin.c", program(77));
  run({"compare", "hw2", "--json", "hw2.json"});
  const Outcome outcome = run({"course", "hw1", "hw2.json", "hw3", "--anonymize", "key.csv",
                               "--html", "c.html", "--csv", "c.csv", "--json", "-"});
  EXPECT_EQ(nlohmann::json::parse(outcome.out)["pairs"][0]["assignments"].size(), 3);
  EXPECT_THAT(outcome.out + outcome.errors + read_file("c.html") + read_file("c.csv"),
              AllOf(Not(HasSubstr("eli.c")), Not(HasSubstr("hal.c")),
                    HasSubstr("// by ***, with *******")));
}

TEST_F(Course, AssignmentsOfOneNameKeepTheirPaths) {
  std::filesystem::create_directory("late");
  std::filesystem::rename("hw2", "late/hw1");
  EXPECT_THAT(pairs_of(course_of({"hw1", "late/hw1"})), Contains("ana.c ben.c: hw1 late/hw1"));
}

TEST_F(Course, BadInputNamesItsFileAndTheCause) {
  write_files(".", {{"cut.json", R"({"schema_version":1,)"},
                    {"other.json", "[1]"},
                    {"old.json", R"({"schema_version":1,"submissions":[]})"},
                    {"odd.json", R"({"schema_version":1,"submissions":7,"cases":[]})"},
                    {"lone/ana.c", program(1)}});
  run({"course", "hw1", "hw2", "--json", "course.json"});
  for (const auto& [input, message] : Entries{{"cut.json", "cut.json: it is cut short"},
                                              {"other.json", "other.json: it is not a report"},
                                              {"course.json", "course.json: it is not a report"},
                                              {"old.json", "old.json: it is from a release"},
                                              {"odd.json", "odd.json: the report is damaged"},
                                              {"lone", "lone: found 1 submission"},
                                              {"absent", "absent: No such file"}}) {
    const Outcome outcome = run({"course", "hw1", input});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, HasSubstr(message));
  }
  EXPECT_EQ(run({"course", "hw1"}).status, 2);
  EXPECT_THAT(run({"course", "hw1", "./hw1/"}).errors, HasSubstr("named twice"));
  write_file("hw2/ida.c", "");
  EXPECT_EQ(run({"course", "hw1", "hw2", "--strict"}).status, 1);
}

TEST_F(Course, ItsOutputsAreNoStudents) {
  const Names words{"course", "hw1", "hw2", "--csv=hw1/c.csv", "--html=hw1/c.html"};
  write_file("hw1/printed.txt", run({"course", "hw1", "hw2"}).out);
  run(words);
  EXPECT_EQ(run(words).status, 0);
  EXPECT_THAT(compare({"hw1"}).submissions, SizeIs(8));
}

TEST_F(Course, CompareOfSeveralAssignmentsPointsToIt) {
  EXPECT_THAT(run({"compare", "hw1", "hw2"}).errors, HasSubstr("'kindred course'"));
  write_assignment(4, {}, {"ida.c", "jon.c", "ana.c"});
  EXPECT_THAT(compare({"hw1", "hw4"}).warnings, IsEmpty());
  for (const unsigned student : {5, 6}) write_assignment(student, {}, {"q1.c", "q2.c", "q3.c"});
  EXPECT_THAT(run({"compare", "hw5", "hw6"}).errors, Not(HasSubstr("'kindred course'")));
}

TEST(Courses, OnlyAFileHasAnExtension) {
  const Sandbox sandbox({{"hw1/li.c/e.txt", essay(1)},
                         {"hw1/ana/e.txt", essay(1)},
                         {"hw2/li.m/e.txt", essay(2)},
                         {"hw2/ana/e.txt", essay(2)}});
  const nlohmann::json course = course_of({"hw1", "hw2"});
  EXPECT_THAT(course["students"], SizeIs(3));
  EXPECT_THAT(course["pairs"], IsEmpty());
}

TEST(Courses, ALargeRingIsNamedInFewPairs) {
  const Sandbox sandbox;
  for (unsigned at = 0; at < 60; ++at) {
    // The rings overlap in 30 students.
    write_file("hw1/s" + std::to_string(100 + at) + ".txt", essay(at < 40 ? 1 : at));
    write_file("hw2/s" + std::to_string(100 + at) + ".txt",
               essay(at == 0 || (at > 10 && at < 50) ? 2 : 100 + at));
  }
  std::set<std::string> named;
  const nlohmann::json course = course_of({"hw1", "hw2"});
  for (const auto& pair : course["pairs"])
    named.insert({pair["left"].get<std::string>(), pair["right"].get<std::string>()});
  EXPECT_THAT(named, SizeIs(30));
  EXPECT_LT(course["pairs"].size(), 30 * 29 / 4);
}

TEST(Courses, AForgottenOutputReplacesNoReport) {
  const Sandbox sandbox;
  write_assignment(1, {});
  for (const char* name : {"a.json", "b.json", "c.json"}) run({"compare", "hw1", "--json", name});
  const std::string report = read_file("a.json");
  for (const char* flag : {"--html", "--csv", "--json"})
    EXPECT_EQ(run({"course", flag, "a.json", "b.json", "c.json"}).status, 2) << flag;
  EXPECT_EQ(read_file("a.json"), report);
  for (int time = 0; time < 2; ++time)
    EXPECT_EQ(run_line("course b.json c.json --json all.json").status, 0);
}

}  // namespace
}  // namespace kindred::test
