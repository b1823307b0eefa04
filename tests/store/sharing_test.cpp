#include <sys/stat.h>

#include <thread>

#include "helpers/testing.h"
#include "pipeline/indexing.h"
#include "store/index_file.h"

namespace kindred::test {
namespace {

/// An index of two submissions, in a folder where anyone may write.
class Sharing : public testing::Test {
 protected:
  void SetUp() override {
    chmod(".", 0777);
    ASSERT_EQ(run({"index", "add", "past.db", "old"}).status, 0);
  }

  static std::string check_as_guest() {
    chmod("past.db", 0444);
    const Outcome outcome = run({"index", "check", "past.db"}, {.without_root = true});
    chmod("past.db", 0644);
    return outcome.out + outcome.errors;
  }

  static bool has_side_files() {
    return std::filesystem::exists("past.db-wal") || std::filesystem::exists("past.db-shm");
  }

 private:
  Sandbox sandbox_{{{"old/a.c", program(1)},
                    {"old/b.c", program(2)},
                    {"more/c.c", program(3)},
                    {"gate/a.pdf", "%PDF-1.4\n"}}};
};

TEST_F(Sharing, AGuestLeavesNoSideFile) {
  EXPECT_EQ(check_as_guest(), "ok: 2 submissions\n");
  EXPECT_FALSE(has_side_files());
}

TEST_F(Sharing, AGuestWhoTriesToWriteLeavesNoneEither) {
  chmod("past.db", 0444);
  EXPECT_THAT(run({"index", "add", "past.db", "more"}, {.without_root = true}).errors,
              HasSubstr("not write"));
  EXPECT_FALSE(has_side_files());
}

TEST_F(Sharing, AGuestKeepsTheirViewWhileTheOwnerWrites) {
  // The guest's run stops at its --base, with the index open, until the test lets it go on.
  write_file("bin/pdftotext",
             "#!/bin/sh\n: > waiting\nwhile [ ! -e go ]; do sleep 0.02; done\necho words\n");
  chmod("bin/pdftotext", 0755);
  write_file("new/x.c", program(1));
  chmod("past.db", 0444);
  const Running guest({"compare", "new", "--against", "past.db", "--base", "gate"},
                      {.environment = {"PATH=bin:/usr/bin:/bin"}, .without_root = true});
  for (int attempt = 0; attempt < 6000 && !std::filesystem::exists("waiting"); ++attempt)
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  chmod("past.db", 0644);
  const std::string before = read_file("past.db");
  write_file("old/a.c", program(7));
  EXPECT_EQ(run({"index", "add", "past.db", "old", "more"}).status, 0);
  EXPECT_TRUE(read_file("past.db") == before);
  EXPECT_EQ(check_as_guest(), "ok: 3 submissions\n");
  write_file("go", "");
  EXPECT_THAT(guest.wait().out, HasSubstr("past.db/a.c"));
  EXPECT_EQ(run({"index", "check", "past.db"}).out, "ok: 3 submissions\n");
  EXPECT_FALSE(has_side_files());
}

TEST_F(Sharing, AGuestReadsALogThatWasLeftOverWithOrWithoutItsMemory) {
  {
    store::Database reader = store::begin_reading("past.db");
    reader.leave_log_alone();
    run({"index", "add", "past.db", "more"});
  }
  for (const char* file : {"past.db-wal", "past.db-shm"}) ASSERT_EQ(chmod(file, 0444), 0);
  EXPECT_EQ(check_as_guest(), "ok: 3 submissions\n");
  std::filesystem::remove("past.db-shm");
  EXPECT_EQ(check_as_guest(), "ok: 3 submissions\n");
  EXPECT_FALSE(std::filesystem::exists("past.db-shm"));
  EXPECT_TRUE(std::filesystem::exists("past.db-wal"));
}

TEST_F(Sharing, AGuestReadsPastALogThatHasOnlyItsHeader) {
  {
    store::Database reader = store::begin_reading("past.db");
    reader.leave_log_alone();
    run({"index", "add", "past.db", "more"});
  }
  std::filesystem::resize_file("past.db-wal", 32);
  for (const char* file : {"past.db-wal", "past.db-shm"}) ASSERT_EQ(chmod(file, 0444), 0);
  EXPECT_EQ(check_as_guest(), "ok: 2 submissions\n");
}

TEST_F(Sharing, AJobResumesUnlessTheStoredWorkHasChanged) {
  const auto start = [] {
    return run({"step", "more", "--against", "more/in.db", "--work", "job", "--run", "start"});
  };
  run({"index", "add", "more/in.db", "old/a.c"});
  {
    store::Database reader = store::begin_reading("more/in.db");
    reader.leave_log_alone();
    run({"index", "add", "more/in.db", "old/b.c"});
    EXPECT_EQ(start().errors, "");
  }
  // The next reader moves the log into the file, and one that is killed leaves an empty log.
  run({"index", "list", "more/in.db"});
  write_file("more/in.db-wal", "");
  EXPECT_EQ(start().errors, "");
  run({"index", "remove", "more/in.db", "b.c"});
  EXPECT_THAT(start().errors, HasSubstr("more/in.db: it has changed"));
}

TEST_F(Sharing, AWriterClearsAwayTheEmptySideFilesOfAnother) {
  chmod("past.db", 0666);
  for (const char* file : {"past.db-wal", "past.db-shm"}) {
    write_file(file, "");
    chmod(file, 0444);
  }
  EXPECT_EQ(run({"index", "add", "past.db", "more"}, {.without_root = true}).errors, "");
  EXPECT_EQ(check_as_guest(), "ok: 3 submissions\n");
}

TEST_F(Sharing, AnIndexInsideAFolderIsNoSubmission) {
  const pipeline::AddResult result =
      pipeline::add_to_index("old/inside.db", {"old"}, std::nullopt, {}, true);
  EXPECT_EQ(result.changes.added, 2);
  EXPECT_THAT(compare({"old"}, {.against = {"old/inside.db"}}).skipped, IsEmpty());
}

TEST_F(Sharing, ReadingOtherFilesKeepsTheLocks) {
  const store::Database writer = store::open_index("past.db", store::Database::Access::write);
  std::filesystem::create_hard_link("past.db", "old/alias");
  EXPECT_TRUE(store::looks_like_index("past.db"));
  compare({"old"});
  for (const char* file : {"past.db", "past.db-shm"}) extract(file);
  // Were they lost, the next program would take itself for the last, and remove the side files.
  run({"index", "list", "past.db"});
  EXPECT_TRUE(has_side_files());
}

}  // namespace
}  // namespace kindred::test
