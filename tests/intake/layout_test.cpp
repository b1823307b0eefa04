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
  write_files("busy/hw 1", entries);
  for (const std::string folder : {"busy", "holder"}) {
    write_files(folder,
                {{"export.csv", "Name,Email\nA,a@x.example\n"}, {"Sheet 1.txt", "Do this."}});
  }
  for (const char* path : {"download.zip", "folder", "outer", "holder", "busy"}) {
    const Report report = compare({path});
    EXPECT_EQ(report.inputs[0].layout, download.layout) << path;
    EXPECT_EQ(ids_of(report), download.ids) << path;
    EXPECT_THAT(report.submissions[0].files, SizeIs(2));
    EXPECT_THAT(report.skipped, IsEmpty());
    EXPECT_EQ(report.pairs.size(), download.ids.size() * (download.ids.size() - 1) / 2);
    EXPECT_TRUE(json_of(compare_on_disk(path)) == json_of(report)) << path;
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
        Download{"canvas",
                 {"a_b1000_question_77_5500_x.txt", "a_b1000_question_78_5501_x.txt",
                  "学生1001_question_77_5502_x.txt"},
                 {},
                 {"a_b", "学生"}},
        Download{
            "moodle",
            {". A_901_assignsubmission_file/a.txt", "._902_assignsubmission_file/b.txt",
             "._902_assignsubmission_file/a.txt", "Standardgruppe_assignsubmission_file_a.txt"},
            {{"._Standardgruppe_assignsubmission_file_a.txt", "fork"}},
            {".", ". A", "Standardgruppe"}},
        Download{"blackboard",
                 {"作业_a_尝试_2025-10-01-09-00-00_a.txt", "作业_a_尝试_2025-10-02-09-00-00_a.txt",
                  "作业_b_尝试_2025-10-01-10-00-00_a.txt"},
                 {{"作业_b_尝试_2025-10-01-10-00-00.txt",
                   "名称：B\n作业：作业\n日期：今天\n\n提交字段：\n没有文本数据。\n\n备注：\n没有备"
                   "注。\n\n文件：\n\ta.txt"}},
                 {"a", "b"}},
        Download{"brightspace",
                 {"11-500 - N0123456 - Student A- 7 October, 2024 1159 PM - a.txt",
                  "11-500 - N0123456 - Student A- 8 October, 2024 900 AM - a.txt",
                  "12-500 - N0123457 - Student B- 7 oktober 2024 23.59 - a.txt"},
                 {},
                 {"Student A", "Student B"}},
        Download{"vpl",
                 {"A A 30 aa/2025-10-01-09-00-00/a.txt", "A A 30 aa/2025-10-02-09-00-00/a.txt",
                  "Group B/2025-10-01-10-00-00/a.txt"},
                 {{"A A 30 aa/2025-10-01-09-00-00.ceg/gradecomments.txt", "Good."},
                  {"Group B/2025-10-01-10-00-00.ceg/compilation.txt", ""},
                  {"Report.txt", "Number of users: 2"}},
                 {"A A 30 aa", "Group B"}},
        Download{"ilias",
                 {"Blatt 1/Abgaben/A_A_aa_500/a.txt", "Blatt 1/Abgaben/A_A_aa_500/b.txt",
                  "Blatt 1/Abgaben/B_B_bb_501/a.txt"},
                 {{"Blatt 1/Blatt 1.xlsx", "PK"}},
                 {"A_A_aa", "B_B_bb"}},
        Download{"sakai",
                 {"Essay/A, A(aa)/Submission attachment(s)/a.txt",
                  "Essay/A, A(aa)/A, A(aa)_submissionText.html",
                  "Essay/B, B(bb)_Submission attachment(s)_feedback.txt"},
                 {{"Essay/grades.csv", "aa,1"},
                  {"Essay/A, A(aa)/timestamp.txt", "20251001"},
                  {"Essay/A, A(aa)/Feedback Attachment(s)/marked.txt", "Good."},
                  {"Essay/B, B(bb)_Feedback Attachment(s)_marked.txt", "Good."}},
                 {"A, A", "B, B"}},
        Download{"teams",
                 {"Werk/Ingediend/A/Essay/Versie 1/a.txt", "Werk/Werkbestanden/A/Essay/a.txt",
                  "Werk/Ingediend/B/Essay/Versie 1/a.txt", "Werk/Werkbestanden/C/Essay/a.txt"},
                 {},
                 {"A", "B", "C"}},
        Download{"prairielearn",
                 {"a@x.example_1_q_1_1_8800_a.txt", "a@x.example_1_q_1_2_8801_a.txt",
                  "b@x.example_123_q_8802_a.txt"},
                 {},
                 {"a@x.example", "b@x.example"}},
        Download{"prairielearn",
                 {"red_1_q_1_1_8800_a.txt", "red_1_q_1_2_8801_a.txt", "tan_1_q_1_1_8802_a.txt"},
                 {},
                 {"red", "tan"}},
        Download{"canvas",
                 {"team_1_101_9001_a.txt", "team_1_101_9002_hw1_question_1_2_a.txt",
                  "team_2_102_9003_a.txt"},
                 {},
                 {"team_1", "team_2"}},
        Download{
            "autolab",
            {"a@x.example_1_handin.txt", "a@x.example_2_handin.txt", "b@x.example_1_handin.txt"},
            {},
            {"a@x.example", "b@x.example"}},
        Download{"codegrade",
                 {"c/hw/A - 2024-10-07T12:00:00/a.txt", "c/hw/A - 2024-10-08T12:00:00/a.txt",
                  "c/hw/B - 2024-10-07T12:00:00/a.txt"},
                 {{"c/hw/B - 2024-10-07T12:00:00/.cg-grade", "7"}},
                 {"A", "B"}},
        Download{"submitty",
                 {"a/1/a.txt", "a/2/a.txt", "b/1/a.txt"},
                 {{"a/user_assignment_settings.json", "{}"},
                  {"b/user_assignment_settings.json", "{}"},
                  {"a/1/.submit.timestamp", "now"}},
                 {"a", "b"}},
        Download{"classroom",
                 {"Student A - Essay 1.txt", "Student A - Essay 1(1).txt",
                  "Student B - Essay 1.txt", "upload.txt"},
                 {},
                 {"Student A", "Student B", "upload.txt"}},
        Download{"git",
                 {"a/one.txt", "a/docs/two.txt", "b/one.txt"},
                 {{"a/.git/HEAD", "ref"}, {"b/.git/HEAD", "ref"}},
                 {"a", "b"}}));

TEST(Layouts, RarerFormsOfNamesAreRead) {
  struct Case {
    std::vector<std::string> paths;
    std::vector<std::string> ids;
    std::string layout;
  };
  for (const auto& [paths, ids, layout] : std::vector<Case>{
           {{"E_a_attempt_2025-10-01-09-00-00_x.c", "E_b_attempt_2025-10-01-09-00-00_x.c", "x.c",
             "y.c", "z.c"},
            {"a", "b", "x.c", "y.c", "z.c"}},
           {{"A, A(aa)/x.c", "B, B(bb)/x.c", "C(cc)/x.c", "export.xlsx"}, {"A, A", "B, B", "C"}},
           {{"Submitted files/A/x.c", "Working files/A/x.c", "Working files/B/x.c"}, {"A", "B"}},
           {{"red_1_q_1_1_8800_x.c", "tan_2_q_2_3_8801_x.c"}, {"red", "tan"}},
           {{"red__q_8800_x.c", "tan__q_8801_x.c"}, {"red", "tan"}},
           {{"red_q_8800_x.c", "tan_q_8801_x.c"}, {"red", "tan"}},
           {{"a/user_assignment_settings.json", "a/1/x.c", "b/1/x.c", ".tool/x.ini"}, {"a", "b"}},
           {{"a_101_9001_x.c", "b_102_9002_x.c", "x.xlsx", "y.xlsx", "z.xlsx"}, {"a", "b"}},
           {{"hw/A_1_5_x.c", "hw/A_1_6_y.c", "hw/B_2_7_x.c"}, {"A", "B"}, "canvas"}}) {
    const Sandbox sandbox;
    for (const std::string& path : paths) write_file("c/" + path, program(1));
    EXPECT_EQ(ids_of(compare({"c"}, {.input = {.layout = layout}})), ids) << paths[0];
  }
}

TEST(Layouts, NamesThatOnlyResembleASchemeStayApart) {
  for (const std::vector<std::string>& names : std::vector<std::vector<std::string>>{
           {"hw_2025_10_a.c", "hw_2025_10_b.c", "hw_2025_11_c.c"},
           {"CS101_1_20240_a.c", "CS101_1_20241_b.c", "CS101_2_20242_c.c"},
           {"cs101_1_20240_a.c", "cs101_1_20241_b.c", "cs101_2_20242_c.c"},
           {"a_1_20240_x.c", "b_1_20241_x.c", "c_2_20242_x.c", "d_3_20243_x.c"},
           {"hw_1_a_2025-10-01-09-00-00.c", "hw_1_b_2025-10-01-09-00-00.c",
            "hw_2_c_2025-10-01-09-00-00.c"},
           {"am_1_20240_a.c", "am_1_20241_b.c", "pm_2_20242_c.c", "pm_2_20243_d.c"},
           {"am_1001_20240_a.c", "am_1001_20241_b.c", "am_1001_20242_c.c", "pm_1002_20243_d.c",
            "pm_1002_20244_e.c", "pm_1002_20245_f.c"},
           {"am_hw_20240_a.c", "am_hw_20241_b.c", "pm_hw_20242_c.c"},
           {"cs_hw_a_2025/x.c", "cs_hw_b_2025/x.c", "cs_hw_c_2024/x.c"},
           {"A, A (1)/x.c", "B, B (1)/x.c", "C, C (2)/x.c"},
           {"a_101_2024_x.c", "b_102_2024_x.c", "c_103_2024_x.c"},
           {"First draft - A.c", "First draft - B.c", "First draft - C.c", "Final draft - A.c",
            "Final draft - B.c", "Final draft - C.c"},
           {"Lab work - A.c", "Lab work - B.c", "Home work - C.c"},
           {"2025-10 - A - lab 2025.c", "2025-10 - B - lab 2025.c", "2025-11 - C - lab 2025.c"}}) {
    const Sandbox sandbox;
    for (const std::string& name : names) write_file("c/" + name, program(1));
    const Report report = compare({"c"});
    EXPECT_EQ(report.inputs[0].layout, "entries") << names[0];
    EXPECT_THAT(report.submissions, SizeIs(names.size())) << names[0];
  }
}

TEST(Layouts, ClassroomJoinsEntriesOnlyUnderANameThatHasTheClasssTitle) {
  const Sandbox sandbox;
  for (unsigned at = 0;
       const std::string name : {"S A - Lab work", "S A - Notes", "S B - Lab work",
                                 "S C - Lab work", "Lab work - S D", "Lab work - S E"})
    write_file("c/" + name + ".c", program(at++));
  const Report report = compare({"c"});
  EXPECT_THAT(ids_of(report),
              ElementsAre("Lab work - S D.c", "Lab work - S E.c", "S A", "S B", "S C"));
  EXPECT_THAT(report.warnings, ElementsAre(Field(&Warning::kind, "kept-apart")));
}

TEST(Layouts, OneLateStudentIsRecognized) {
  const Sandbox sandbox({{"b/101-900 - A B - Oct 1, 2025 900 AM/x.c", program(1)},
                         {"c/ab101_question_55_9001_x.c", program(1)}});
  EXPECT_THAT(ids_of(compare({"b", "c"})), ElementsAre("b/A B", "c/ab"));
}

TEST(Layouts, ATypedAnswerIsTakenFromItsReceipt) {
  const auto receipt = [](const std::string& typed) {
    return "Naam: A\nOpdracht: E\nDatum: 9:00\n\nVeld:\n" + typed +
           "\n\nOpmerkingen:\nGeen.\n\nBestanden:\nGeen bestanden.\n";
  };
  const Sandbox sandbox(
      {{"c/E_a_poging_2025-10-01-09-00-00.txt", receipt("<p>One.\n\nTwo:\nThree.</p>")},
       {"c/E_b_poging_2025-10-01-09-00-00.txt", receipt("Er is geen tekst.")},
       {"c/E_d_poging_2025-10-01-09-00-00.txt", "Name: D\n\nSubmission Field:\nA short one.\n"},
       {"c/E_c_poging_2025-10-01-09-00-00.txt", paragraph(1)}});
  const Report report = compare({"c"});
  EXPECT_THAT(submission_of(report, "a").files,
              ElementsAre(Field(&File::text, StartsWith("One. Two: Three."))));
  EXPECT_THAT(submission_of(report, "b").files, IsEmpty());
  EXPECT_THAT(submission_of(report, "c").files, SizeIs(1));
  EXPECT_THAT(submission_of(report, "d").files, SizeIs(1));
}

TEST(Layouts, AGroupIsATeamOnlyIfItWorkedAsOne) {
  const Sandbox sandbox({{"m/Lab-1-A_1_assignsubmission_file_/x.c", program(1)},
                         {"m/Lab-1-B-C_2_assignsubmission_file_/x.c", program(1)},
                         {"m/Monday-D_3_assignsubmission_file_/x.c", program(2)},
                         {"m/Monday-E_4_assignsubmission_file_/x.c", program(2)},
                         {"m/Monday-F_5_assignsubmission_file_/x.c", program(3)},
                         {"i/Team 7/A_A_aa_1/x.c", program(1)},
                         {"i/Team 8/B_B_bb_2/x.c", program(1)}});
  const auto in = [](const char* team) { return Field(&Submission::team, team); };
  EXPECT_THAT(compare({"m"}).submissions,
              ElementsAre(in("Lab-1"), in("Lab-1"), in(""), in(""), in("")));
  EXPECT_THAT(compare({"i"}).submissions, ElementsAre(in("Team 7"), in("Team 8")));
  EXPECT_THAT(ids_of(compare({"i"})), ElementsAre("Team 7-A_A_aa", "Team 8-B_B_bb"));
}

TEST(Layouts, AHyphenInANameMakesNoTeam) {
  const Sandbox sandbox({{"m/A-B_1_assignsubmission_file_/x.c", program(1)},
                         {"m/A-C_2_assignsubmission_file_/x.c", program(1)}});
  EXPECT_EQ(compare({"m"}).submissions[0].team, "");
  write_files("m", {{"D-E_3_assignsubmission_file_/x.c", program(2)},
                    {"F_4_assignsubmission_file_/x.c", program(3)},
                    {"G_5_assignsubmission_file_/x.c", program(4)}});
  EXPECT_EQ(compare({"m"}).submissions[0].team, "");
}

TEST(Layouts, APatternNamesTheStudents) {
  const Sandbox sandbox({{"c/all/q1/a.c", program(1)},
                         {"c/all/q2/a.c", program(1)},
                         {"c/all/q1/b.c", program(2)},
                         {"c/all/stray.c", program(3)}});
  for (const char* pattern : {R"(q\d/(\w+))", R"(^q\d/(\w+))", R"(^all/q\d/(\w+))"}) {
    const Report report = compare({"c"}, {.input = {.id_pattern = pattern}});
    EXPECT_THAT(ids_of(report), ElementsAre("a", "b", "stray.c"));
    EXPECT_THAT(report.warnings, ElementsAre(Field(&Warning::paths, ElementsAre("all/stray.c"))));
  }
  EXPECT_THROW(compare({"c"}, {.input = {.id_pattern = "("}}), UsageError);
  EXPECT_THROW(compare({"c"}, {.input = {.id_pattern = "(nobody)"}}), Error);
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
