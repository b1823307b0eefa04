// What the page asks of the command.
#include "helpers/testing.h"

namespace kindred::test {
namespace {

TEST(ListCommand, ShowsTheTeamsOfAFile) {
  const Sandbox sandbox({{"c/a.txt", essay(1)},
                         {"c/b.txt", essay(2)},
                         {"c/d.txt", essay(3)},
                         {"teams.csv", "a.txt,b.txt\n"}});
  EXPECT_THAT(run_line("list c --json -").out, Not(HasSubstr("\"team\"")));
  EXPECT_THAT(run_line("list c --json - --teams teams.csv").out, HasSubstr("\"team\""));
}

TEST(Base, MayLieInsideADownload) {
  const Sandbox sandbox(
      {{"c/a.txt", essay(1) + essay(2)},
       {"c/b.txt", essay(1) + essay(3)},
       {"c/d.txt", essay(4)},
       {"all.zip", archive_of({{"task.txt", essay(1)}, {"other.txt", essay(9)}})}});
  EXPECT_THAT(compare({"c"}, {.base = {"all.zip/other.txt"}}).cases, SizeIs(1));
  EXPECT_THAT(compare({"c"}, {.base = {"all.zip/task.txt"}}).cases, IsEmpty());
  EXPECT_THAT(run_line("compare c --base all.zip/task").errors, HasSubstr("has no such file"));
}

TEST(Pseudonyms, TheKeyHasNamesAndAnEarlierKeyStillOpens) {
  const Sandbox sandbox({{"c/a.txt", essay(1)},
                         {"c/b.txt", essay(2)},
                         {"table.csv", "id,name,path\na,Ana Diaz,a.txt\nb,,b.txt\n"},
                         {"key.csv", "pseudonym,kind,real\nS007,submission,a\n"}});
  EXPECT_EQ(run_line("compare c --students table.csv --anonymize key.csv").status, 0);
  EXPECT_THAT(read_file("key.csv"), HasSubstr("S007,submission,a,Ana Diaz\r\n"));
}

}  // namespace
}  // namespace kindred::test
