#include <cstdlib>
#include <filesystem>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

namespace fs = std::filesystem;

std::string time_on(int day) { return "2026-03-0" + std::to_string(day) + "T10:00:00+01:00"; }

void git(const std::string& student, const std::string& words, int day = 1) {
  const std::string line = "GIT_CONFIG_GLOBAL=/dev/null GIT_COMMITTER_DATE=" + time_on(day) +
                           " git -C c/" + student + " -c user.name=by-" + student +
                           " -c user.email=a@a " + words + " >/dev/null 2>&1";
  ASSERT_EQ(std::system(line.c_str()), 0) << line;  // NOLINT(cert-env33-c, concurrency-mt-unsafe)
}

void commit(const std::string& student, int day, const std::string& text,
            const std::string& name = "main.c") {
  write_file("c/" + student + '/' + name, text);
  if (!fs::exists("c/" + student + "/.git")) git(student, "init -b main");
  git(student, "add -A");
  git(student, "commit -m work --date " + time_on(day), day);
}

/// s0 writes a program in two steps. s1 pastes it, and then writes another.
class History : public testing::Test {
 protected:
  History() {
    commit("s0", 1, program(1, {}, 2));
    commit("s0", 2, program(1));
    commit("s1", 3, program(1));
    for (unsigned at = 1; at < 6; ++at) commit("s" + std::to_string(at), 4, program(10 + at));
  }

  static Report with_history(const std::string& path = "c") {
    return compare({path}, {.history = true});
  }

 private:
  Sandbox sandbox_;
};

TEST_F(History, APasteThatWasReplacedIsFoundAndDated) {
  EXPECT_THAT(compare({"c"}).cases, IsEmpty());
  const Report report = with_history();
  ASSERT_THAT(report.cases, SizeIs(1));
  const Pair& link = report.cases[0].links[0];
  EXPECT_THAT(report.cases[0].members, ElementsAre(0, 1));
  const Committed left = link.left_committed.value_or(Committed());
  const Committed right = link.right_committed.value_or(Committed());
  EXPECT_EQ(left.began, "2026-03-01T10:00:00+01:00");
  EXPECT_EQ(left.time, "2026-03-02T10:00:00+01:00");
  EXPECT_FALSE(left.is_replaced);
  EXPECT_EQ(right.began, "");
  EXPECT_EQ(right.time, "2026-03-03T10:00:00+01:00");
  EXPECT_TRUE(right.is_replaced);
  EXPECT_THAT(json_of(report), HasSubstr("main.c (as @" + right.commit + "/main.c)"));
  EXPECT_EQ(json_of(report), json_of(compare_on_disk("c", {.history = true})));
}

TEST_F(History, APlainRunDatesACopy) {
  commit("s2", 5, program(1, {.prefix = "w"}));
  EXPECT_THAT(run_line("compare c", {.is_native = true}).out,
              HasSubstr("First committed: s0 2026-03-01 10:00 UTC+01:00 (then grew); s2 2026-03-05 "
                        "10:00 UTC+01:00 (in one commit)"));
}

TEST_F(History, ACommitThatBothHaveIsCreditedToNeither) {
  git("s0", "clone . ../s6");
  commit("s6", 5, program(1) + function(77));
  EXPECT_THAT(run_line("compare c", {.is_native = true}).out,
              HasSubstr("s6 2026-03-02 10:00 UTC+01:00 (the same commit, by by-s0)"));
}

TEST_F(History, ACommitsAuthorIsMaskedLikeAnyName) {
  git("s0", "clone . ../s6");
  commit("s6", 5, program(1) + function(77));
  const auto json = [](const std::string& flags) {
    return run_line("compare c --json - " + flags, {.is_native = true}).out;
  };
  EXPECT_THAT(json(""), HasSubstr(R"(Git names \"by-s0\" as its author)"));
  for (const char* flags : {"--anonymize key.csv", "--for s6"})
    EXPECT_THAT(json(flags), AllOf(HasSubstr("_committed"), Not(HasSubstr("by-s"))));
}

TEST_F(History, ASkeletonThatBothWereGivenIsNoBeginning) {
  // The one who will copy takes the assignment first.
  commit("t1", 1, program(30, {}, 2));
  commit("t0", 2, program(30, {}, 2));
  commit("t0", 5, program(30));
  commit("t1", 9, program(30));
  EXPECT_THAT(run_line("compare c", {.is_native = true}).out,
              HasSubstr("First committed: t0 2026-03-05 10:00 UTC+01:00 (in one commit); t1 "
                        "2026-03-09 10:00 UTC+01:00 (in one commit)"));
}

TEST_F(History, EachPassageOfACaseHasItsOwnTimes) {
  commit("t1", 1, program(30), "b.c");
  commit("t0", 2, program(40), "a.c");
  commit("t2", 3, program(30), "b.c");
  commit("t3", 3, program(30) + function(77), "b.c");
  commit("t1", 4, program(40), "a.c");
  EXPECT_THAT(run_line("compare c --top 9", {.is_native = true}).out,
              testing::ContainsRegex("03-01[^\n]* t1 [^\n]*the work of t[23] and t[23].*"
                                     "03-02[^\n]* t0 [^\n]*the work of t1.*"
                                     "03-04[^\n]* t1 [^\n]*the work of t0"));
}

TEST_F(History, IdenticalMembersAreAllDated) {
  commit("t1", 1, program(30));
  commit("t2", 2, program(30, {}, 2) + program(40));
  commit("t0", 3, program(30));
  EXPECT_THAT(run_line("compare c", {.is_native = true}).out,
              AllOf(HasSubstr("t0 = t1, t2"), HasSubstr("t1 2026-03-01")));
}

TEST_F(History, AnAmendedCommitSaysSo) {
  write_file("c/s2/main.c", program(1) + function(77));
  git("s2", "commit -a --amend --no-edit", 9);
  EXPECT_THAT(run_line("compare c", {.is_native = true}).out,
              HasSubstr("s2 2026-03-04 10:00 UTC+01:00 (in one commit, rewritten 2026-03-09"));
}

TEST_F(History, ANameThatOnlyGitKnowsIsMaskedInTheWork) {
  commit("s2", 5, "// For Ottoline's friends\n" + program(1) + function(77));
  git("s2", "commit --amend --no-edit --author 'Ottoline R. Vask <o@o>'");
  EXPECT_THAT(run_line("compare c --anonymize key.csv --html -", {.is_native = true}).out,
              AllOf(HasSubstr("** friends"), Not(HasSubstr("Ottoline"))));
}

TEST_F(History, APlainRunPointsToIt) {
  EXPECT_THAT(run_line("compare c", {.is_native = true}).errors, HasSubstr("only with --history"));
  EXPECT_THAT(run_line("compare c --history", {.is_native = true}).errors,
              Not(HasSubstr("only with")));
}

TEST_F(History, OtherBranchesAndPacksAndArchivesAreRead) {
  git("s2", "checkout -b other");
  commit("s2", 5, program(13), "other.c");
  git("s2", "checkout main");
  git("s2", "gc");
  Entries files;
  for (const auto& entry : fs::recursive_directory_iterator("c")) {
    if (entry.is_regular_file())
      files.emplace_back(entry.path().string().substr(2), read_file(entry.path()));
  }
  write_file("c.zip", archive_of(files));
  EXPECT_THAT(with_history().cases, SizeIs(2));
  EXPECT_THAT(with_history("c.zip").cases, SizeIs(2));
}

TEST_F(History, WhatMostHandInIsNotTakenForATemplate) {
  for (unsigned at = 1; at < 5; ++at) commit("s" + std::to_string(at), 5, program(1));
  EXPECT_THAT(with_history().shared_by_many, ElementsAre(Field(&SharedByMany::members, SizeIs(5))));
  EXPECT_THAT(submission_of(with_history(), "s3").exclusions,
              Not(Contains(Field(&Exclusion::reason, "base"))));
}

TEST(Template, IsStarterCodeAndItsUpdatesAreNoEarlierWork) {
  const Sandbox sandbox;
  for (unsigned at = 0; at < 8; ++at) {
    const std::string student = "s" + std::to_string(at);
    commit(student, 1, program(50), "given.c");
    git(student, "commit --amend --no-edit --author 'Teacher <t@t>'");
    if (at < 2) {
      commit(student, 2, program(60));
      git(student, "commit --amend --no-edit --author 'Teacher <t@t>'");
    }
    commit(student, 3, program(10 + at));
    // Only two keep what was given, which would be a case.
    commit(student, 4, (at < 6 ? "" : program(50)) + function(900 + at), "given.c");
  }
  EXPECT_THAT(compare({"c"}).cases, SizeIs(1));
  EXPECT_THAT(compare({"c"}, {.history = true}).cases, IsEmpty());
}

TEST_F(History, NoPathLeadsOutOfACloneAndGapsAreSaid) {
  fs::rename("c/s1/.git/objects", "elsewhere");
  fs::create_directory_symlink(fs::absolute("elsewhere"), "c/s1/.git/objects");
  EXPECT_THAT(with_history().cases, IsEmpty());
  EXPECT_THAT(with_history().warnings, ElementsAre(Field(&Warning::paths, ElementsAre("s1/.git"))));
  fs::remove("c/s1/.git/objects");
  write_file("c/s1/.git/objects/info/alternates", fs::absolute("elsewhere").string() + '\n');
  EXPECT_THAT(with_history().cases, IsEmpty());
  EXPECT_THAT(with_history().warnings, ElementsAre(Field(&Warning::kind, "unread-history")));
}

}  // namespace
}  // namespace kindred::test
