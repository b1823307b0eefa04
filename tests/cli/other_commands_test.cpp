#include "helpers/testing.h"
#include "support/strings.h"

namespace kindred::test {
namespace {

TEST(Help, EveryCommandHasExamplesAndEveryFlagIsDocumented) {
  const std::string manual = read_file(KINDRED_ROOT "/docs/commands.md");
  for (const char* command :
       {"compare", "list", "show", "extract", "search", "index", "moss", "step"}) {
    const Outcome help = run({command, "--help"});
    EXPECT_THAT(help.out, HasSubstr("Examples:\n  kindred " + std::string(command)));
    for (const std::string_view line : split(help.out, '\n')) {
      if (line.starts_with("  -")) {
        EXPECT_THAT(manual, HasSubstr('`' + std::string(split(split(line)[0], ',')[0])));
      }
    }
  }
}

TEST(ListCommand, WritesJsonButNeverOverTheReportOfAConfigFile) {
  const Sandbox sandbox(
      {{"c/ana.txt", "Trees cool a street."}, {"c/bo.txt", ""}, {"k.conf", "json = out.json\n"}});
  const Outcome listed = run({"list", "c", "--json", "-"});
  EXPECT_THAT(listed.out, HasSubstr(R"({"id":"ana.txt","role":"submission")"));
  EXPECT_THAT(listed.out, HasSubstr(R"({"path":"bo.txt","cause":"no-text")"));
  EXPECT_THAT(run({"list", "c", "--config", "k.conf"}).out, HasSubstr("ana.txt"));
  EXPECT_EQ(run({"list", "c", "--json", "c/ana.txt"}).status, 2);
}

TEST(ExtractCommand, PrintsTheDecodedText) {
  const Sandbox sandbox({{"a.txt", encoded("\uFEFFcafé\r\nau lait", "utf-16be")}});
  EXPECT_EQ(run({"extract", "a.txt"}).out, "café\nau lait");
}

TEST(SearchCommand, ReadsEveryKindOfInputAndFollowsGrepsStatus) {
  const Sandbox sandbox({{"c/a.txt", "x\né aaa"},
                         {"c/b.docx", docx_of(docx_paragraph("baa"))},
                         {"c/c.zip", archive_of({{"d.c", "aa"}})},
                         {"c/e.txt", encoded("\uFEFFaa", "utf-16le")},
                         {"patterns", "\r\naa\r\n\r\nzz\r\n"}});
  const Outcome found = run({"search", "-f", "patterns", "c", "-"}, {.input = "zz"});
  EXPECT_EQ(found.out,
            "c/a.txt:2:3:aa\nc/a.txt:2:4:aa\nc/b.docx:1:2:aa\nc/c.zip/d.c:1:1:aa\nc/"
            "e.txt:1:1:aa\n-:1:1:zz\n");
  EXPECT_EQ(found.status, 0);
  EXPECT_EQ(run({"search", "--json", "-e", "aaa", "c/a.txt"}).out,
            R"({"path":"c/a.txt","pattern":"aaa","offset":5,"line":2,"column":3})"
            "\n");
  EXPECT_EQ(run({"search", "--count", "-e", "aa"}, {.input = archive_of({{"a", "aaa"}})}).out,
            "2\n");
  EXPECT_EQ(run({"search", "-e", "AA", "c"}).status, 1);
  EXPECT_EQ(run({"search", "--normalize", "-e", "A A", "c"}).status, 0);
  EXPECT_EQ(run({"search", "-e", "aa", "c", "missing"}).status, 2);
  EXPECT_EQ(run({"search", "-f", "missing", "c"}).status, 2);
  EXPECT_EQ(run({"search", "c"}).status, 2);
}

TEST(SearchCommand, StreamsPastTheSizeLimit) {
  const std::string text = repeated("some \xE9 filler text\n", 1'500'000) + "needle";
  const Sandbox sandbox({{"large.txt", text}});
  EXPECT_EQ(
      run({"search", "-e", "needle", "--max-file-size", "1M", "large.txt", "-"}, {.input = text})
          .out,
      "large.txt:1500001:1:needle\n-:1500001:1:needle\n");
}

TEST(ShowCommand, MarksDifferencesWithAndWithoutColour) {
  const std::vector<std::string> show{
      "show", "s01", "s02", "--in", corpus("programs"), "--base", corpus("starter")};
  EXPECT_THAT(run(show).out,
              AllOf(testing::ContainsRegex("15~ double median.*15~ double middleValue"),
                    Not(HasSubstr("\x1B"))));
  EXPECT_THAT(
      run({"show", corpus("programs/s01"), corpus("programs/s04"), "--color", "always"}).out,
      HasSubstr("\x1B[0;1;4;33mfind_median"));
}

TEST(ShowCommand, SaysWhoElseHasAPassageOnlyIfItSawTheClass) {
  EXPECT_THAT(run({"show", "s01", "s02", "--in", corpus("programs")}).out,
              HasSubstr("other student"));
  EXPECT_THAT(run({"show", corpus("programs/s01"), corpus("programs/s02")}).out,
              AllOf(HasSubstr("Passage 1"), Not(HasSubstr("other student"))));
}

TEST(ShowCommand, RespectsNoColorOnATerminal) {
  const auto on_terminal = [](const std::string& setting) {
    const std::string command = "env TERM=xterm " + setting + " '" KINDRED_COMMAND "' show '" +
                                corpus("programs/s01") + "' '" + corpus("programs/s02") + "'";
    const std::unique_ptr<FILE, int (*)(FILE*)> terminal(
        popen(("script -qc \"" + command + "\" /dev/null </dev/null").c_str(), "r"), pclose);
    return read_file("/proc/self/fd/" + std::to_string(fileno(terminal.get())));
  };
  EXPECT_THAT(on_terminal("NO_COLOR="), HasSubstr("\x1B[0;32m"));
  EXPECT_THAT(on_terminal("NO_COLOR=1"),
              AllOf(HasSubstr("Passage 1"), Not(HasSubstr("\x1B[0;32m"))));
}

TEST(MossCommand, TakesTheScriptsFlagsAndEndsWithAUrl) {
  const Sandbox sandbox({{"a/1.x", function(1)},
                         {"a/2.x", function(2)},
                         {"b/1.x", function(1) + function(3)},
                         {"c/1.x", function(1) + function(3)},
                         {"base.x", function(3)}});
  const auto moss = [](std::vector<std::string> flags) {
    flags.insert(flags.begin(), {"moss", "-x", "-l", "cc", "-c", "Week 1"});
    flags.insert(flags.end(), {"a/1.x", "a/2.x", "b/1.x", "c/1.x"});
    std::string out =
        run(flags, {.environment = {"TMPDIR=" + std::filesystem::current_path().native()}}).out;
    const std::string_view url = split(out, '\n').back();
    EXPECT_THAT(url, StartsWith("file:///"));
    EXPECT_THAT(read_file(url.substr(7)),
                AllOf(HasSubstr("Week 1"), HasSubstr(R"("language":"cpp")")));
    return out;
  };
  EXPECT_THAT(moss({"-n1"}), HasSubstr("4 submissions on this machine: 1 pair."));
  EXPECT_THAT(moss({"-d"}), HasSubstr("3 submissions on this machine: 3 pairs."));
  EXPECT_THAT(moss({"-d", "-m2", "-b", "base.x", "-b", "a/2.x"}), HasSubstr(": 0 pairs."));
}

TEST(IndexCommand, AddsListsAndRemoves) {
  const Sandbox sandbox({{"term/a.c", "int a;"}, {"term/b.c", "int b;"}, {"term/c.c", ""}});
  EXPECT_EQ(run({"index", "add", "past.db", "term/", "--strict"}).status, 1);
  const Outcome added = run({"index", "add", "past.db", "term/"});
  EXPECT_EQ(added.out, "added 2 submissions, replaced 0, unchanged 0\n");
  EXPECT_THAT(added.errors, HasSubstr("term/c.c: no-text"));
  EXPECT_EQ(run({"index", "remove", "past.db", "a.c"}).out, "removed 1 submission\n");
  EXPECT_EQ(run({"index", "list", "past.db"}).out,
            "label  id   files  bytes\nterm   b.c      1      6\n");
  EXPECT_EQ(run({"index", "remove", "past.db", "--label", "other"}).status, 1);
}

}  // namespace
}  // namespace kindred::test
