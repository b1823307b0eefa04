#include "helpers/testing.h"

namespace kindred::test {
namespace {

using Cells = std::vector<std::vector<std::string>>;

std::string delimited(const Cells& rows, char separator = ',') {
  std::string text;
  for (const auto& row : rows) {
    for (const std::string& cell : row) text += '"' + cell + '"' + separator;
    text.back() = '\n';
  }
  return text;
}

/// A cell that starts with "=" is stored as a number.
std::string workbook(const std::vector<Cells>& sheets) {
  Entries parts{{"[Content_Types].xml", "<Types/>"}, {"xl/workbook.xml", "<workbook/>"}};
  std::string strings;
  std::size_t count = 0;
  for (const Cells& rows : sheets) {
    std::string sheet;
    for (const auto& row : rows) {
      sheet += "<row>";
      for (char column = 'A'; const std::string& cell : row) {
        const std::string reference{column++, '1'};
        if (cell.empty()) continue;
        if (cell.starts_with('=')) {
          sheet += "<c r='" + reference + "'><v>" + cell.substr(1) + "</v></c>";
          continue;
        }
        strings += "<si><t>" + cell + "</t></si>";
        sheet += "<c t='s' r='" + reference + "'><v>" + std::to_string(count++) + "</v></c>";
      }
      sheet += "</row>";
    }
    parts.emplace_back("xl/worksheets/sheet" + std::to_string(parts.size() - 1) + ".xml",
                       "<worksheet>" + sheet + "</worksheet>");
  }
  parts.emplace_back("xl/sharedStrings.xml", "<sst>" + strings + "</sst>");
  return archive_of(parts);
}

/// The rows, with a last column of essays.
Cells with_essays(Cells rows) {
  for (unsigned at = 0; auto& row : rows) row.push_back(at++ == 0 ? "Essay" : paragraph(at));
  return rows;
}

Report compare_rows(const Cells& rows) {
  const Sandbox sandbox({{"q.csv", delimited(with_essays(rows))}});
  return compare({"q.csv"});
}

auto warns(const char* kind) { return ElementsAre(Field(&Warning::kind, kind)); }

Cells moodle_quiz() {
  Cells rows{{"Surname", "First name", "Email address", "Started on", "Grade/10.00", "Question 1",
              "Response 1", "Response 2"}};
  for (unsigned at = 0; const std::string name : {"A", "B", "C", "D", "A"}) {
    rows.push_back({"Élève", name, name + "@x.example",
                    std::to_string(++at) + " October 2024 11:59 PM", "7.5", paragraph(99),
                    paragraph(at == 3 ? 2 : at),
                    at % 2 == 0 ? "It grows with the input" : "It stays the same throughout"});
  }
  rows.push_back({"Overall average", "", "", "", "7.5", "", "", ""});
  return rows;
}

TEST(Rows, AnyFormOfATableGivesTheSameStudentsAndAnswers) {
  const Cells quiz = moodle_quiz();
  const Sandbox sandbox({{"plain.csv", delimited(quiz)},
                         {"titled.csv", "Quiz 1, autumn\n\n" + delimited(quiz, ';')},
                         {"wide.tsv", encoded(delimited(quiz, '\t'), "UTF-16")},
                         {"book.xlsx", workbook({quiz})},
                         {"folder/quiz.csv", delimited(quiz)},
                         {"folder/roster.csv", "Name,Grade\nA,1\nB,2\n"},
                         {"book.zip", archive_of({{"quiz.xlsx", workbook({quiz})}})}});
  for (const char* path :
       {"plain.csv", "titled.csv", "wide.tsv", "book.xlsx", "folder", "book.zip"}) {
    const Report report = compare({path});
    EXPECT_EQ(report.inputs[0].layout, "rows");
    ASSERT_THAT(ids_of(report), ElementsAre("A Élève", "B Élève", "C Élève", "D Élève")) << path;
    EXPECT_THAT(report.submissions[0].files,
                ElementsAre(Field(&File::path, "A Élève/Response 1.txt"),
                            Field(&File::path, "A Élève/Response 1 (2).txt")));
    EXPECT_EQ(&report.pairs.at(0), find_pair(report, "B Élève", "C Élève"));
    EXPECT_THAT(report.warnings, IsEmpty());
  }
}

TEST(Rows, CanvasTellsNamesakesApartByTheirId) {
  const Sandbox sandbox(
      {{"q.csv",
        delimited({{"name", "id", "submitted", "71: Why?", "1.0"},
                   {"A", "11", "2024-10-07 12:00:00 UTC", "<p>" + paragraph(1) + "</p>", "1.0"},
                   {"A", "12", "2024-10-07 12:10:00 UTC", paragraph(2), "0.0"},
                   {"B", "13", "2024-10-07 12:20:00 UTC", "", "0.0"}})}});
  const Report report = compare({"q.csv"});
  EXPECT_THAT(ids_of(report), ElementsAre("A (11)", "A (12)", "B"));
  EXPECT_THAT(report.submissions[0].files, ElementsAre(Field(&File::text, Not(HasSubstr("<p>")))));
  EXPECT_THAT(report.skipped, ElementsAre(is_skipped("B", Cause::no_text)));
}

TEST(Rows, WhatCannotBeFoundIsAskedFor) {
  const Sandbox sandbox({{"form.csv", delimited({{"Timestamp", "Why?", "How?"},
                                                 {"2024/10/07 9:00", paragraph(1), paragraph(2)},
                                                 {"2024/10/07 9:05", paragraph(3), paragraph(4)}})},
                         {"marks.csv", "Name,Grade\nA,1\nB,2\n"}});
  EXPECT_THAT(run({"compare", "form.csv"}).errors, HasSubstr("give --id-column"));
  EXPECT_THAT(run({"compare", "marks.csv"}).errors, HasSubstr("give --answer-column"));
  EXPECT_THAT(run({"compare", "form.csv", "--id-column", "who"}).errors, HasSubstr("2 'Why?'"));
  const Report report =
      compare({"form.csv"}, {.input = {.id_column = "1", .answer_columns = {"how"}}});
  EXPECT_THAT(report.submissions[0].files,
              ElementsAre(Field(&File::text,
                                paragraph(2).substr(0, paragraph(2).find_last_not_of(" \n") + 1))));
}

TEST(Rows, AGuessAndABrokenRowAreWarnedOf) {
  const Sandbox sandbox({{"q.csv", "Kuka,Miksi\na,\"" + paragraph(1) + "\"\nb,\"" + paragraph(2)}});
  EXPECT_THAT(compare({"q.csv"}).warnings, ElementsAre(Field(&Warning::kind, "guessed-column"),
                                                       Field(&Warning::kind, "broken-row")));
}

TEST(Rows, AnIdColumnTellsTheRowsApart) {
  for (const char* heading : {"Name", "Username"}) {
    EXPECT_THAT(ids_of(compare_rows({{"Tutor's email", heading},
                                     {"t@x.example", "A"},
                                     {"u@x.example", "B"},
                                     {"t@x.example", "C"},
                                     {"u@x.example", "D"}})),
                ElementsAre("A", "B", "C", "D"));
  }
  EXPECT_THAT(ids_of(compare_rows({{"ID", "Email"},
                                   {"1", "a@x.example"},
                                   {"2", "b@x.example"},
                                   {"3", "a@x.example"},
                                   {"4", "b@x.example"}})),
              ElementsAre("a@x.example", "b@x.example"));
}

TEST(Rows, ARunningNumberIsTheLastThingToNameAStudent) {
  const Report guessed = compare_rows({{"ID", "Vardas"}, {"1", "A"}, {"2", "B"}, {"3", "C"}});
  EXPECT_THAT(ids_of(guessed), ElementsAre("A", "B", "C"));
  EXPECT_THAT(guessed.warnings, warns("guessed-column"));
  EXPECT_THAT(ids_of(compare_rows({{"ID", "Student number"}, {"1", "7001"}, {"2", "7005"}})),
              ElementsAre("7001", "7005"));
  EXPECT_THAT(ids_of(compare_rows({{"ID", "Why"}, {"1", "no"}, {"2", paragraph(9)}})),
              ElementsAre("1", "2"));
}

TEST(Rows, AHeaderInJsonIsNoStudent) {
  EXPECT_THAT(ids_of(compare_rows({{"Name"}, {R"({""ImportId"":""QID1""})"}, {"A"}, {"B"}})),
              ElementsAre("A", "B"));
}

TEST(Rows, NamesakesWhoCopiedAreNoVersions) {
  const Sandbox sandbox({{"q.csv", delimited({{"Nom et prénom", "Essay"},
                                              {"A", paragraph(1)},
                                              {"B", paragraph(2)},
                                              {"A", paragraph(1)}})}});
  EXPECT_THAT(compare({"q.csv"}).warnings, warns("kept-apart"));
}

TEST(Rows, DifferentNamesAreNeverOneStudent) {
  const auto sharing = [](const std::string& address) {
    return compare_rows({{"Name", "Email"},
                         {"S A", address},
                         {"S B", address},
                         {"S C", "c@x.example"},
                         {"C, S", "c@x.example"},
                         {"S D", "d@x.example"},
                         {"S E", "e@x.example"},
                         {"S F", "f@x.example"},
                         {"S G", "g@x.example"},
                         {"S H", "h@x.example"}});
  };
  for (const char* address : {"n/a", "none@x.example"})
    EXPECT_THAT(ids_of(sharing(address)),
                ElementsAre("S A", "S B", "S C", "S D", "S E", "S F", "S G", "S H"));
  EXPECT_THAT(sharing("n/a").warnings, IsEmpty());
  EXPECT_THAT(sharing("none@x.example").warnings, warns("kept-apart"));
  EXPECT_THAT(ids_of(compare_rows({{"Email"}, {"N/A"}, {"N/A"}, {"a@x.example"}})),
              ElementsAre("a@x.example", "line 2", "line 3"));
}

TEST(Rows, EverySheetOfAnswersIsRead) {
  const Sandbox sandbox({{"q.xlsx", workbook({with_essays({{"Name"}, {"A"}, {"B"}}),
                                              {{"Name", "Grade"}, {"X", "1"}, {"Y", "2"}},
                                              with_essays({{"Name"}, {"C"}}),
                                              with_essays({{"Student"}, {"D"}, {"E"}})})}});
  EXPECT_THAT(ids_of(compare({"q.xlsx"})), ElementsAre("A", "B", "C", "D", "E"));
}

TEST(Rows, AnExportInAFolderIsReadOrWarnedOf) {
  const std::string first = delimited(with_essays({{"Name"}, {"A"}, {"B"}}));
  const Sandbox sandbox({{"two/1.csv", first},
                         {"two/2.csv", delimited(with_essays({{"Name"}, {"C"}, {"D"}}))},
                         {"noted/q.csv", first},
                         {"noted/todo.txt", "Grade by Friday."},
                         {"handouts/q.csv", first},
                         {"handouts/prompt.txt", "Why?"},
                         {"handouts/rubric.txt", "Be brief."},
                         {"mixed/q.csv", first},
                         {"mixed/x.txt", paragraph(7)},
                         {"mixed/y.txt", paragraph(8)}});
  for (const char* path : {"two", "mixed"})
    EXPECT_THAT(compare({path}).warnings, Contains(Field(&Warning::kind, "unread-table"))) << path;
  EXPECT_THAT(ids_of(compare({"two"}, {.input = {.layout = "rows"}})),
              ElementsAre("A", "B", "C", "D"));
  for (const char* path : {"noted", "handouts"})
    EXPECT_THAT(ids_of(compare({path})), ElementsAre("A", "B")) << path;
  EXPECT_THAT(compare({"noted"}).warnings, warns("beside-students"));
}

TEST(Rows, ALongAnswerThatManyGaveIsNotDroppedInSilence) {
  const std::string copied =
      "it is so as the sun warms the sea and the air then rises up to the hills";
  const auto quiz = [&](const std::string& fifth, const std::string& sixth) {
    return compare_rows({{"Name", "Why"},
                         {"A", copied},
                         {"B", copied},
                         {"C", copied},
                         {"D", copied},
                         {"E", fifth},
                         {"F", sixth}});
  };
  EXPECT_THAT(quiz("the wind brings it", "it comes from clouds").submissions[0].files, SizeIs(2));
  EXPECT_THAT(quiz("not " + copied, "not " + copied).warnings, warns("unread-column"));
}

TEST(Rows, ANumberIsReadAsItWasTyped) {
  const Cells ids{{"ID"}, {"=2.0231013E7"}, {"=20231014.0"}, {"=123456789012345678"}, {"1E7"}};
  const Sandbox sandbox({{"q.xlsx", workbook({with_essays(ids)})}});
  EXPECT_THAT(ids_of(compare({"q.xlsx"})),
              ElementsAre("123456789012345678", "1E7", "20231013", "20231014"));
  EXPECT_THAT(ids_of(compare_rows({{"ID"}, {"2.02E+11"}, {"2.02E+11"}, {"2.03E+11"}})), SizeIs(3));
}

TEST(Rows, HalvesOfANameAreJoinedHoweverFarApart) {
  const auto headed = [](const std::string& given, const std::string& family) {
    return ids_of(compare_rows(
        {{given, "Points", family}, {"A", "1", "X"}, {"A", "1", "Y"}, {"B", "1", "Z"}}));
  };
  EXPECT_THAT(headed("First name", "Last name"), ElementsAre("A X", "A Y", "B Z"));
  EXPECT_THAT(headed("Vardas", "Pavardė"), ElementsAre("A X", "A Y", "B Z"));
}

TEST(Rows, NamesakesStayApartUnlessManyNamesRepeat) {
  const Sandbox sandbox({{"q.csv", delimited(with_essays({{"Name"}, {"A"}, {"B"}, {"A"}}))}});
  const Report apart = compare({"q.csv"});
  EXPECT_THAT(ids_of(apart), ElementsAre("A", "A (2)", "B"));
  EXPECT_THAT(apart.warnings, Contains(Field(&Warning::kind, "kept-apart")));
  EXPECT_THAT(ids_of(compare({"q.csv"}, {.input = {.id_column = "Name"}})), ElementsAre("A", "B"));
  const Report joined = compare_rows({{"Name"}, {"A"}, {"B"}, {"C"}, {"A"}, {"B"}, {"C"}});
  EXPECT_THAT(ids_of(joined), ElementsAre("A", "B", "C"));
  EXPECT_THAT(joined.warnings, warns("joined-rows"));
}

TEST(Rows, NoSheetIsLeftOutInSilence) {
  const Cells first{{"Name", "Why", "How"}, {"A", paragraph(1), ""}, {"B", paragraph(2), ""}};
  const Cells second{{"Name", "Why", "How"}, {"C", paragraph(3), paragraph(4)}};
  const auto own_sheet = [](unsigned seed) {
    return Cells{{"Freitext", "Titel"}, {"Ergebnis", paragraph(seed)}};
  };
  const Sandbox sandbox({{"q.xlsx", workbook({first, second, {{paragraph(5)}, {paragraph(6)}}})},
                         {"each.xlsx", workbook({own_sheet(1), own_sheet(2), own_sheet(3)})}});
  const Report report = compare({"q.xlsx"});
  EXPECT_THAT(report.submissions[2].files, SizeIs(2));
  EXPECT_THAT(report.warnings, warns("unread-sheet"));
  EXPECT_THAT(report.inputs[0].columns, Contains(Field(&Column::use, "other-sheet")));
  EXPECT_THAT(run({"compare", "each.xlsx"}).errors, HasSubstr("a sheet for each student"));
}

}  // namespace
}  // namespace kindred::test
