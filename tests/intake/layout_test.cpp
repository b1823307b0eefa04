#include "helpers/testing.h"

namespace kindred::test {
namespace {

struct Download {
  std::string layout;
  std::vector<std::string> work;  ///< The first two are one student's.
  Entries bookkeeping;
  std::vector<std::string> ids;
};

std::ostream& operator<<(std::ostream& out, const Download& download) {
  return out << download.layout;
}

class Layout : public testing::TestWithParam<Download> {};

TEST_P(Layout, GroupsFilesByStudentZippedOrNot) {
  const Download& download = GetParam();
  Entries entries = download.bookkeeping;
  for (const std::string& path : download.work) entries.emplace_back(path, paragraph(1));
  const Sandbox sandbox(
      {{"download.zip", archive_of(entries)}, {"holder/download.zip", archive_of(entries)}});
  write_files("folder", entries);
  write_files("outer/wrapper", entries);
  for (const char* path : {"download.zip", "folder", "outer", "holder"}) {
    const Report report = compare({path});
    EXPECT_EQ(report.inputs[0].layout, download.layout) << path;
    EXPECT_EQ(ids_of(report), download.ids) << path;
    EXPECT_THAT(report.submissions[0].files, SizeIs(2));
    EXPECT_THAT(report.skipped, IsEmpty());
    EXPECT_EQ(report.pairs.size(), download.ids.size() * (download.ids.size() - 1) / 2);
  }
}

INSTANTIATE_TEST_SUITE_P(
    Each, Layout,
    testing::Values(
        Download{
            "canvas",
            {"studenta_101_9001_my_essay.txt", "studenta_LATE_101_9007_my_essay-1.txt",
             "studentb_102_9002_1_2_a.txt", "studentb_103_9003_a.txt", "studentc_104_text.html"},
            {},
            {"studenta", "studentb (102)", "studentb (103)", "studentc"}},
        Download{"canvas",
                 {"anon_Ab3xZ_9001_a.txt", "LATE_anon_Ab3xZ_9002_a-1.txt", "anon_q7Y2k_9003_a.txt"},
                 {},
                 {"anon_Ab3xZ", "anon_q7Y2k"}},
        Download{"moodle",
                 {"Student A_11_assignsubmission_file_/a.txt",
                  "Student A_11_assignsubmission_onlinetext/onlinetext.html",
                  "Student B_12_assignsubmission_file/a.txt",
                  "Student B_13_assignsubmission_file_a.txt"},
                 {},
                 {"Student A", "Student B (12)", "Student B (13)"}},
        Download{"blackboard",
                 {"Essay_1_st_a_attempt_2025-10-01-09-00-00_a.txt",
                  "Essay_1_st_a_attempt_2025-10-02-09-00-00_a.txt",
                  "Essay_1_user2_attempt_2025-10-01-10-00-00_a.txt"},
                 {{"Essay_1_user2_attempt_2025-10-01-10-00-00.txt", "Name: Student B"}},
                 {"st_a", "user2"}},
        Download{"brightspace",
                 {"11-500 - Student A-B - Oct 10, 2025 1022 AM/a.txt",
                  "11-500 - Student A-B - Oct 11, 2025 922 PM - a - 2.txt",
                  "12-500 - Student C - Oct 10, 2025 1030 AM - a.txt"},
                 {{"index.html", "<p>Index</p>"}},
                 {"Student A-B", "Student C"}},
        Download{
            "gradescope",
            {"assignment_7_export/submission_1/a.txt", "assignment_7_export/submission_1/b.txt",
             "assignment_7_export/submission_2/a.txt", "assignment_7_export/submission_3/a.txt"},
            {{"assignment_7_export/submission_metadata.yml",
              "submission_1:\n  :submitters:\n  - :name: Student A\n  - :name: Student B\n"
              "submission_2:\n  :submitters:\n  - :name: Student C\n"}},
            {"Student A & Student B", "Student C", "submission_3"}},
        Download{"git",
                 {"a/one.txt", "a/docs/two.txt", "b/one.txt"},
                 {{"a/.git/HEAD", "ref"}, {"b/.git/HEAD", "ref"}},
                 {"a", "b"}}));

TEST(Layouts, NamesThatOnlyResembleCanvasStayApart) {
  const Sandbox sandbox({{"c/hw_2025_10_a.c", program(1)},
                         {"c/hw_2025_10_b.c", program(2)},
                         {"c/hw_2025_11_c.c", program(3)}});
  EXPECT_THAT(compare({"c"}).submissions, SizeIs(3));
}

TEST(Layouts, TheFlagOverridesDetection) {
  const Sandbox sandbox(
      {{"c/a_1_91_x.c", program(1)}, {"c/a_1_92_y.c", program(2)}, {"c/b_2_93_x.c", program(3)}});
  EXPECT_THAT(compare({"c"}).submissions, SizeIs(2));
  EXPECT_THAT(compare({"c"}, {.input = {.layout = "entries"}}).submissions, SizeIs(3));
  EXPECT_THROW(compare({"c"}, {.input = {.layout = "other"}}), UsageError);
}

TEST(Layouts, IdsCarryTheirPathOnlyWhenThereAreSeveral) {
  const Sandbox sandbox({{"new/a.c", program(1)},
                         {"new/b/x.c", program(2)},
                         {"old/a/src/y.c", program(1)},
                         {"lone.c", program(3)}});
  EXPECT_THAT(ids_of(compare({"new"})), ElementsAre("a.c", "b"));
  const Report report = compare({"new/", "lone.c"}, {.against = {"old"}});
  EXPECT_THAT(ids_of(report), ElementsAre("new/a.c", "new/b", "lone.c", "old/a"));
  EXPECT_EQ(report.submissions[3].files[0].path, "old/a/src/y.c");
  EXPECT_THROW(compare({"new", "./new"}), UsageError);
}

}  // namespace
}  // namespace kindred::test
