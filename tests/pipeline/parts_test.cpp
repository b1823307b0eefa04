#include <nlohmann/json.hpp>
#include <unistd.h>

#include <csignal>
#include <sstream>

#include "helpers/testing.h"
#include "pipeline/batch.h"
#include "pipeline/driver.h"
#include "pipeline/tuning.h"
#include "support/strings.h"

namespace kindred::test {
namespace {

constexpr std::uint64_t kTinyMemory = 1;

std::string prompt() { return paragraph(9900, 2); }

/// Enough for several parts. Neighbours in name land in different ones.
Entries large_class() {
  Entries files;
  for (unsigned seed = 0; seed < 50; ++seed) {
    files.emplace_back("e" + std::to_string(seed) + ".txt",
                       essay(seed, 8) + (seed % 5 == 4 ? prompt() : ""));
    files.emplace_back("p" + std::to_string(seed) + ".c", program(seed) + function(9000));
  }
  files.insert(files.end(), {{"e1-pasted.txt", essay(700) + essay(1, 2) + essay(701)},
                             {"e2-same.txt", essay(2, 8)},
                             {"e3-spun.txt", spun(essay(3, 8))},
                             {"p1-disguised.c", program(1, every_disguise())},
                             {"p2-ring.c", program(2, {.prefix = "a"})},
                             {"p2-ring2.c", program(2, {.prefix = "b"})},
                             {"broken.docx", "PK\3\4 cut short"},
                             {"empty.txt", ""}});
  return files;
}

/// Expects the same report, to the byte, in one part and in several. Returns the latter.
Report expect_the_same_in_parts(const std::string& path, Options options = {}) {
  Report whole = compare({path}, options);
  options.memory = kTinyMemory;
  Report divided = compare({path}, options);
  EXPECT_EQ(std::exchange(whole.parts, divided.parts), 0);
  EXPECT_GT(divided.parts, 1);
  EXPECT_THAT(divided.cases, Not(IsEmpty()));
  EXPECT_THAT(nlohmann::json::diff(nlohmann::json::parse(json_of(whole)),
                                   nlohmann::json::parse(json_of(divided))),
              IsEmpty());
  return divided;
}

class InParts : public ::testing::Test {
 protected:
  InParts() { write_files("class", large_class()); }

 private:
  Sandbox sandbox_;
};

TEST_F(InParts, TheReportIsThatOfOnePart) {
  const Report report = expect_the_same_in_parts("class");
  EXPECT_THAT(report.cases, SizeIs(5));
  EXPECT_THAT(report.skipped, Contains(is_skipped("broken.docx", Cause::corrupt)));
  ASSERT_THAT(report.common_passages, ElementsAre(Field(&CommonPassage::holders, 10)));
  EXPECT_THAT(report.common_passages[0].text, HasSubstr(prompt().substr(20, 60)));
  const Pair* pair = find_pair(report, "e1-pasted.txt", "e1.txt");
  ASSERT_NE(pair, nullptr);
  EXPECT_THAT(text_at(report.submissions[pair->left], pair->matches.at(0).left),
              HasSubstr(essay(1, 2).substr(20, 100)));
}

TEST_F(InParts, ATellTaleHasHoldersInEveryPart) {
  const std::string odd = "int go() { return say(\"no data at all\"); }\n";
  write_file("class/a.c", odd + program(800));
  write_file("class/b.c", odd + program(800, {.prefix = "w"}));
  write_file("class/z.txt", essay(800) + "There was no data at all.");
  const Report report = expect_the_same_in_parts("class");
  EXPECT_THAT(find_pair(report, "a.c", "b.c")->tell_tales,
              Contains(AllOf(Field(&TellTale::kind, "string"), Field(&TellTale::holders, 3))));
}

TEST_F(InParts, ARingIsJudgedAgainstTheWholeClass) {
  for (unsigned member = 0; member < 9; ++member)
    write_file("class/ring" + std::to_string(member) + ".txt",
               essay(600) + paragraph(80'000 + member, 1));
  const Report report = expect_the_same_in_parts("class");
  EXPECT_THAT(report.cases, Contains(Field(&Case::members, SizeIs(9))));
}

TEST_F(InParts, WhatManyShareAndAPatchworkAreFoundAcrossParts) {
  std::string patchwork;
  for (unsigned member = 0; member < 8; ++member) {
    const std::string name = std::to_string(member);
    patchwork += paragraph(81'000 + member, 1) + ' ';
    write_file("class/gave" + name + ".txt", essay(620 + member) + paragraph(81'000 + member, 1));
    write_file("class/pasted" + name + ".txt", essay(610 + member) + paragraph(82'000, 8));
    write_file("class/took" + name + ".txt", essay(630 + member) + paragraph(83'000, 8));
    write_file("class/renamed" + name + ".c", program(640, {.prefix = "m" + name + '_'}));
  }
  write_file("class/patchwork.txt", patchwork);
  write_files("sources", {{"a.c", program(640)}, {"a.txt", paragraph(83'000, 8)}});
  const Report report = expect_the_same_in_parts("class", {.against = {"sources"}});
  EXPECT_THAT(report.shared_by_many, Contains(Field(&SharedByMany::members, SizeIs(8))));
  EXPECT_THAT(report.cases, Contains(Field(&Case::centre, Not(std::nullopt))));
  EXPECT_EQ(std::ranges::count_if(report.cases,
                                  [&](const Case& one) {
                                    return one.members.size() == 9 &&
                                           report.submissions[one.members.back()].is_source;
                                  }),
            2);
}

TEST_F(InParts, TextsWithTheSameWordsCountOnceWhereverTheyLie) {
  for (unsigned copy = 0; copy < 4; ++copy)
    write_file("class/spaced" + std::to_string(copy) + ".txt",
               essay(1, 8) + std::string(copy + 1, '\n'));
  expect_the_same_in_parts("class");
}

TEST_F(InParts, OnlyTheNearestOfManySourcesTakePart) {
  for (unsigned seed = 0; seed < 520; ++seed)
    write_file("sources/" + std::to_string(seed) + ".py", "print(" + std::to_string(seed) + ")");
  write_file("sources/book.txt", essay(5, 8));
  ASSERT_EQ(run({"index", "add", "past.db", "sources"}).status, 0);
  for (const std::string against : {"sources", "past.db"}) {
    const Report report = expect_the_same_in_parts("class", {.against = {against}});
    EXPECT_NE(find_pair(report, "class/e5.txt", against + "/book.txt"), nullptr);
    // A far source takes part if --pairs names it, in any form.
    EXPECT_THAT(compare({"class"}, {.against = {against}, .pairs = {{{"E5", "7"}}}}).submissions,
                Contains(AllOf(Field(&Submission::id, against + "/7.py"),
                               Field(&Submission::tokens, ::testing::Gt(0)))));
    EXPECT_LT(
        std::ranges::count_if(report.submissions,
                              [](const auto& one) { return one.is_source && one.tokens > 0; }),
        10);
  }
}

TEST_F(InParts, AnArchiveIsReadAlike) {
  write_file("class.zip", archive_of(large_class()));
  expect_the_same_in_parts("class.zip");
  write_file("holder/class.zip", archive_of(large_class()));
  expect_the_same_in_parts("holder");
}

TEST_F(InParts, AnIndexIsComparedWithItself) {
  ASSERT_EQ(run({"index", "add", "past.db", "class", "--label", "2025"}).status, 0);
  EXPECT_THAT(expect_the_same_in_parts("past.db").cases, SizeIs(5));
}

TEST_F(InParts, SourcesBaseTeamsAndSharersApplyAlike) {
  write_files(".", {{"sources/book.txt", essay(5, 8)}, {"given/a.txt", essay(1, 2)}});
  const Report report = expect_the_same_in_parts("class", {.against = {"sources"},
                                                           .base = {"given"},
                                                           .max_sharers = 10,
                                                           .teams = {{"e2.txt", "e2-same.txt"}}});
  EXPECT_THAT(report.cases, SizeIs(4));
}

TEST_F(InParts, OnlyListedPairsAreCompared) {
  Options options;
  options.pairs = {{{"e2.txt", "e2-same.txt"}, {"p1.c", "p1-disguised.c"}}};
  EXPECT_THAT(expect_the_same_in_parts("class", options).pairs, SizeIs(2));
}

TEST_F(InParts, TheReportDoesNotDependOnThreadsOrOnTheOrderOfSteps) {
  const std::string expected = json_of(compare({"class"}, {.threads = 1, .memory = kTinyMemory}));
  const pipeline::SharedJob job{{"class"}, {.threads = 3, .memory = kTinyMemory}, "work"};
  job.start();
  EXPECT_THROW(std::ignore = job.merge(), Error);
  for (auto steps = job.next_steps(); !steps.empty(); steps = job.next_steps())
    job.run(steps.back());
  // Any result can be made again.
  std::filesystem::remove("work/index.1");
  EXPECT_THAT(job.next_steps(), ElementsAre("index.1"));
  job.run("index.1");
  job.run("index.1");
  EXPECT_TRUE(json_of(job.merge()) == expected);
}

TEST_F(InParts, AWorkFolderServesOneJobOnly) {
  const auto start = [](const std::string& work, const std::string& top = "9") {
    return run({"step", "class", "--run", "start", "--work", work, "--top", top}).errors;
  };
  EXPECT_EQ(start("work"), "");
  EXPECT_EQ(start("work"), "");
  // Until the submissions are divided, such an option may still be corrected.
  EXPECT_EQ(start("work", "10"), "");
  for (const char* step : {"list.0", "extract.0", "divide.0"})
    EXPECT_EQ(run({"step", "class", "--run", step, "--work", "work", "--top", "10"}).status, 0);
  EXPECT_THAT(start("work"), HasSubstr("work: its job began with another --top"));
  EXPECT_THAT(start("."), HasSubstr("holds other files"));
  EXPECT_THAT(start("class/work"), HasSubstr("lies inside the input"));
  write_file("class/late.txt", essay(800));
  EXPECT_THAT(start("work", "10"), HasSubstr("class: it has changed"));
}

TEST_F(InParts, AWorkFolderOfAnotherBuildIsRefused) {
  // The tests and the command are two programs with the same version.
  pipeline::SharedJob{{"class"}, {}, "work"}.start();
  for (const char* step : {"start", "next", "list.0", "merge"}) {
    EXPECT_THAT(run({"step", "class", "--work", "work", "--run", step}).errors,
                HasSubstr("work: its job began with another release of Kindred, or another build"));
  }
}

TEST(SharedJob, AFaultOfTheMachineFailsTheStepAndADamagedFileDoesNot) {
  const Sandbox sandbox({{"c/ana.pdf", pdf_of({{{"Some words"}}})},
                         {"c/ben.txt", essay(1)},
                         {"c/cut.docx", "PK\3\4 cut short"},
                         {"old/a.txt", essay(1)},
                         {"task.pdf", pdf_of({{{"The task"}}})}});
  const auto step = [](const std::string& name, const Launch& launch = {}) {
    return run({"step", "c", "--against", "old", "--base", "task.pdf", "--work", "work",
                "--anonymize", "key.csv", "--run", name},
               launch);
  };
  const Launch without_converters{.environment = {"PATH=nowhere"}};
  ASSERT_EQ(step("start").status, 0);

  std::filesystem::rename("old/a.txt", "away");
  EXPECT_THAT(step("list.0").errors, HasSubstr("old: this machine does not see the files"));
  std::filesystem::rename("away", "old/a.txt");
  EXPECT_THAT(step("list.0", without_converters).errors, HasSubstr("this machine cannot read"));
  EXPECT_EQ(step("list.0").status, 0);

  EXPECT_THAT(step("extract.0", without_converters).errors,
              AllOf(HasSubstr("install poppler-utils"), Not(HasSubstr("ana"))));
  std::filesystem::rename("c/ben.txt", "away");
  EXPECT_EQ(step("extract.0").status, 1);
  std::filesystem::rename("away", "c/ben.txt");
  EXPECT_THAT(step("next").out, HasSubstr("extract.0"));
  EXPECT_EQ(step("extract.0").status, 0);
}

TEST_F(InParts, ADamagedResultIsNamed) {
  const pipeline::SharedJob job{{"class"}, {}, "work"};
  job.start();
  job.run("list.0");
  const std::string whole = read_file("work/list.0");
  for (const std::string& damaged : {whole.substr(0, whole.size() / 2), "x" + whole.substr(1)}) {
    write_file("work/list.0", damaged);
    EXPECT_THAT([&] { job.run("extract.0"); },
                ::testing::ThrowsMessage<Error>(HasSubstr("work/list.0: it is damaged")));
  }
}

TEST_F(InParts, AFullDiskIsAClearErrorAndLeavesNothing) {
  std::filesystem::create_directory("scratch");
  const Outcome outcome = run({"compare", "class", "--memory", "1M", "--json", "report.json"},
                              {.environment = {"TMPDIR=scratch"}, .file_size_limit = 200'000});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.errors, HasSubstr("a temporary file in scratch"));
  EXPECT_TRUE(std::filesystem::is_empty("scratch"));
  EXPECT_FALSE(std::filesystem::exists("report.json"));
}

TEST_F(InParts, AnInterruptedRunLeavesNothing) {
  const std::filesystem::path scratch = std::filesystem::absolute("scratch");
  std::filesystem::create_directory(scratch);
  const Running running({"compare", "class", "--memory", "1M"},
                        {.environment = {"TMPDIR=scratch"}});
  const auto uses_scratch = [&] {
    std::error_code gone;
    for (const auto& open : std::filesystem::directory_iterator(
             "/proc/" + std::to_string(running.pid()) + "/fd", gone)) {
      if (read_symlink(open, gone).parent_path() == scratch) return true;
    }
    return false;
  };
  for (int tries = 0; tries < 100'000 && !uses_scratch(); ++tries) usleep(200);
  kill(running.pid(), SIGINT);
  EXPECT_EQ(running.wait().status, 128 + SIGINT);
  EXPECT_TRUE(std::filesystem::is_empty(scratch));
}

TEST(RolesInParts, AreDecidedByTheWholeClass) {
  const Sandbox sandbox;
  for (unsigned seed = 0; seed < 100; ++seed) {
    const std::string folder = "class/s" + std::to_string(100 + seed);
    write_file(folder + "/main.c", program(seed));
    // Just enough of the class, though not of every part.
    if (seed % 4 != 0 || seed == 0) write_file(folder + "/util.c", program(500));
    // Only its likeness to a neighbour's work, in another part, shows that this is no library.
    if (seed % 20 == 1)
      write_file(folder + "/third_party/x" + std::to_string(seed) + ".c",
                 "/* Copyright 2020 X. MIT licence. */\n" + program(seed + 1));
    if (seed % 20 == 3)
      write_file(folder + "/third_party/y.c",
                 "/* Copyright 2020 Y. MIT licence. */\n" + program(600));
  }
  const Report report = expect_the_same_in_parts("class");
  EXPECT_THAT(report.cases, SizeIs(5));
  EXPECT_THAT(submission_of(report, "s103").files,
              ElementsAre(Field(&File::set_aside, ""), Field(&File::set_aside, "library"),
                          Field(&File::set_aside, "starter")));
}

TEST(LargeArchive, ALargeRingIsJoinedThoughItsHolderListsAreCutShort) {
  const Sandbox sandbox;
  constexpr unsigned kMembers = 700;
  for (unsigned seed = 0; seed <= pipeline::kLargestClass; ++seed) {
    write_file(
        "archive/e" + std::to_string(seed) + ".txt",
        seed < kMembers ? essay(5000, 5) + "Number " + std::to_string(seed) : essay(seed, 5));
  }
  const Report report = compare({"archive"}, {.matches = false, .memory = kTinyMemory});
  // Every part needs the ring's lists, so in full they would be over the budget.
  EXPECT_GT(report.parts * kMembers,
            pipeline::kHoldersPerFingerprint.prose * pipeline::kLargestClass);
  EXPECT_THAT(report.cases, ElementsAre(Field(&Case::members, SizeIs(kMembers))));
}

TEST(IndexAsPath, AnIdUnderTwoLabelsIsNoMisreading) {
  const Sandbox sandbox(
      {{"a/ann.txt", essay(1)}, {"a/bob.txt", essay(2)}, {"b/ann.txt", essay(1)}});
  run({"index", "add", "past.db", "a", "b"});
  EXPECT_THAT(compare({"past.db"}).warnings, IsEmpty());
  EXPECT_THAT(run({"compare", "past.db", "--csv", "-"}).out, HasSubstr(",b,1,yes,a,,,,,,,\r\n"));
  EXPECT_THAT(run({"show", "ann.txt", "bob.txt", "--in", "past.db"}).errors,
              HasSubstr("as in 'a/ann.txt'"));
  EXPECT_THAT(run({"index", "add", "new.db", "past.db"}).errors,
              HasSubstr("past.db: an index cannot be added"));
}

TEST(Sources, AZippedFolderOfManyIsNotOneSource) {
  Entries essays;
  for (unsigned seed = 0; seed < 60; ++seed)
    essays.emplace_back("old/e" + std::to_string(seed) + ".txt", essay(seed, 1));
  const Sandbox sandbox({{"old.zip", archive_of(essays)}, {"class/a.txt", essay(1, 1)}});
  EXPECT_EQ(compare({"class"}, {.against = {"old.zip"}}).inputs.at(1).submissions, 60);
}

TEST(Memory, TakesAFractionAndNamesALimitThatItCannotKeep) {
  const auto errors = [](const char* size) {
    return run({"compare", corpus("essays"), "--memory", size}).errors;
  };
  EXPECT_THAT(errors("1.5M"), HasSubstr("more than the --memory of 1M"));
  EXPECT_THAT(errors("512"), HasSubstr("more than the --memory of 512 bytes"));
  EXPECT_THAT(errors("0"), HasSubstr("--memory takes a size above 0"));
  EXPECT_THAT(errors("1.5.G"), HasSubstr("--memory takes a size such as"));
}

TEST(Batches, HoldEveryPairOnceAndFitInAPart) {
  const pipeline::Partition partition{.places = std::vector<pipeline::Place>(40, {.memory = 10}),
                                      .memory_of_a_part = 80};
  std::vector<candidates::PairId> pairs;
  for (std::uint32_t left = 0; left < 40; ++left) {
    for (std::uint32_t right = left + 1; right < 40; right += 3) pairs.push_back({left, right});
  }
  std::vector<candidates::PairId> batched;
  for (const std::vector<candidates::PairId>& batch : pipeline::in_batches(partition, pairs)) {
    EXPECT_LE(pipeline::sides_of(batch).size(), 8);
    batched.insert(batched.end(), batch.begin(), batch.end());
  }
  std::ranges::sort(batched);
  EXPECT_TRUE(batched == pairs);
}

TEST(Batches, LoadAVeryLongTextBesideManyOfItsPartners) {
  for (const std::uint32_t longest : {0U, 20U, 40U}) {
    pipeline::Partition partition{.places = std::vector<pipeline::Place>(41, {.memory = 1}),
                                  .memory_of_a_part = 40};
    partition.places[longest].memory = 100;
    std::vector<candidates::PairId> pairs;
    for (std::uint32_t other = 0; other <= 40; ++other) {
      if (other != longest) pairs.push_back({std::min(other, longest), std::max(other, longest)});
    }
    EXPECT_THAT(pipeline::in_batches(partition, pairs), ElementsAre(SizeIs(20), SizeIs(20)));
  }
}

TEST(Batches, HoldTwoVeryLongTextsAndNoThird) {
  const pipeline::Partition partition{.places = std::vector<pipeline::Place>(3, {.memory = 100}),
                                      .memory_of_a_part = 41};
  const std::vector<candidates::PairId> pairs{{0, 1}, {0, 2}, {1, 2}};
  EXPECT_THAT(pipeline::in_batches(partition, pairs), AllOf(SizeIs(3), testing::Each(SizeIs(1))));
}

/// With kTinyMemory, a submission may still have a megabyte of text.
class TooLarge : public ::testing::Test {
 protected:
  TooLarge() {
    for (unsigned seed = 1; seed < 8; ++seed)
      write_file("class/s" + std::to_string(seed) + "/essay.txt", essay(seed));
    write_file("class/copier/essay.txt", essay(1));
  }

  static std::string text_of_size(std::size_t size) {
    const std::string text = essay(50);
    return repeated(text, size / text.size());
  }

 private:
  Sandbox sandbox_;
};

TEST_F(TooLarge, AFileIsSkippedByNameAndAllElseIsCompared) {
  write_file("class/copier/book.txt", text_of_size(2'000'000));
  write_file("class/long/book.txt", text_of_size(2'000'000));
  const Report report = compare({"class"}, {.memory = kTinyMemory});
  ASSERT_THAT(report.skipped, ElementsAre(is_skipped("copier/book.txt", Cause::too_large),
                                          is_skipped("long/book.txt", Cause::too_large)));
  EXPECT_EQ(report.skipped[1].submission, "long");
  EXPECT_THAT(report.skipped[1].message, HasSubstr("needs 46M of memory; raise --memory"));
  EXPECT_THAT(report.identical_files, Not(IsEmpty()));
  ASSERT_NE(find_pair(report, "copier", "s1"), nullptr);
  EXPECT_TRUE(find_pair(report, "copier", "s1")->stands_out);
  EXPECT_THAT(compare({"class"}, {.memory = 46U << 20U}).skipped, IsEmpty());
}

TEST_F(TooLarge, OfFilesThatFitOnlyOneByOneTheLargestGoes) {
  write_file("class/s2/a.txt", text_of_size(400'000));
  write_file("class/s2/b.txt", text_of_size(500'000));
  write_file("class/s2/c.txt", text_of_size(300'000));
  EXPECT_THAT(compare({"class"}, {.memory = kTinyMemory}).skipped,
              ElementsAre(is_skipped("s2/b.txt", Cause::too_large)));
}

TEST_F(TooLarge, WhatIsSetAsideCountsForLess) {
  write_file("class/s2/rain.csv", repeated("2024,17,0.25\n", 120'000));
  EXPECT_THAT(compare({"class"}, {.memory = kTinyMemory}).skipped, IsEmpty());
}

TEST_F(TooLarge, SoIsASourceOrStoredWork) {
  write_file("past/book.txt", essay(2) + text_of_size(2'000'000));
  write_file("past/essay.txt", essay(3));
  ASSERT_EQ(run({"index", "add", "past.db", "past"}).status, 0);
  const auto is_the_book = ElementsAre(AllOf(Field(&Skipped::path, HasSubstr("book.txt")),
                                             Field(&Skipped::cause, Cause::too_large)));
  for (const char* past : {"past", "past.db"}) {
    EXPECT_THAT(compare({"class"}, {.against = {past}, .memory = kTinyMemory}).skipped,
                is_the_book);
  }
  EXPECT_THAT(compare({"past.db"}, {.memory = kTinyMemory}).skipped, is_the_book);
}

#ifndef KINDRED_SANITIZED
TEST_F(TooLarge, TheMachinesLimitCountsWhateverMemoryIsAskedFor) {
  write_file("class/long/book.txt", text_of_size(15'000'000));
  for (const char* line : {"compare class", "compare class --memory 4G"}) {
    const Outcome outcome = run_line(line, {.memory_limit = 200U << 20U});
    EXPECT_EQ(outcome.status, 0) << outcome.errors;
    EXPECT_THAT(outcome.errors, HasSubstr("long/book.txt: too-large"));
    EXPECT_THAT(outcome.out, HasSubstr("1 case stands out"));
  }
}
#endif

TEST(Page, HoldsNoEmptyTextInPlaceOfOneThatWasLeftOut) {
  Report report = compare({corpus("essays")});
  for (Submission& submission : report.submissions) submission.files.at(0).text.clear();
  std::ostringstream page;
  write_html(report, page);
  EXPECT_THAT(page.str(), Not(HasSubstr(R"("text":"")")));
}

}  // namespace
}  // namespace kindred::test
