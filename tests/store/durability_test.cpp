#include <csignal>
#include <thread>

#include "helpers/testing.h"
#include "store/index_writer.h"

namespace kindred::test {
namespace {

/// An index of 3 submissions, and a folder of 600 more.
class Durability : public testing::Test {
 protected:
  static constexpr const char* kBefore = "ok: 3 submissions\n";
  static constexpr const char* kAfter = "ok: 603 submissions\n";

  void SetUp() override {
    for (const Document& document : honest_programs(603))
      write_file((document.submission.size() < 9 || document.submission < "honest600" ? "more/"
                                                                                      : "first/") +
                     document.name,
                 document.content);
    ASSERT_EQ(run({"index", "add", "past.db", "first"}).status, 0);
    original_ = read_file("past.db");
  }

  void restore() const {
    for (const char* side_file : {"past.db-wal", "past.db-shm"}) std::filesystem::remove(side_file);
    write_file("past.db", original_);
  }

  static std::string state() { return run({"index", "check", "past.db"}).out; }

 private:
  Sandbox sandbox_;
  std::string original_;
};

TEST_F(Durability, AKillAtAnyPointLeavesTheOldOrTheNew) {
  // Each round waits longer, until one is too late.
  int kills = 0;
  for (std::chrono::microseconds delay{2000};; delay += delay / 4, ++kills) {
    restore();
    const Running adding({"index", "add", "past.db", "more"});
    std::this_thread::sleep_for(delay);
    kill(adding.pid(), SIGKILL);
    const bool finished = adding.wait().status == 0;
    ASSERT_THAT(state(), testing::AnyOf(finished ? kAfter : kBefore, kAfter));
    if (finished) break;
  }
  EXPECT_GT(kills, 0);
}

TEST_F(Durability, AnInterruptRollsBackAndLeavesNoSideFile) {
  const Running adding({"index", "add", "past.db", "more"});
  for (int attempt = 0; attempt < 2000 && !std::filesystem::exists("past.db-wal"); ++attempt) {
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  kill(adding.pid(), SIGINT);
  const bool finished = adding.wait().status == 0;
  EXPECT_FALSE(std::filesystem::exists("past.db-wal"));
  EXPECT_THAT(state(), testing::AnyOf(finished ? kAfter : kBefore, kAfter));
}

TEST_F(Durability, AFullDiskAtAnyPointLeavesTheOldOrTheNew) {
  int failures = 0;
  for (std::size_t limit = 1000;; limit += 60'000, ++failures) {
    restore();
    const Outcome outcome = run({"index", "add", "past.db", "more"}, {.file_size_limit = limit});
    ASSERT_EQ(state(), outcome.status == 0 ? kAfter : kBefore) << limit;
    if (outcome.status == 0) break;
    EXPECT_THAT(outcome.errors, HasSubstr("past.db: "));
  }
  EXPECT_GT(failures, 5);
}

TEST_F(Durability, ASecondTryFinishesAnErasureThatAFullDiskCutShort) {
  write_file("late/secretname.txt", essay(1));
  run({"index", "add", "past.db", "more"});
  run({"index", "add", "past.db", "late"});
  const std::vector<std::string> removal{"index", "remove", "past.db", "secretname.txt"};
  EXPECT_THAT(run(removal, {.file_size_limit = std::filesystem::file_size("past.db") / 2}).errors,
              AllOf(HasSubstr("the work is removed"), HasSubstr("same command again")));
  EXPECT_THAT(run({"index", "check", "past.db"}).errors, HasSubstr("traces"));
  EXPECT_THAT(run(removal).out, HasSubstr("finished an earlier erasure"));
  EXPECT_EQ(read_file("past.db").find("secretname"), std::string::npos);
  EXPECT_FALSE(std::filesystem::exists("past.db-wal"));
  EXPECT_EQ(state(), kAfter);
  EXPECT_EQ(run(removal).status, 1);
}

TEST_F(Durability, AFullDiskDoesNotStopAReader) {
  EXPECT_EQ(run({"index", "check", "past.db"}, {.file_size_limit = 100}).out, kBefore);
}

TEST_F(Durability, ReadersWorkDuringAWriteAndASecondWriterWaits) {
  const Stages stages;
  std::optional<store::IndexWriter> writer(std::in_place, "past.db", stages);
  writer->add({{{.files = {{.path = "x.c", .language = "c", .text = program(1)}}, .label = "late"},
                "x.c",
                "/x.c"}});
  const Running second({"index", "add", "past.db", "more"});
  EXPECT_EQ(state(), kBefore);
  EXPECT_EQ(run({"compare", "first/honest600.c", "--against", "past.db"}).status, 0);
  writer->commit();
  writer.reset();
  EXPECT_EQ(second.wait().status, 0);
  EXPECT_EQ(state(), "ok: 604 submissions\n");
}

TEST_F(Durability, AWriterThatWaitsTooLongIsToldWhy) {
  const Stages stages;
  const store::IndexWriter writer("past.db", stages);
  EXPECT_THAT(run({"index", "add", "past.db", "more"}).errors,
              HasSubstr("another program is writing"));
}

}  // namespace
}  // namespace kindred::test
