#include "helpers/testing.h"

namespace kindred::test {
namespace {

using Paths = std::vector<std::string>;

/// `count` paths, with a number in place of the "#", and then the others.
Paths numbered(const std::string& path, unsigned count, const Paths& others = {}) {
  Paths paths;
  for (unsigned at = 0; at < count; ++at) paths.push_back(replaced(path, "#", std::to_string(at)));
  paths.insert(paths.end(), others.begin(), others.end());
  return paths;
}

/// The kinds of the warnings about a folder of these files.
std::vector<std::string> warning_kinds(const Paths& paths, const InputOptions& input = {}) {
  const Sandbox sandbox;
  for (unsigned at = 0; const std::string& path : paths) write_file("c/" + path, program(at++));
  std::vector<std::string> kinds;
  for (const Warning& warning : compare({"c"}, {.input = input}).warnings)
    kinds.push_back(warning.kind);
  return kinds;
}

/// The students found in a folder of these files, which must be the same when it is zipped.
std::vector<std::string> students_among(const Paths& paths) {
  Entries entries;
  for (const std::string& path : paths) entries.emplace_back(path, program(entries.size()));
  const Sandbox sandbox({{"c.zip", archive_of(entries)}});
  write_files("c", entries);
  EXPECT_EQ(ids_of(compare({"c"})), ids_of(compare({"c.zip"})));
  return ids_of(compare({"c"}));
}

TEST(ClassSearch, TheStudentsAreFoundWhateverLiesBesideThem) {
  for (const char* beside : {"roster.csv", "x.xlsx", "README.md", "starter/main.c", "week3.txt"}) {
    EXPECT_THAT(students_among({"hw/a/main.c", "hw/b/main.c", "hw/c/main.c", beside}),
                ElementsAre("a", "b", "c"))
        << beside;
  }
  EXPECT_THAT(students_among({"submissions/a.c", "submissions/b.c", "x.py"}),
              ElementsAre("a.c", "b.c"));
}

TEST(ClassSearch, AFolderIsTheClassUnlessAClassmateMayLieBesideIt) {
  EXPECT_THAT(students_among(numbered("hw/s#/x.c", 2, {"README.md"})), Contains("hw"));
  EXPECT_THAT(students_among(numbered("hw/s#/x.c", 9, {"b.c"})), ElementsAre("b.c", "hw"));
  EXPECT_THAT(students_among(numbered("hw/s#/x.c", 10, {"b.c"})),
              AllOf(SizeIs(11), Contains("b.c")));
  EXPECT_THAT(students_among(numbered("hw/s#/x.c", 4, {"b.zip"})), ElementsAre("b.zip", "hw"));
  EXPECT_THAT(students_among(numbered("hw/s#/x.c", 4, {"b/x.py", "b/y.py"})), Contains("hw"));
  EXPECT_THAT(students_among(numbered("hw/s#/x.c", 4, {"hw.zip"})), SizeIs(4));
  EXPECT_THAT(students_among(numbered("task 1/s#/x.c", 3, numbered("task 2/s#/x.c", 3))),
              ElementsAre("task 1", "task 2"));
}

TEST(ClassSearch, LooseFilesNeedMoreToBeAClass) {
  EXPECT_THAT(students_among(numbered("hw/s#.c", 5, {"b.py"})), SizeIs(5));
  EXPECT_THAT(students_among(numbered("hw/s#.c", 4, {"b.py"})), ElementsAre("b.py", "hw"));
  EXPECT_THAT(students_among(numbered("hw/s#.c", 5, {"b/x.py"})), ElementsAre("b", "hw"));
  EXPECT_THAT(students_among(numbered("hw/s#.c", 5, {"hw/s.h", "b.py"})), Contains("hw"));
  EXPECT_THAT(students_among(numbered("hw/s#.c", 3, {"x.xlsx"})), SizeIs(3));
  const Sandbox sandbox;
  for (const std::string& path : numbered("c/hw/s#.c", 3)) write_file(path, program(1));
  std::filesystem::create_directory("c/graded");
  EXPECT_THAT(compare({"c"}).submissions, SizeIs(3));
}

TEST(ClassSearch, ManyEntriesAreTheStudentsWhateverTheyHold) {
  EXPECT_THAT(students_among(numbered("s#.c", 12, numbered("uploads/u#.c", 13))),
              Contains("uploads"));
}

TEST(ClassSearch, AmongSeveralPathsOnlyAClearClassIsOpened) {
  const auto sources_among = [](const Paths& paths) {
    const Sandbox sandbox({{"c/a.c", program(1)}});
    for (const std::string& path : paths) write_file("old/" + path, "int x;");
    return compare({"c"}, {.against = {"old"}}).submissions.size() - 1;
  };
  EXPECT_EQ(sources_among(numbered("hw/s#/x.c", 4)), 1);
  EXPECT_EQ(sources_among(numbered("hw/s#/x.c", 5)), 5);
  EXPECT_EQ(sources_among(numbered("hw/s#.c", 49)), 1);
  EXPECT_EQ(sources_among(numbered("hw/s#.c", 50)), 50);
  EXPECT_EQ(sources_among(numbered("hw/s#/x.c", 2, numbered("hw/s#/.git/HEAD", 2))), 2);
}

TEST(ClassSearch, AStudentsFolderIsNoSection) {
  EXPECT_THAT(students_among(numbered("tutorial1_#/main.c", 2, numbered("tutorial1_#/p.c", 2))),
              SizeIs(2));
  EXPECT_THAT(students_among({"a1001/p.c", "a1001/r.c", "a1002/p.c", "a1002/r.c"}),
              ElementsAre("a1001", "a1002"));
}

TEST(ClassSearch, OnlyWhatCouldBeWorkIsWarnedOf) {
  EXPECT_THAT(warning_kinds({"submissions/a.c", "submissions/b.c", "x.py"}),
              ElementsAre("beside-students"));
  EXPECT_THAT(warning_kinds({"submissions/a.c", "submissions/b.c", "roster.txt"}), IsEmpty());
  EXPECT_THAT(warning_kinds({"q1/a.c", "q1/.x.txt", "q2/b.c"}, {.id_pattern = R"((\w)\.c)"}),
              IsEmpty());
}

TEST(ClassSearch, SectionsMakeOneClass) {
  EXPECT_THAT(students_among({"Section 1/a.c", "Section 1/b.c", "Section 2/a.c", "Section 2/c.c"}),
              ElementsAre("Section 1/a.c", "Section 1/b.c", "Section 2/a.c", "Section 2/c.c"));
  EXPECT_THAT(students_among({"x/A_1_assignsubmission_file/a.c", "x/B_2_assignsubmission_file/a.c",
                              "y/A_1_assignsubmission_file/a.c", "y/C_3_assignsubmission_file/a.c",
                              "D_4_assignsubmission_file/a.c"}),
              ElementsAre("A", "B", "C", "D"));
}

TEST(ClassSearch, ASectionsLetterMayBeJoinedToIt) {
  EXPECT_THAT(students_among({"sectionA/submissions/a.c", "sectionA/submissions/b.c",
                              "sectionB/submissions/c.c", "sectionB/submissions/d.c"}),
              SizeIs(4));
}

TEST(ClassSearch, AFolderThatMayHoldSeveralStudentsIsWarnedOf) {
  EXPECT_THAT(warning_kinds(numbered("q1/s#.c", 5, numbered("q2/s#.c", 5))),
              Contains("few-students"));
  EXPECT_THAT(warning_kinds(numbered("E_am_attempt_2025-10-01-09-00-00_#.c", 20,
                                     numbered("E_pm_attempt_2025-10-01-09-00-00_#.c", 20))),
              Contains("few-students"));
  EXPECT_THAT(warning_kinds({"a.c", "b.c", "c.c", "more/d.c", "more/e.c"}),
              ElementsAre("folder-of-students"));
  EXPECT_THAT(warning_kinds({"a/x.c", "b/x.c", "late/d/x.c", "late/e/x.c"}),
              ElementsAre("folder-of-students"));
  EXPECT_THAT(warning_kinds({"a.c", "b.c", "c.c", "d/main.c", "d/list.c"}), IsEmpty());
  EXPECT_THAT(
      warning_kinds({"am/uploads/a.c", "am/uploads/b.c", "pm/uploads/c.c", "pm/uploads/d.c"}),
      ElementsAre("few-students"));
  EXPECT_THAT(
      warning_kinds({"am_101_900_a.c", "am_101_901_b.c", "pm_102_902_c.c", "pm_102_903_d.c"}),
      ElementsAre("few-students"));
}

TEST(ClassSearch, ATextIsARosterOnlyIfItReadsSo) {
  const Sandbox sandbox({{"c/a.txt", paragraph(1)},
                         {"c/marks.txt", paragraph(2)},
                         {"c/marks.pdf", "%PDF-1.4\n1 0 obj\n"},
                         {"c/roster.txt", paragraph(3)},
                         {"c/class list.txt", paragraph(4)},
                         {"c/grades.txt", "A: 7, a good start but no conclusion\nB: 9\n"}});
  write_file("c/results.txt", run({"compare", "c"}).out);
  EXPECT_THAT(ids_of(compare({"c"})), ElementsAre("a.txt", "marks.pdf", "marks.txt"));
}

TEST(ClassSearch, ADocumentIsARosterOnlyIfItReadsSo) {
  const Entries entries{{"a.txt", paragraph(1)},
                        {"marks.docx", docx_of(docx_paragraph(paragraph(2)))},
                        {"grades.pdf", pdf_of({{{"A 7"}, {"B 9"}}})},
                        {"hw1 grades.docx", docx_of(docx_paragraph("A 7"))}};
  const Sandbox sandbox({{"c.zip", archive_of(entries)}});
  write_files("c", entries);
  for (const char* path : {"c", "c.zip"})
    EXPECT_THAT(ids_of(compare({path})), ElementsAre("a.txt", "marks.docx")) << path;
}

TEST(ClassSearch, WhatACommandPrintedIsNoStudent) {
  const Sandbox sandbox({{"c/a.c", program(1)}, {"c/b.c", program(2)}});
  run({"index", "add", "past.db", "c"});
  const Outcome listed = run({"list", "c"});
  write_files("c", {{"who.txt", listed.out},
                    {"who.lst", encoded(listed.errors + listed.out, "utf-16")},
                    {"errors.log", listed.errors},
                    {"stored", run({"index", "list", "past.db"}).out}});
  EXPECT_THAT(ids_of(compare({"c"})), ElementsAre("a.c", "b.c"));
}

TEST(ClassSearch, ATableIsARosterUnlessTheClassHandsInTables) {
  EXPECT_THAT(students_among({"a.c", "b.c", "hw1 grades.xlsx", "Class list.xlsx", "c.xlsx"}),
              ElementsAre("a.c", "b.c", "c.xlsx"));
  EXPECT_THAT(students_among({"a.xlsx", "b.xlsx", "marks.xlsx"}), SizeIs(3));
}

TEST(ClassSearch, ALargeProjectIsNoClass) {
  EXPECT_THAT(students_among({"a/src/x.c", "a/net/x.c", "a/gui/x.c", "a/db/x.c", "b.c"}),
              ElementsAre("a", "b.c"));
  EXPECT_THAT(students_among({"a/p.c", "a/r.c", "a/s.c", "a/t.c", "a/u.c", "b.c"}),
              ElementsAre("a", "b.c"));
  EXPECT_THAT(students_among({"a/main.c", "a/r.c", "a/s.c", "solution.c"}),
              ElementsAre("a", "solution.c"));
}

TEST(ClassSearch, AnArchiveAndItsUnpackedFolderAreOneStudent) {
  const Sandbox sandbox({{"c/a/x.c", program(1)},
                         {"c/a.zip", archive_of({{"x.c", program(1)}})},
                         {"c/b/x.c", program(2)}});
  EXPECT_THAT(ids_of(compare({"c"})), ElementsAre("a", "b"));
}

TEST(ClassSearch, ADotNameIsAStudentIfItHoldsWork) {
  EXPECT_THAT(students_among({".a/x.c", "b/x.c", "b/.y/x.c", "c/x.c", ".tool/settings.ini",
                              ".history/x.c", ".gitignore"}),
              ElementsAre(".a", "b", "c"));
  EXPECT_THAT(students_among({". A/x.py", "b/x.c", "c/x.c"}), ElementsAre(". A", "b", "c"));
}

TEST(ClassSearch, RostersAndOwnOutputsAreNoStudents) {
  const Sandbox sandbox({{"c/a.c", program(1)},
                         {"c/b.c", program(2)},
                         {"c/d.c", program(3)},
                         {"c/cs101.csv", "Surname;E-mail\nA;a@x.example\n"}});
  ASSERT_EQ(run({"compare", "c", "--json", "1.json", "--csv", "2.csv", "--html", "3.html",
                 "--anonymize", "4"})
                .status,
            0);
  Entries entries{{"a.c", program(1)}, {"b.c", program(2)}};
  for (const char* name : {"1.json", "2.csv", "3.html", "4"})
    entries.emplace_back(name, read_file(name));
  write_files("c", entries);
  write_file("c.zip", archive_of(entries));
  EXPECT_THAT(ids_of(compare({"c"})), ElementsAre("a.c", "b.c", "d.c"));
  EXPECT_THAT(compare({"c"}).ignored, SizeIs(5));
  EXPECT_THAT(ids_of(compare({"c.zip"})), ElementsAre("a.c", "b.c"));
}

}  // namespace
}  // namespace kindred::test
