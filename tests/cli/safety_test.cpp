#include <nlohmann/json.hpp>
#include <sys/stat.h>

#include "helpers/testing.h"
#include "support/strings.h"

namespace kindred::test {
namespace {

Entries two_students() {
  return {{"class/ann/main.c", program(1)},
          {"class/ann/util.c", program(3)},
          {"class/bob/main.c", program(1)},
          {"starter/given.c", function(5)},
          {"sources/book.txt", essay(1)}};
}

TEST(Outputs, NeverReplaceWorkAnIndexOrAKey) {
  const Sandbox sandbox(two_students());
  run_line("index add past.db sources");
  run_line("compare class --anonymize key.csv");
  std::filesystem::create_symlink("class/ann/main.c", "link");
  for (const auto& [command, target] :
       Entries{{"compare class --json", "class/ann/main.c"},
               {"compare class --csv", "link"},
               {"compare class --anonymize", "class/bob/main.c"},
               {"compare class --html", "past.db"},
               {"compare class --json", "past.db-wal"},
               {"compare class --csv", "key.csv"},
               {"compare class --base starter --json", "starter/given.c"},
               {"compare class --against sources --json", "sources/book.txt"},
               {"moss class/ann/main.c class/bob/main.c -o", "class/bob/main.c"},
               {"moss -d class/ann/main.c class/bob/main.c -o", "class/ann/util.c"},
               {"moss class/ann/main.c class/bob/main.c -o", "past.db"}}) {
    const auto content = [&path = target] {
      return std::filesystem::exists(path) ? read_file(path) : "none";
    };
    const std::string before = content();
    const Outcome outcome = run_line(std::string(command).append(" ").append(target));
    EXPECT_EQ(outcome.status, 2) << command;
    EXPECT_THAT(outcome.errors, HasSubstr(target));
    EXPECT_TRUE(content() == before) << target;
  }
}

TEST(Outputs, NeverReplaceWhatAStudentLinksTo) {
  const Sandbox sandbox(two_students());
  write_file("elsewhere/notes.txt", "mine");
  std::filesystem::create_symlink("../../elsewhere/notes.txt", "class/ann/notes.txt");
  EXPECT_EQ(run_line("compare class --json class/ann/notes.txt").status, 2);
  EXPECT_EQ(read_file("elsewhere/notes.txt"), "mine");
}

TEST(Outputs, MayAllBeThrownAway) {
  const Sandbox sandbox(two_students());
  EXPECT_EQ(run_line("compare class --json /dev/null --csv /dev/null").status, 0);
}

TEST(Outputs, MayReplaceAnEarlierReportInsideAnInput) {
  const Sandbox sandbox(two_students());
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(run_line("compare class --json class/r.json --csv class/r.csv --html class/r.html "
                       "--anonymize class/key.csv")
                  .status,
              0);
  }
}

TEST(Outputs, DoNotTakeThePlaceOfAClosedStandardStream) {
  const Sandbox sandbox(two_students());
  const Launch closed{.closed = {0, 1, 2}};
  run_line("compare class --json open.json");
  EXPECT_EQ(run_line("compare class --json closed.json --log-format json", closed).status, 0);
  EXPECT_EQ(read_file("closed.json"), read_file("open.json"));
  EXPECT_EQ(run_line("index add past.db class --log-format json", {.closed = {0, 2}}).status, 0);
  EXPECT_EQ(run_line("index check past.db").out, "ok: 2 submissions\n");
  EXPECT_THAT(run_line("compare class", {.closed = {1}}).errors, HasSubstr("standard output"));
}

TEST(Config, AHashInsideAValueIsText) {
  const Sandbox sandbox(two_students());
  const auto settings = [](const std::string& text) {
    write_file("course.conf", text);
    return nlohmann::json::parse(
        run_line("compare class --config course.conf --json -").out)["settings"];
  };
  EXPECT_EQ(settings("language = c# # not C")["language"], "c#");
  EXPECT_EQ(settings("title = C# homework #3")["title"], "C# homework #3");
  EXPECT_EQ(settings("title = Rainfall  # a comment")["title"], "Rainfall");
  EXPECT_EQ(settings("title = \"Task # 3\" # a comment")["title"], "Task # 3");
  EXPECT_EQ(settings("  # a comment\r\ntop = 7#seven\r\n")["top"], 7);
}

// The sanitizers need threads and terabytes of address space themselves.
#ifndef KINDRED_SANITIZED

TEST(Limits, ARunGoesOnWithFewerThreads) {
  const Sandbox sandbox;
  chmod(".", 0755);
  for (const Document& document : honest_programs(80))
    write_file("c/" + document.name, document.content);
  const char* line = "compare c --threads 64 --json -";
  const std::string expected = run_line(line).out;
  EXPECT_TRUE(run_line(line, {.without_threads = true, .without_root = true}).out == expected);
  EXPECT_TRUE(run_line(line, {.memory_limit = 200U << 20U}).out == expected);
}

TEST(Limits, RunningOutOfMemoryIsAClearError) {
  const Sandbox sandbox({{"c/a.md", repeated("- *one* two\n", 100'000)},
                         {"c/b.html", repeated("<p>" + paragraph(1), 2000)},
                         {"c/c.zip", archive_of({{"c.c", repeated(program(1), 300)}})}});
  int failures = 0;
  for (std::size_t limit = 60U << 20U;; limit += limit / 5, ++failures) {
    const Outcome outcome = run_line("compare c", {.memory_limit = limit});
    EXPECT_THAT(outcome.errors, Not(HasSubstr("corrupt")));
    if (outcome.status == 0 && !contains(outcome.errors, "too-large")) break;
    if (outcome.status == 0) continue;  // One file did not fit, and was named.
    ASSERT_EQ(outcome.status, 1) << limit << outcome.errors;
    ASSERT_THAT(outcome.errors, HasSubstr("kindred: out of memory"));
  }
  EXPECT_GT(failures, 0);
}

#endif

}  // namespace
}  // namespace kindred::test
