#include <nlohmann/json.hpp>

#include <csignal>
#include <thread>

#include "helpers/testing.h"
#include "support/strings.h"

namespace kindred::test {
namespace {

Entries small_class() {
  return {{"c/a.c", program(1)},
          {"c/b.c", program(1, {.prefix = "w"})},
          {"c/c.c", program(2)},
          {"c/d.c", ""}};
}

nlohmann::json report_of(std::vector<std::string> arguments) {
  arguments.insert(arguments.end(), {"--json", "-"});
  return nlohmann::json::parse(run(arguments).out);
}

TEST(CompareCommand, PrintsATableAndNamesWhoWasNotCompared) {
  const Sandbox sandbox(small_class());
  const Outcome outcome = run({"compare", "c"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, AllOf(StartsWith("1 case stands out"), HasSubstr("a.c, b.c")));
  EXPECT_THAT(run({"compare", "c", "--top", "5"}).out,
              testing::ContainsRegex("1 +0\\.[0-9]+ +a\\.c +100% +b\\.c +100% +stands out"));
  EXPECT_THAT(outcome.errors,
              AllOf(HasSubstr("d.c: no-text"), HasSubstr("nothing was compared for: d.c")));
  EXPECT_EQ(run({"compare", "c", "--strict", "--json", "out.json"}).status, 1);
  EXPECT_THAT(read_file("out.json"), HasSubstr("no-text"));
}

TEST(CompareCommand, AMistakeGetsOneLineAndItsStatus) {
  const Sandbox sandbox(small_class());
  write_files(".", {{"pairs.csv", "a.c,nobody.c\n"},
                    {"first.csv", "S1,S2\na.c,b.c\n"},
                    {"one.csv", "a.c,b.c\nc.c\n"},
                    {"bad.conf", "tpo = 1\n"},

                    {"task.docx", "PK\3\4"}});
  for (const auto& [line, status, named] : std::vector<std::tuple<const char*, int, const char*>>{
           {"compare missing", 1, "missing: No such file"},
           {"compare c/a.c", 1, "1 submission"},
           {"compare c --base missing", 1, "missing"},
           {"compare c --base task.docx", 1, "task.docx"},
           {"compare c --pairs pairs.csv", 1, "nobody.c"},
           {"compare c --pairs first.csv", 1, "id 'S"},
           {"compare c --pairs one.csv", 1, "one.csv:2"},
           {"compare c --json missing/out.json", 1, "missing/out.json"},
           {"compare c --json /dev/full", 1, "No space"},
           {"extract c/d.c", 1, "no-text"},
           {"extract missing", 1, "unreadable"},
           {"index list missing.db", 1, "missing.db"},
           {"", 2, "command"},
           {"comapre c", 2, "comapre"},
           {"compare", 2, "folder"},
           {"compare c --tpo 3", 2, "--tpo"},
           {"compare c --top", 2, "--top"},
           {"compare c --top -1", 2, "--top"},
           {"compare c --min-score 2", 2, "--min-score"},
           {"compare c --min-score nan", 2, "--min-score"},
           {"compare c -k 0", 2, "-k"},
           {"compare c --language klingon", 2, "klingon"},
           {"compare c --encoding runes", 2, "runes"},
           {"compare c --max-file-size big", 2, "big"},
           {"compare c --json - --csv -", 2, "--csv"},
           {"compare c/a.c c/b.c --json c/b.c", 2, "c/b.c"},
           {"compare c --config bad.conf", 2, "tpo"},
           {"index frob x", 2, "add"},
           {"show c/a.c", 2, "two"}}) {
    const std::vector<std::string_view> words = split(line);
    const Outcome outcome = run({words.begin(), words.end()});
    EXPECT_EQ(outcome.status, status) << line;
    EXPECT_THAT(outcome.errors, AllOf(StartsWith("kindred: "), HasSubstr(named))) << line;
    EXPECT_EQ(std::ranges::count(outcome.errors, '\n'), 1) << line;
    EXPECT_EQ(outcome.out, "") << line;
  }
}

TEST(CompareCommand, AFailedWriteKeepsTheOldReport) {
  const Sandbox sandbox(small_class());
  write_file("out/report.html", "old");
  EXPECT_EQ(run({"compare", "c", "--html", "out/report.html"}, {.file_size_limit = 2000}).status,
            1);
  EXPECT_EQ(read_file("out/report.html"), "old");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator("out"), {}), 1);
}

TEST(CompareCommand, FlagsWinOverTheConfigFile) {
  const Sandbox sandbox(small_class());
  write_files("course", {{"kindred.conf",
                          "# Options\ntop = 7\nk = 12\nno-matches = true\nbase = starter.c\n"},
                         {"starter.c", function(10)}});
  const nlohmann::json report =
      report_of({"compare", "c", "--config", "course/kindred.conf", "--top", "1"});
  EXPECT_EQ(report["settings"]["top"], 1);
  EXPECT_EQ(report["settings"]["code_k"], 12);
  EXPECT_EQ(report["settings"]["matches"], false);
  EXPECT_EQ(report["submissions"][0]["excluded"][0]["reason"], "base");
}

TEST(CompareCommand, ItsCsvCanChooseThePairsOfAnotherRun) {
  const Sandbox sandbox(small_class());
  run({"compare", "c", "--top", "1", "--csv", "best.csv"});
  EXPECT_THAT(report_of({"compare", "c", "--pairs", "best.csv"})["pairs"], SizeIs(1));
}

TEST(CompareCommand, TheKeyIsWrittenApartAndPrivately) {
  const Sandbox sandbox(small_class());
  const Outcome outcome = run({"compare", "c", "--anonymize", "key.csv"});
  EXPECT_THAT(outcome.out + outcome.errors, AllOf(Not(HasSubstr("a.c")), Not(HasSubstr("d.c")),
                                                  HasSubstr("other names can remain")));
  EXPECT_THAT(read_file("key.csv"), HasSubstr("submission,a.c"));
  EXPECT_EQ(std::filesystem::status("key.csv").permissions(), std::filesystem::perms(0600));
  EXPECT_EQ(run({"compare", "c", "--anonymize", "key.csv"}).out, outcome.out);
}

TEST(CompareCommand, FailOnCaseGivesItsOwnStatusAndStillWrites) {
  const Sandbox sandbox(Entries{{"c/a.c", program(1)}, {"c/b.c", program(2)}});
  EXPECT_EQ(run({"compare", "c", "--fail-on-case"}).status, 0);
  write_file("c/copy.c", program(1));
  EXPECT_EQ(run({"compare", "c"}).status, 0);
  EXPECT_EQ(run({"compare", "c", "--fail-on-case", "--csv", "pairs.csv"}).status, 3);
  EXPECT_THAT(read_file("pairs.csv"), HasSubstr("a.c,copy.c"));
  write_file("c/empty.c", "");
  EXPECT_EQ(run({"compare", "c", "--fail-on-case", "--strict"}).status, 1);
}

TEST(CompareCommand, ErrorsNameNoStudentUnderAnonymize) {
  const Sandbox sandbox({{"c/real1.c", program(1)},
                         {"c/real2.c", program(2)},
                         {"d/real1.c", program(3)},
                         {"unknown.csv", "real1.c,real2.c\nreal1.c,real9.c\n"},
                         {"ambiguous.csv", "real1.c,real2.c\n"},
                         {"teams.csv", "x,y\nv,w\n"}});
  for (const auto& [line, status, said] : std::vector<std::tuple<const char*, int, const char*>>{
           {"compare c --pairs unknown.csv", 1, "an id that no submission has"},
           {"compare c d --pairs ambiguous.csv", 1, "an id that several submissions have"},
           {"compare c --teams teams.csv", 1, "--teams"},
           {"compare c/real1.c c/real1.c c/real2.c", 2, "named twice"},
           {"compare c/real1.c c/real9.c", 1, "path 2 of the command line: No such file"},
           {"moss c/real1.c c/real9.c", 1, "file 2 of the command line: No such file"}}) {
    const std::vector<std::string_view> words = split(line);
    std::vector<std::string> arguments(words.begin(), words.end());
    EXPECT_THAT(run(arguments).errors, HasSubstr("real")) << line;
    arguments.insert(arguments.end(), {"--anonymize", "key.csv"});
    const Outcome outcome = run(arguments);
    EXPECT_EQ(outcome.status, status) << line;
    EXPECT_THAT(outcome.errors, AllOf(HasSubstr(said), Not(HasSubstr("real")))) << line;
  }
}

TEST(CompareCommand, MossHonoursPseudonyms) {
  const Sandbox sandbox(small_class());
  EXPECT_EQ(run({"moss", "--anonymize", "key.csv", "-o", "page.html", "c/a.c", "c/b.c"}).status, 0);
  EXPECT_THAT(read_file("page.html"), AllOf(HasSubstr("S001"), Not(HasSubstr("c/a.c"))));
}

TEST(CompareCommand, AForgottenReportNameDestroysNoWork) {
  const Sandbox sandbox(small_class());
  write_files("essays", {{"a.txt", essay(1)}, {"b.txt", essay(2)}, {"c.txt", essay(3)}});
  EXPECT_EQ(run({"compare", "--html", "essays/a.txt", "essays/b.txt", "essays/c.txt"}).status, 2);
  EXPECT_EQ(run({"compare", "essays", "--json", "c/a.c"}).status, 2);
  EXPECT_EQ(read_file("essays/a.txt"), essay(1));
  EXPECT_EQ(read_file("c/a.c"), program(1));
}

TEST(CompareCommand, ARowOfThreeListsAllItsPairs) {
  const Sandbox sandbox(small_class());
  write_file("case.csv", "a.c,b.c,c.c,to be heard\n");
  EXPECT_THAT(report_of({"compare", "c", "--pairs", "case.csv"})["pairs"], SizeIs(3));
}

TEST(CompareCommand, TeamsMayBeARosterWithoutAccents) {
  const Sandbox sandbox({{"c/Chloé.c", program(1)},
                         {"c/Müller.c", program(1)},
                         {"c/Other.c", program(2)},
                         {"roster.csv", "Name,Group\nchloe,A\nOther,B\nMULLER,A\n"}});
  EXPECT_EQ(report_of({"compare", "c", "--teams", "roster.csv"})["pairs"][0]["same_team"], true);
}

TEST(CompareCommand, TeamsComeFromASpreadsheet) {
  const Sandbox sandbox(small_class());
  write_file("teams.csv", "\uFEFFfirst;second;third\r\na;b.c;gone\r\n");
  const Outcome outcome = run({"compare", "c", "--teams", "teams.csv"});
  EXPECT_THAT(outcome.out, AllOf(StartsWith("Nothing stands out"), HasSubstr("same team")));
  EXPECT_THAT(outcome.errors, HasSubstr("1 id that no submission has, such as 'gone'"));
}

TEST(CompareCommand, LogsCanBeJsonWithStatistics) {
  const Sandbox sandbox(small_class());
  const std::string log = run({"compare", "c", "--stats", "--log-format", "json"}).errors;
  nlohmann::json last;
  for (const std::string_view line : split(log, '\n')) last = nlohmann::json::parse(line);
  EXPECT_GT(last["fingerprints"], 100);
  EXPECT_GT(last["peak_memory_kib"], 0);
  EXPECT_TRUE(last["seconds"].contains("verify"));
}

TEST(CompareCommand, AnInterruptLeavesNoFileAndNoChild) {
  const Sandbox sandbox(
      {{"c/a.pdf", "%PDF-"},
       {"c/b.c", "x"},
       {"bin/pdftotext",
        "#!/bin/sh\necho $$ > pid.new; /bin/mv pid.new pid; exec /bin/sleep 100\n"}});
  std::filesystem::permissions("bin/pdftotext", std::filesystem::perms::owner_all);
  std::filesystem::create_directory("out");
  const Running comparing({"compare", "c", "--json", "out/report.json"},
                          {.environment = {"PATH=bin"}});
  const auto eventually = [](auto holds) {
    for (int attempt = 0; attempt < 3000 && !holds(); ++attempt)
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
    return holds();
  };
  ASSERT_TRUE(eventually([] { return std::filesystem::exists("pid"); }));
  kill(comparing.pid(), SIGINT);
  EXPECT_EQ(comparing.wait().status, 128 + SIGINT);
  EXPECT_TRUE(std::filesystem::is_empty("out"));
  const std::string child = "/proc/" + std::string(trim(read_file("pid"))) + "/cmdline";
  EXPECT_TRUE(eventually([&] { return read_file(child).empty(); }));
}

}  // namespace
}  // namespace kindred::test
