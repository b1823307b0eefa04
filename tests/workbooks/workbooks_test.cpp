// The files in saved/ are one workbook, as LibreOffice 7 saved it in each format.
#include <nlohmann/json.hpp>

#include <map>
#include <random>

#include "extraction/formula.h"
#include "helpers/testing.h"

namespace kindred::test {
namespace {

using extraction::Position;

/// What was typed into each cell. One that starts with "<" is the XML inside the cell.
using Grid = std::map<Position, std::string>;

std::string xlsx_of(const std::string& rows, const std::string& name = "Plan", Entries more = {}) {
  const auto link = [](const std::string& type, const std::string& target) {
    return "<Relationship Id='a' Type='" + type + "' Target='" + target + "'/>";
  };
  more.insert(more.end(), {{"_rels/.rels", link("officeDocument", "xl/workbook.xml")},
                           {"xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/a.xml")},
                           {"xl/workbook.xml", "<sheet name='" + name + "' id='a'/>"},
                           {"xl/worksheets/a.xml", "<worksheet>" + rows + "</worksheet>"}});
  return archive_of(more);
}

std::string xlsx_of(const Grid& grid, const std::string& name = "Plan") {
  std::string rows;
  std::int32_t row = 0;
  for (const auto& [at, typed] : grid) {
    if (std::exchange(row, at.row) != at.row)
      rows += "</row><row r='" + std::to_string(at.row) + "'>";
    rows += "<c r='" + extraction::address_of(at) + "'";
    rows += typed[0] == '<'      ? ">" + typed
            : typed[0] == '='    ? "><f>" + typed.substr(1) + "</f><v>12.345</v>"
            : is_digit(typed[0]) ? "><v>" + typed + "</v>"
                                 : " t='inlineStr'><is><t>" + typed + "</t></is>";
    rows += "</c>";
  }
  return xlsx_of("<row>" + rows + "</row>", name);
}

std::string ods_of(const std::string& rows, const std::string& after = "") {
  return archive_of(
      {{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
       {"content.xml", "<a><table name='Plan'>" + rows + "</table>" + after + "</a>"}});
}

/// The text, or the cause of there being none.
std::string text_of_workbook(const std::string& bytes) {
  const Sandbox sandbox(Entries{{"book", bytes}});
  const auto read = extract("book", {.max_file_size = 1U << 20U});
  const auto* file = std::get_if<File>(&read);
  return file != nullptr ? file->text : std::string(to_string(std::get<Skipped>(read).cause));
}

/// Thirty formulas in one column, of which the first stands at `start`.
Grid model(unsigned seed, Position start = {5, 6}) {
  std::mt19937 random(seed);
  const auto below = [&](unsigned limit) { return static_cast<std::int32_t>(random() % limit); };
  Grid grid;
  for (Position at = start; at.row < start.row + 30; ++at.row) {
    std::string formula = std::array{"=IF(", "=MAX(", "=ROUND("}.at(below(3));
    for (int operand = 0; operand < 3; ++operand) {
      formula += extraction::address_of({at.row - below(4), at.column - 1 - below(4)});
      formula += "+-*/,"[below(5)];
    }
    grid[at] = formula + "$A$" + std::to_string(start.row * 2) + ")";
  }
  return grid;
}

Grid joined_with(Grid grid, Grid more) {
  grid.merge(more);
  return grid;
}

/// The workbooks c/s0.xlsx and on.
Entries class_of_workbooks(unsigned count, auto grid_of) {
  Entries files;
  for (unsigned at = 0; at < count; ++at)
    files.emplace_back("c/s" + std::to_string(at) + ".xlsx", xlsx_of(grid_of(at)));
  return files;
}

Entries honest_workbooks(unsigned count) {
  return class_of_workbooks(count, [](unsigned at) { return model(at); });
}

/// It has names and a column of text, as a quiz's export has.
Grid staff_table(bool has_essays) {
  Grid grid{{{1, 1}, "Name"}, {{1, 2}, "Text"}};
  for (int row = 2; row < 8; ++row) {
    grid[{row, 1}] = std::string("Ann ") + static_cast<char>('A' + row) + "son";
    grid[{row, 2}] = has_essays ? paragraph(row) : "Keeps the books of shop " + std::to_string(row);
    grid[{row, 3}] = "=D" + std::to_string(row) + "*2";
  }
  return grid;
}

TEST(Workbooks, BothFormatsGiveOneTextWithoutComputedValues) {
  for (const std::string name : {"book.xlsx", "book.ods"}) {
    EXPECT_EQ(text_of_workbook(read_file(KINDRED_ROOT "/tests/workbooks/saved/" + name)),
              "[Rates]\nA1\tRate\nA2\tYears\n\nB1\t0.07\nB2\t4\n\n"
              "[My plan]\n"
              "D1\t=STDEV.S(B2:B6)/AVERAGE(B:B)\n"
              "F1\t=LINEST(B2:B6,A2:A6)\n"
              "D2\t=IF(VLOOKUP(3,A2:B6,2,FALSE())>=1500,\"a;b \"\"c\"\"\","
              "SUM(Rates!B1:B2,{1,2;3,4}))\n"
              "A3:A6\t=A2+1\n"
              "B3:B6\t=B2*(1+Rates!$B$1)\n"
              "D3\t=NORMSDIST(D1)&\" %\"\n\n"
              "A1:B1\tYear\tBalance\n\nA2:B2\t1\t1250.5\n")
        << name;
  }
}

TEST(Workbooks, AFilledSharedOrRetypedFormulaIsOneLine) {
  const std::string again = "<f t='shared' si='0'/>";
  EXPECT_EQ(text_of_workbook(xlsx_of(Grid{
                {{1, 2}, "<f t='shared' si='0' ref='B1:XFD1048576'>LOG10(A1)*$A1&amp;\"A1\"</f>"},
                {{1, 3}, again},
                {{2, 2}, again},
                {{2, 3}, again},
                {{9, 4}, again},
                {{11, 1}, "=B11*C1"},
                {{12, 1}, "=B12*C1"}})),
            "[Plan]\nB1:C2\t=LOG10(A1)*$A1&\"A1\"\nD9\t=LOG10(C9)*$A9&\"A1\"\nA11:A12\t=B11*C1\n");
}

TEST(Workbooks, OnlyTypedNumbersAreKept) {
  EXPECT_EQ(text_of_workbook(xlsx_of(Grid{{{1, 1}, "7.0000000000000007E-2"},
                                          {{1, 2}, "0.98765432109876"},
                                          {{2, 1}, "<f t='dataTable' ref='A2:B2'/><v>3</v>"},
                                          {{2, 2}, "4"}})),
            "[Plan]\nA1\t0.07\n");
  EXPECT_EQ(text_of_workbook(xlsx_of("<row><c><v>1</v></c><c><v>2</v></c></row>", "Plan",
                                     {{"xl/worksheets/_rels/a.xml.rels",
                                       "<Relationship Id='a' Type='pivotTable' Target='p.xml'/>"},
                                      {"xl/worksheets/p.xml", "<location ref='B1:C9'/>"}})),
            "[Plan]\nA1\t1\n");
  EXPECT_EQ(text_of_workbook(ods_of("<table-row><table-cell value-type='date' "
                                    "date-value='2026-03-01' number-columns-repeated='2'/>"
                                    "</table-row>",
                                    "<data-pilot-table target-range-address='Plan.B1:Plan.C9'/>")),
            "[Plan]\nA1\t46082\n");
}

TEST(Workbooks, RepetitionIsLimited) {
  const auto rows_of = [](const std::string& value) {
    return "<table-row number-rows-repeated='1048000'><table-cell value='" + value +
           "' number-columns-repeated='16384'/></table-row>";
  };
  EXPECT_EQ(
      text_of_workbook(ods_of(rows_of("") + "<table-row><table-cell value='2'/></table-row>")),
      "[Plan]\nA1048001\t2\n");
  EXPECT_EQ(text_of_workbook(ods_of(rows_of("1"))), "too-large");
  EXPECT_EQ(text_of_workbook(xlsx_of(
                repeated("<c t='s'><v>0</v></c>", 200), "Plan",
                {{"xl/sharedStrings.xml", "<si><t>" + repeated("ab", 9000) + "</t></si>"}})),
            "too-large");
  EXPECT_EQ(text_of_workbook(xlsx_of("<c><f t='shared' si='0'>" + repeated("A1+", 3000) +
                                     "</f></c>" + repeated("<c><f t='shared' si='0'/></c>", 200))),
            "too-large");
}

TEST(Workbooks, AMovedCopyIsACaseAndIsShownBySheetAndCell) {
  for (const unsigned honest : {1, 2, 9}) {
    const Sandbox sandbox(honest_workbooks(honest));
    write_file("c/Zelda Quill.xlsx", xlsx_of(model(0, {9, 8}), "Zelda Quill"));
    const Report report = compare({"c"});
    ASSERT_THAT(report.cases, SizeIs(1));
    EXPECT_THAT(report.cases[0].members, SizeIs(2));
    EXPECT_EQ(report.pairs[0].score, 1);
    const auto place = nlohmann::json::parse(json_of(report))["pairs"][0]["matches"][0]["left"];
    EXPECT_EQ(place["start_sheet"], "Zelda Quill");
    EXPECT_EQ(place["start_address"], "H9");
    EXPECT_EQ(place["end_address"], "H38");
    EXPECT_THAT(run_line("compare c --anonymize key.csv --json -").out,
                AllOf(HasSubstr("start_sheet"), Not(HasSubstr("Quill"))));
    EXPECT_THAT(run_line("compare c --for s0.xlsx --json -").out,
                AllOf(HasSubstr("start_sheet"), Not(HasSubstr("Quill"))));
  }
}

TEST(Workbooks, AnIndexKeepsTheSheetsAndCells) {
  const Sandbox sandbox(honest_workbooks(3));
  run_line("index add past.db c");
  write_file("new.xlsx", xlsx_of(model(1, {7, 7})));
  const Report report = compare({"new.xlsx"}, {.against = {"past.db"}});
  EXPECT_THAT(report.cases, SizeIs(1));
  EXPECT_THAT(json_of(report), HasSubstr("\"F34\""));
}

TEST(Workbooks, OneTemplateFilledInAlikeIsNoCase) {
  Grid given = joined_with(model(50), {{{1, 1}, paragraph(1, 12)}});
  for (const unsigned count : {3, 4, 10}) {
    const Sandbox sandbox(class_of_workbooks(count, [&](unsigned /*at*/) { return given; }));
    const Report report = compare({"c"});
    EXPECT_THAT(report.cases, IsEmpty());
    EXPECT_THAT(report.shared_by_many, SizeIs(1));
  }
  // Two students show only that the text was given, so they need --base for the formulas.
  const Sandbox sandbox(class_of_workbooks(2, [&](unsigned at) {
    return joined_with(model(at, {50, 6}), {{{1, 1}, paragraph(1, 12)}});
  }));
  EXPECT_THAT(compare({"c"}).cases, IsEmpty());
  write_files(".", class_of_workbooks(2, [&](unsigned at) {
                return joined_with(model(at, {50, 6}), given);
              }));
  write_file("template.xlsx", xlsx_of(given));
  EXPECT_THAT(compare({"c"}).cases, SizeIs(1));
  EXPECT_THAT(compare({"c"}, {.base = {"template.xlsx"}}).cases, IsEmpty());
}

TEST(Workbooks, ACopiedAnswerIsACase) {
  const Sandbox sandbox(class_of_workbooks(4, [](unsigned at) {
    return joined_with(model(at), {{{1, 1}, paragraph(at == 3 ? at : 0, 8)}});
  }));
  EXPECT_THAT(compare({"c"}).cases, SizeIs(1));
  write_file("a.xlsx", xlsx_of(Grid{{{1, 1}, paragraph(1, 8)}}));
  write_file("b.xlsx", xlsx_of(Grid{{{1, 1}, paragraph(1, 8)}}, "Other"));
  EXPECT_THAT(compare({"a.xlsx", "b.xlsx"}).cases, SizeIs(1));
}

TEST(Workbooks, ObviousFormulasAndLabelsAreNoEvidence) {
  const Sandbox sandbox(class_of_workbooks(2, [](unsigned student) {
    Grid grid;
    for (int line = 1; line < 80; ++line) {
      const Position at{2 * line + static_cast<int>(student), 9};
      const std::string sentence = paragraph(line, 1);
      grid[{at.row, 1}] = sentence.substr(0, sentence.find(' ', 30)) + '.';
      grid[at] = "=" + extraction::address_of({at.row + line, 2}) + "+-*/"[line * line % 7 % 4] +
                 extraction::address_of({at.row + line % 9, 3});
    }
    return grid;
  }));
  EXPECT_THAT(compare({"c"}).cases, IsEmpty());
}

TEST(Workbooks, TheSameMeasurementsAreALeadUnlessTheyWereHandedOut) {
  const auto readings = [](unsigned seed) {
    std::mt19937 random(seed);
    Grid grid;
    for (int row = 1; row < 40; ++row) grid[{row, 2}] = std::to_string(1000 + random() % 9000);
    return grid;
  };
  const Sandbox sandbox(class_of_workbooks(8, [&](unsigned at) { return readings(at % 7); }));
  EXPECT_THAT(compare({"c"}).leads, ElementsAre(Field(&Lead::kind, "data")));
  for (unsigned at = 0; at < 12; ++at) {
    const std::string folder = "lab/s" + std::to_string(at);
    write_file(folder + "/report.txt", essay(at));
    if (at < 8) write_file(folder + "/data.xlsx", xlsx_of(joined_with(readings(1), model(1))));
  }
  const Report report = compare({"lab"});
  EXPECT_THAT(report.cases, IsEmpty());
  EXPECT_THAT(report.warnings, IsEmpty());
}

TEST(Workbooks, ALeadOnMeasurementsSpeaksOfThemAndNotOfAFormula) {
  const Sandbox sandbox(class_of_workbooks(2, [](unsigned at) {
    Grid grid{{{1, 5}, "<f>AVERAGE(B2:B40)</f>"}, {{1, 1}, std::to_string(at)}};
    for (int row = 2; row < 40; ++row) grid[{row, 2}] = std::to_string(row * row * 7919 % 10'007);
    return grid;
  }));
  EXPECT_THAT(run_line("compare c").out,
              AllOf(HasSubstr("words or numbers are the same"), HasSubstr("cells B2 to B39"),
                    HasSubstr("\"1655\"")));
}

TEST(Workbooks, ADataSetDoesNotMakeHonestReportsSeemAlike) {
  Grid data;
  for (int row = 1; row < 20'000; ++row)
    data[{row, 1}] = std::to_string(row * 7919 % 10'007) + ".5";
  const std::string book = xlsx_of(data);
  const Sandbox sandbox;
  for (unsigned at = 0; at < 10; ++at) {
    const std::string folder = "lab/s" + std::to_string(at);
    write_file(folder + "/report.txt", essay_on_the_topic(at));
    if (at < 6) write_file(folder + "/data.xlsx", book);
  }
  const Report report = compare({"lab"});
  EXPECT_THAT(report.cases, IsEmpty());
  EXPECT_THAT(report.leads, IsEmpty());
}

TEST(Workbooks, AWorkbookWithNamesIsNoQuiz) {
  const Sandbox sandbox(honest_workbooks(2));
  write_file("c/s2.xlsx", xlsx_of(staff_table(false)));
  const Report report = compare({"c"});
  EXPECT_THAT(ids_of(report), ElementsAre("s0.xlsx", "s1.xlsx", "s2.xlsx"));
  EXPECT_THAT(report.warnings, Not(Contains(Field(&Warning::kind, "unread-table"))));
  write_file("long.xlsx", xlsx_of(joined_with(staff_table(true), model(3, {2, 9}))));
  EXPECT_THAT(ids_of(compare({"long.xlsx", "c/s2.xlsx"})), SizeIs(2));
}

TEST(Workbooks, AQuizWithAGradersFormulaIsStillAQuiz) {
  const std::string quiz = xlsx_of(staff_table(true));
  const Sandbox sandbox(
      Entries{{"q.zip", archive_of({{"quiz.xlsx", quiz}, {"grades.xlsx", xlsx_of(model(1))}})}});
  EXPECT_THAT(ids_of(compare({"q.zip"})), SizeIs(6));
}

TEST(Workbooks, TheyAreFoundInDownloadsAndBesideAFolder) {
  const std::string book = xlsx_of(staff_table(false));
  const Sandbox sandbox(honest_workbooks(4));
  write_files("c/late", {{"a.txt", essay(1)}, {"b.txt", essay(2)}, {"c.txt", essay(3)}});
  EXPECT_THAT(ids_of(compare({"c"})), SizeIs(5));
  write_file("canvas.zip", archive_of({{"ana_101_9001_hw.xlsx", book},
                                       {"ben_102_9002_hw.xlsx", book},
                                       {"sums.xlsx", book}}));
  EXPECT_THAT(ids_of(compare({"canvas.zip"})), ElementsAre("ana", "ben"));
}

}  // namespace
}  // namespace kindred::test
