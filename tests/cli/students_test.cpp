// Who the students are: the table of students, and late hand-ins.
#include <nlohmann/json.hpp>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

using FilesByStudent = std::map<std::string, std::vector<std::string>>;

nlohmann::json listed(const std::string& words) {
  const Outcome outcome = run_line("list --json - " + words);
  EXPECT_EQ(outcome.status, 0) << outcome.errors;
  return nlohmann::json::parse(outcome.out);
}

FilesByStudent files_of(const std::string& words) {
  FilesByStudent all;
  const nlohmann::json report = listed(words);
  for (const auto& student : report["submissions"]) {
    std::vector<std::string>& paths = all[student["id"]];
    for (const auto& file : student["files"]) paths.push_back(file["path"]);
  }
  return all;
}

std::set<std::string> warnings_in(const std::string& words) {
  std::set<std::string> kinds;
  const nlohmann::json report = listed(words);
  for (const auto& warning : report["warnings"]) kinds.insert(warning["kind"].get<std::string>());
  return kinds;
}

Entries essays_named(const std::string& folder, unsigned count) {
  Entries entries;
  for (unsigned at = 0; at < count; ++at)
    entries.emplace_back(folder + "pupil" + std::string(1, static_cast<char>('a' + at)) + ".txt",
                         essay(at + 1));
  return entries;
}

Entries three_folders() {
  return {{"c/ana/e.txt", essay(1)},
          {"c/ana-again/e.txt", essay(1)},
          {"c/ben/e.txt", essay(2)},
          {"c/ben/notes.txt", essay(3)}};
}

TEST(StudentTable, AsListWritesItChangesNothing) {
  Entries files = essays_named("c/", 4);
  files.insert(files.end(),
               {{"c/=odd, \"name\".txt", essay(8)},
                {"c/empty.zip", archive_of({{"folder/", ""}})},
                {"c/packed.zip", archive_of({{"a.txt", essay(9)}, {"scan.png", "\x89PNG"}})},
                {"c/roster.csv", "Name\nAna\n"}});
  const Sandbox sandbox(files);
  ASSERT_EQ(run_line("list c --csv t.csv").status, 0);
  EXPECT_THAT(read_file("t.csv"), AllOf(HasSubstr("id,name,path,role\r\n"), HasSubstr("\"'=odd")));
  EXPECT_EQ(run_line("compare c --students t.csv --json -").out,
            run_line("compare c --json -").out);
}

TEST(StudentTable, JoinsSplitsLeavesOutAndNames) {
  const Sandbox sandbox(three_folders());
  write_file("t.csv",
             "id,name,path\nana,Ana Diaz,ana/e.txt\nana,,ana-again/e.txt\nben,,ben/e.txt\n"
             "cy,,ben/notes.txt\n");
  EXPECT_EQ(files_of("c --students t.csv"),
            (FilesByStudent{{"ana", {"ana/e.txt", "ana-again/e.txt"}},
                            {"ben", {"ben/e.txt"}},
                            {"cy", {"ben/notes.txt"}}}));
  EXPECT_THAT(run_line("compare c --students t.csv").out, StartsWith("Nothing stands out among 3"));
  write_file("t.csv", "id,name,path\nana,Ana Diaz,ana\nother,,ana-again\n,,ben\n");
  EXPECT_THAT(run_line("compare c --students t.csv").out,
              AllOf(HasSubstr("among 2"), HasSubstr("Ana Diaz = other")));
  EXPECT_THAT(listed("c --students t.csv")["ignored"], SizeIs(2));
}

TEST(StudentTable, ReachesIntoArchivesAndQuizzes) {
  const Sandbox sandbox({{"c/both.zip", archive_of({{"a.txt", essay(1)}, {"b.txt", essay(1)}})},
                         {"c/cy.txt", essay(2)},
                         {"t.csv", "id,path\na,both.zip/a.txt\nb,both.zip/b.txt\ncy,cy.txt\n"},
                         {"quiz.csv", "Name,Why\nAna," + paragraph(1) + "\nAna D," + paragraph(2) +
                                          "\nBen," + paragraph(3)},
                         {"q.csv", "id,path\nana,Ana/Why.txt\nana,Ana D/Why.txt\nben,Ben\n"}});
  EXPECT_THAT(run_line("compare c --students t.csv").out, HasSubstr("a = b"));
  EXPECT_THAT(files_of("quiz.csv --students q.csv")["ana"], SizeIs(2));
}

TEST(StudentTable, StillFitsWhenALateFileIsAddedAndNotesWhatItLacks) {
  const Sandbox sandbox(three_folders());
  write_file("late.txt", essay(4));
  write_file("t.csv", "id,path\nx,ana/e.txt\nx,ana-again/e.txt\ny,ben/e.txt\n");
  EXPECT_EQ(files_of("c late.txt --students t.csv"),
            (FilesByStudent{{"x", {"c/ana/e.txt", "c/ana-again/e.txt"}},
                            {"y", {"c/ben/e.txt", "c/ben/notes.txt"}},
                            {"late.txt", {"late.txt"}}}));
  EXPECT_THAT(warnings_in("c --students t.csv"), ElementsAre("not-in-table"));
  write_file("t.csv", read_file("t.csv") + "y,late.txt\n");
  EXPECT_THAT(files_of("c late.txt --students t.csv")["y"], Contains("late.txt"));
}

TEST(StudentTable, CanClaimWhatLayBesideTheClass) {
  Entries files = essays_named("c/submissions/", 4);
  files.emplace_back("c/notes.txt", essay(9));
  const Sandbox sandbox(files);
  const std::string table = run_line("list c --csv -").out;
  write_file("t.csv", replaced(table, ",,notes.txt", "late,,notes.txt"));
  EXPECT_THAT(files_of("c --students t.csv")["late"], ElementsAre("notes.txt"));
  EXPECT_THAT(warnings_in("c --students t.csv"), IsEmpty());
}

TEST(StudentTable, IsReadAsSpreadsheetsSaveIt) {
  const Sandbox sandbox(three_folders());
  const std::string semicolons =
      "sep=;\r\nPath;Mark;ID;Name\r\nana;1,5;x;Zoë Müller\r\n;;;\r\nana-again;;x\u00A0;\r\n";
  for (const std::string& table :
       {semicolons, encoded(semicolons, "UTF-16"), replaced(semicolons, ";", "\t"),
        "\xEF\xBB\xBF" + replaced(semicolons, "\r\n", "\r"), "Class 4b\n\n" + semicolons}) {
    write_file("t.csv", table);
    const nlohmann::json student = listed("c --students t.csv")["submissions"].back();
    EXPECT_EQ(student["name"], "Zoë Müller") << table;
    EXPECT_THAT(student["files"], SizeIs(2)) << table;
  }
}

TEST(StudentTable, FitsANameWhoseAccentsMacOsKeepsApart) {
  const Sandbox sandbox({{"c/Zoe\u0308.txt", essay(1)}, {"t.csv", "id,path\nz,Zo\u00EB.txt\n"}});
  EXPECT_THAT(files_of("c --students t.csv")["z"], SizeIs(1));
}

TEST(StudentTable, ASlipIsAnErrorThatNamesItsLine) {
  const Sandbox sandbox(three_folders());
  for (const auto& [rows, fault] :
       Entries{{"a,,ana/typo.txt", "line 3: 'ana/typo.txt' fits no file"},
               {"a,,ben/e.txt", "has another id in line 2"},
               {"b,Cy,ana", "line 3: an earlier row gives this id another name"},
               {"2.02E+11,,ana", "line 3: a spreadsheet has rounded"},
               {"#N/A,,ana", "of a formula"},
               {"a,Diaz, Ana,ana", "more cells than the header"},
               {"a,\"Ana,ana", "never ends"},
               {"a,Ana", "it has no path"},
               {"B,,ana", "only in its capitals"},
               {"b,,ben/notes.txt\n,,ben", "line 4: 'ben' has no effect"}}) {
    write_file("t.csv", "id,name,path\nb,Ben,ben/e.txt\n" + rows + '\n');
    const Outcome outcome = run_line("compare c --students t.csv");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, HasSubstr(fault));
  }
  write_file("d/ben/e.txt", essay(7));
  write_file("t.csv", "id,path\nb,ben\\e.txt\n");
  EXPECT_THAT(run_line("list c d --students t.csv").errors, HasSubstr("fits files of two paths"));
  write_file("t.csv", "student,file\nb,ben\n");
  EXPECT_THAT(run_line("list c --students t.csv").errors, HasSubstr("no columns 'id' and 'path'"));
}

TEST(StudentTable, ServesACourseAndAnIndexAndIsNoOutput) {
  const Sandbox sandbox(
      {{"hw1/a.txt", essay(1)},
       {"hw1/b.txt", essay(1)},
       {"hw2/c.txt", essay(2)},
       {"hw2/d.txt", essay(2)},
       {"t.csv", "id,name,path\nx,Xu,hw1/a.txt\ny,,hw1/b.txt\nx,,hw2/c.txt\ny,,hw2/d.txt\n"}});
  EXPECT_THAT(run_line("course hw1 hw2 --students t.csv").out,
              AllOf(StartsWith("1 pair stands"), HasSubstr("Xu")));
  ASSERT_EQ(run_line("index add past.db hw1 hw2 --students t.csv").status, 0);
  EXPECT_THAT(run_line("index check past.db").out, HasSubstr("2 submissions"));
  EXPECT_EQ(run_line("compare hw1 --csv t.csv").status, 2);
  write_file("t.csv", read_file("t.csv") + "z,,hw3/e.txt\n");
  EXPECT_THAT(run_line("course hw1 hw2 --students t.csv").errors, HasSubstr("fits no file"));
}

TEST(StudentTable, ANewIdKeepsAStudentsTeamAndTheirStoredCopy) {
  const Sandbox sandbox(
      {{"c/Team 1-Ana Diaz_11_assignsubmission_file/e.txt", essay(1)},
       {"c/Team 1-Ben Roe_12_assignsubmission_file/e.txt", essay(1)},
       {"c/Team 2-Cy Liu_13_assignsubmission_file/e.txt", essay(2)},
       {"t.csv", "id,path\nx,Team 1-Ana Diaz\ny,Team 1-Ben Roe\nz,Team 2-Cy Liu\n"}});
  EXPECT_THAT(run_line("compare c --students t.csv").out, StartsWith("Nothing stands out"));
  write_files("d", essays_named("", 3));
  write_file("t.csv", "id,path\nx,pupila.txt\n");
  ASSERT_EQ(run_line("index add past.db d").status, 0);
  EXPECT_THAT(run_line("compare d --students t.csv --against past.db").out,
              StartsWith("Nothing stands out"));
}

TEST(LateHandIns, BesideAZipAFolderOrAQuizAreOneMoreStudent) {
  std::string quiz = "Name,Why\n";
  for (unsigned at = 0; at < 6; ++at)
    quiz += "Pupil " + std::string(1, static_cast<char>('A' + at)) + ',' + paragraph(at) + '\n';
  const Sandbox sandbox(
      {{"zip/hw.zip", archive_of(essays_named("hw/", 6))}, {"quiz/answers.csv", quiz}});
  write_files("folder", essays_named("hw/", 6));
  for (const std::string folder : {"zip", "folder", "quiz"}) {
    write_file(folder + "/zoe.docx", docx_of(docx_paragraph(paragraph(30))));
    EXPECT_THAT(files_of(folder), SizeIs(7)) << folder;
    EXPECT_THAT(warnings_in(folder), IsEmpty()) << folder;
  }
  EXPECT_THAT(files_of("zip/hw.zip zip/zoe.docx"), SizeIs(7));
  write_file("quiz/yves.txt", paragraph(31));
  EXPECT_THAT(files_of("quiz"), SizeIs(8));
  for (unsigned at = 0; at < 10; ++at)
    write_file("code/hw/s" + std::to_string(at) + ".c", program(at));
  EXPECT_THAT(files_of("code zip/zoe.docx"), SizeIs(11));
  EXPECT_THAT(files_of("code quiz"), Contains(testing::Key("code/hw")));
}

TEST(LateHandIns, RenameNobodyForPeople) {
  Entries files = essays_named("", 3);
  files[1].second = files[0].second;
  const Sandbox sandbox(
      {{"all.zip", archive_of(files)}, {"in/late.txt", essay(9)}, {"in/pupilc.txt", essay(8)}});
  EXPECT_THAT(run_line("compare all.zip in/late.txt").out, HasSubstr("  pupila.txt = pupilb.txt"));
  const nlohmann::json students = listed("all.zip in/pupilc.txt")["submissions"];
  EXPECT_EQ(students[0]["id"], "all.zip/pupila.txt");
  EXPECT_EQ(students[2]["shown_as"], "all.zip/pupilc.txt");
}

Entries canvas_download(unsigned seed) {
  return {{"diazana_101_9001_e.txt", essay(seed)},
          {"roeben_102_9002_e.txt", essay(seed + 1)},
          {"liucy_103_9003_e.txt", essay(seed + 2)}};
}

TEST(LateHandIns, WithTheSameCanvasIdAreTheSameStudent) {
  const Sandbox sandbox(
      {{"all.zip", archive_of(canvas_download(1))}, {"diazana_LATE_101_9009_e.txt", essay(1)}});
  EXPECT_THAT(files_of("all.zip diazana_LATE_101_9009_e.txt")["all.zip/diazana"], SizeIs(2));
  EXPECT_THAT(run_line("compare all.zip diazana_LATE_101_9009_e.txt").out,
              StartsWith("Nothing stands out among 3"));
  write_file("kimdia_104_9010_e.txt", essay(9));
  EXPECT_THAT(files_of("."), AllOf(SizeIs(4), Contains(testing::Pair("diazana", SizeIs(2)))));
}

TEST(Downloads, ALinkIsNoCheckedWork) {
  Entries files = canvas_download(1);
  files.emplace_back("kimdia_104_link.html",
                     "<p>This submission was a url, we are taking you there.</p>");
  const Sandbox sandbox({{"all.zip", archive_of(files)}});
  const Outcome outcome = run_line("compare all.zip");
  EXPECT_THAT(outcome.out, HasSubstr("1 more could not be compared"));
  EXPECT_THAT(outcome.errors, HasSubstr("only a link"));
}

TEST(Downloads, OfSeveralAssignmentsInOneFolderGetAWarning) {
  const Sandbox sandbox;
  for (unsigned at = 1; at <= 4; ++at) {
    write_file("canvas/" + repeated("x", at) + ".zip", archive_of(canvas_download(10 * at)));
    write_file("plain/hw" + std::to_string(at) + ".zip", archive_of(essays_named("", 4)));
    write_file("class/" + repeated("x", at) + ".zip", archive_of(essays_named("", 4)));
  }
  EXPECT_THAT(warnings_in("canvas"), ElementsAre("several-assignments"));
  EXPECT_THAT(warnings_in("plain"), ElementsAre("several-assignments"));
  EXPECT_THAT(warnings_in("class"), IsEmpty());
  for (unsigned at = 1; at <= 2; ++at)
    write_file("two/" + repeated("x", at) + ".zip", archive_of(canvas_download(10 * at)));
  EXPECT_THAT(warnings_in("two"), ElementsAre("several-assignments"));
}

TEST(Downloads, ThatAreCutSaySoInTheHeadline) {
  const std::string whole = archive_of(essays_named("", 12));
  const Sandbox sandbox({{"all.zip", whole.substr(0, whole.size() / 2)}});
  const std::string out = run_line("compare all.zip").out;
  EXPECT_THAT(out.substr(0, out.find('\n')), HasSubstr("students may be missing"));
}

TEST(Downloads, OfAQuizsEssaysJoinAttemptsAndLeaveTheQuestionsOut) {
  const Sandbox sandbox;
  for (const std::string attempt : {"Diaz_Ana_400_20260301_100000", "Diaz_Ana_407_20260302_100000",
                                    "Roe_Ben_403_20260301_100100"}) {
    for (const std::string file : {"response.txt", "questiontext.txt"}) {
      for (const std::string& path :
           {"flat/" + attempt + "/Question_1_-_Why_", "deep/" + attempt + "/Question_1_-_Why/",
            "by-question/Question_1_-_Why/" + attempt + '/',
            "by-question/Question_2_-_How/" + attempt + '_'})
        write_file(path + file, paragraph(1));
    }
  }
  for (const char* folder : {"flat", "deep", "by-question"}) {
    FilesByStudent files = files_of(folder);
    EXPECT_THAT(files, SizeIs(2)) << folder;
    EXPECT_THAT(files["Diaz_Ana"], AllOf(Not(IsEmpty()), testing::Each(EndsWith("response.txt"))));
  }
}

TEST(Downloads, OfAContestJoinTheAttemptsOfAUser) {
  const Sandbox sandbox;
  for (unsigned at = 0; at < 6; ++at)
    write_file(
        "c/10" + std::to_string(at) + ".sum.c",
        "/**\n* user:  u" + std::to_string(at / 2) + "\n* task:  sum\n*/\n" + program(at / 2));
  EXPECT_THAT(files_of("c")["u1"], ElementsAre("102.sum.c", "103.sum.c"));
}

TEST(Downloads, AListOfTheirOwnFilesIsNoQuiz) {
  Entries files = essays_named("c/task/", 4);
  std::string list = "filename,full_name,exercise\n";
  for (const auto& [path, text] : files)
    list += path.substr(2) + ',' + path.substr(7, 6) + ",Sum of the first squares\n";
  files.emplace_back("c/info.csv", list);
  const Sandbox sandbox(files);
  EXPECT_THAT(warnings_in("c"), IsEmpty());
}

TEST(Quizzes, AForumsPostsBelongToTheirAuthors) {
  std::string table = "id,userid,userfullname,message\n";
  for (unsigned at = 0; at < 5; ++at)
    table += std::to_string(5200 + 3 * at) + ",31" + std::to_string(at % 4) + ",Pupil " +
             static_cast<char>('A' + at % 4) + ',' + paragraph(at) + '\n';
  const Sandbox sandbox({{"posts.csv", table}});
  EXPECT_THAT(files_of("posts.csv")["Pupil A"], SizeIs(2));
}

TEST(Quizzes, TheChosenColumnsOfNamesJoinRowsOnlyWithAWarning) {
  const Sandbox sandbox({{"q.csv", "Given,Family,Why\nAna,Diaz," + paragraph(1) + "\nAna,Roe," +
                                       paragraph(2) + "\nBen,Roe," + paragraph(3)}});
  EXPECT_THAT(warnings_in("q.csv --id-column Given"), ElementsAre("joined-rows"));
  for (const char* flags : {"--id-column Given+Family", "--id-column Given --id-column Family"}) {
    EXPECT_THAT(files_of(std::string("q.csv ") + flags)["Ana Roe"], SizeIs(1));
    EXPECT_THAT(warnings_in(std::string("q.csv ") + flags), IsEmpty());
  }
}

TEST(Quizzes, PastedStylesAreNoWords) {
  const std::string span =
      "<span style=\"\"" + repeated("font-variant: normal; white-space: pre-wrap; ", 20) + "\"\">";
  std::string table = "Name,Why\n";
  for (const auto& [name, start] : Entries{{"Ana", "<b id=x>"}, {"Ben", "So "}, {"Cyril", ""}})
    table.append(name).append(",\"").append(start).append(span + paragraph(start.size()) +
                                                          "</span> That is why.\"\n");
  const Sandbox sandbox({{"q.csv", table}});
  EXPECT_THAT(run_line("compare q.csv --html -").out,
              Not(HasSubstr("font-variant: normal; white")));
}

TEST(Quizzes, OnlyWhatWasWrittenUnderOtherIsComparedAmongOptions) {
  std::string table = "Name,Which\n";
  for (unsigned at = 0; at < 10; ++at)
    table += std::string("Pupil ") + static_cast<char>('A' + at) + ',' +
             (at < 8 ? paragraph(at % 4, 2) : paragraph(9, 30)) + '\n';
  const Sandbox sandbox({{"q.csv", table}});
  EXPECT_THAT(compare({"q.csv"}).cases, ElementsAre(Field(&Case::members, ElementsAre(8, 9))));
}

}  // namespace
}  // namespace kindred::test
