#include <nlohmann/json.hpp>

#include <sstream>

#include "helpers/testing.h"
#include "report/anonymize.h"
#include "report/csv.h"
#include "report/json_writer.h"
#include "report/notices.h"
#include "report/table.h"
#include "report/terminal_text.h"

namespace kindred::test {
namespace {

template <class Writer>
std::string written(Writer write, const Report& report) {
  std::ostringstream out;
  write(report, out);
  return out.str();
}

TEST(JsonWriter, WritesEachNumberInItsShortestForm) {
  std::ostringstream out;
  report::JsonWriter json(out);
  json.values(std::array{0, 9, 10, 105, 1000, 9999, 10'000, -1});
  json.values(std::array{0.0, 0.0001, 0.00001, 0.05, 0.1 + 0.2, 0.9999, 0.99999, 1.0, -0.5});
  json.flush();
  EXPECT_EQ(out.str(),
            "[0,9,10,105,1000,9999,10000,-1],"
            "[0,0.0001,0.00001,0.05,0.30000000000000004,0.9999,0.99999,1,-0.5]");
}

TEST(Reports, StudentsTextStaysText) {
  const std::string id = "=cmd|\"x\",\x1B[2J</script>\u202E";
  const std::string text = "char* s = \"\x1B]0;x\a</script><!--\";\n" + program(1);
  const Report report = compare_documents({{id, "a.c", text}, {"@b", "\x1B.c", text}});
  EXPECT_EQ(nlohmann::json::parse(json_of(report))["pairs"][0]["left"], id);
  EXPECT_THAT(written(write_csv, report),
              AllOf(StartsWith("\uFEFFleft,right,score"), HasSubstr("\r\n\"'=cmd|\"\"x\"\","),
                    HasSubstr(",'@b,1.0000,")));
  EXPECT_EQ(parse_csv(written(write_csv, report)).at(1).cells.at(0), id);
  const auto side_by_side = [](const Report& shown, std::ostream& out) {
    report::write_side_by_side(shown, shown.pairs[0], 100, false, out);
  };
  for (const std::string& output :
       {written(report::write_table, report), written(side_by_side, report)}) {
    EXPECT_THAT(output, AllOf(HasSubstr("=cmd"), Not(HasSubstr("\x1B")), Not(HasSubstr("\a")),
                              Not(HasSubstr("\u202E"))));
  }
  const std::string page = written(write_html, report);
  const auto times = [&](const std::string& tag) {
    return (page.size() - replaced(page, tag, "").size()) / tag.size();
  };
  EXPECT_EQ(times("</script>"), times("<script "));
}

TEST(Reports, APageOfListedPairsHoldsNobodyElse) {
  const Report report = compare_documents({{"first", "a.c", program(1)},
                                           {"second", "b.c", program(1)},
                                           {"thrice", "c.c", program(1) + "int thrices;"},
                                           {"fourth", "d.c", ""}},
                                          {.pairs = {{{"first", "second"}}}});
  EXPECT_THAT(written(write_html, report),
              AllOf(HasSubstr("\"second\""), Not(HasSubstr("thrice")), Not(HasSubstr("fourth"))));
}

TEST(Reports, PseudonymsReplaceEveryNameAndLast) {
  const std::vector<Document> documents{{"realone", "realone/x.c", program(1)},
                                        {"realtwo", "x.realtwo", program(1)},
                                        {"realtwo", "realtwo.pdf", ""}};
  Report report = compare_documents(documents);
  report::PseudonymKey key;
  key.anonymize(report);
  for (const auto write : {write_json, write_csv, report::write_table})
    EXPECT_THAT(written(write, report), AllOf(HasSubstr("S001"), Not(HasSubstr("real"))));
  EXPECT_THAT(written(write_html, report),
              AllOf(Not(HasSubstr("realone")), Not(HasSubstr("realtwo"))));
  std::ostringstream csv;
  key.write(csv);
  EXPECT_THAT(csv.str(), AllOf(HasSubstr(",submission,realone"), HasSubstr(",file,realtwo.pdf")));

  Report later = compare_documents({{"realthree", "x.c", program(2)}, documents[0]});
  report::PseudonymKey(csv.str().substr(report::kCsvMark.size()), "key.csv").anonymize(later);
  EXPECT_THAT(ids_of(later), ElementsAre(testing::AnyOf("S001", "S002"), "S003"));
  EXPECT_THROW(report::PseudonymKey("grades,of,students\n", "grades.csv"), Error);
}

TEST(Reports, PseudonymsCoverCasesTeamsAndTellTales) {
  const std::string signed_work =
      "// written for class by Marigold Underhill last night\n// Author: Some Body Else\n" +
      program(1);
  Report report = class_with({{"Underhill, Marigold", "a.c", signed_work},
                              {"realtwo", "a.c", signed_work + "int x;"},
                              {"realthree", "a.c", signed_work + "int x;"}},
                             {.teams = {{"realtwo", "realthree", "realabsent"}}});
  ASSERT_THAT(json_of(report), HasSubstr("by Marigold"));
  report::PseudonymKey().anonymize(report);
  for (const auto write : {write_json, write_csv, report::write_table, report::write_summary})
    EXPECT_THAT(written(write, report), AllOf(Not(HasSubstr("real")), Not(HasSubstr("Marigold")),
                                              Not(HasSubstr("Underhill")), Not(HasSubstr("Body"))));
  const Case& one = report.cases.at(0);
  EXPECT_THAT(one.members, AllOf(Contains(one.links[0].left), Contains(one.links[0].right),
                                 Contains(one.identical.at(0)[1])));
  EXPECT_THAT(one.links[0].tell_tales.at(0).text, HasSubstr("by ******** ********* last night"));
}

TEST(Reports, AStudentKeepsAPseudonymWhenTheIdGainsAPath) {
  report::PseudonymKey key;
  const auto pseudonym_of_the_first = [&](const std::vector<Document>& documents) {
    Report report = compare_documents(documents);
    key.anonymize(report);
    EXPECT_EQ(std::ranges::adjacent_find(report.submissions, {}, &Submission::id),
              report.submissions.end());
    return std::ranges::find(report.submissions, program(1),
                             [](const Submission& one) { return one.files[0].text; })
        ->id;
  };
  const std::string first =
      pseudonym_of_the_first({{"s1", "a.c", program(1)}, {"s2", "a.c", program(2)}});
  EXPECT_EQ(pseudonym_of_the_first({{"class/s1", "a.c", program(1)},
                                    {"past/s1", "a.c", program(3), Document::Role::source}}),
            first);
}

TEST(Reports, TheTerminalLeadsWithTheCasesOnOneScreen) {
  std::vector<Document> documents{{"copy", "x.c", program(1000, {.prefix = "w"})}};
  for (unsigned number = 1; number < 20; ++number)
    documents.push_back({"same" + std::to_string(number), "x.c", program(1000 + number)});
  const Report report = class_with(documents);
  const std::string screen = written(report::write_summary, report);
  EXPECT_THAT(screen, AllOf(StartsWith("20 cases stand out among 40 submissions."),
                            HasSubstr("honest1 = same1\n"), HasSubstr("copy, honest0\n"),
                            HasSubstr("under other names"), HasSubstr("12 more cases")));
  EXPECT_LE(std::ranges::count(screen, '\n'), 24);
  EXPECT_THAT(written(write_csv, report),
              AllOf(HasSubstr(",right_label,case,stands_out,left_label,lead,left_name,right_name,"
                              "left_handed_in,right_handed_in,left_committed,right_committed\r\n"),
                    HasSubstr(",1,yes,,,,,,,,\r\n"), EndsWith(",,no,,,,,,,,\r\n")));
  EXPECT_THAT(written(report::write_summary, class_with({})),
              StartsWith("Nothing stands out among 20 submissions."));
}

TEST(Leads, AreEmptyInTheJsonIfThereAreNone) {
  const auto json = nlohmann::ordered_json::parse(json_of(class_with({})));
  EXPECT_EQ(json.back(), json.at("leads"));
  EXPECT_THAT(json.at("leads"), IsEmpty());
  EXPECT_EQ(json["summary"].at("is_too_constrained"), false);
  EXPECT_TRUE(json["pairs"][0].at("lead").is_null());
}

TEST(Leads, FollowTheCasesAndAreFewOnAScreen) {
  std::vector<Document> documents;
  for (unsigned number = 0; number < 6; ++number)
    documents.push_back({"same" + std::to_string(number), "x.c", program(1000 + number)});
  Report report = with_leads(class_with(documents), 5);
  const std::string screen = written(report::write_summary, report);
  EXPECT_THAT(
      screen,
      StartsWith("1 case stands out among 26 submissions, and 5 leads are worth a look.\n\n1  "));
  EXPECT_THAT(screen,
              AllOf(HasSubstr("hand-ins.\n\nLeads, which are worth a look but are not cases:\n1  "),
                    HasSubstr("Identical hand-ins. No case: little of it is odd in this class"),
                    HasSubstr("... and 2 more leads."), Not(HasSubstr("same bytes"))));
  EXPECT_THAT(written(report::write_table, report),
              AllOf(HasSubstr("\n5  1.00  "), HasSubstr("%  lead\n")));
  EXPECT_THAT(written(write_csv, report), HasSubstr(",,no,,short,,,,,,\r\n"));

  report = with_leads(report, 1);
  report.is_too_constrained = true;
  for (const auto write : {report::write_summary, report::write_table}) {
    EXPECT_THAT(
        written(write, report),
        StartsWith("No case stands out among 26 submissions, but 6 leads are worth a look.\n"
                   "This exercise leaves so little to choose"));
  }
  std::ostringstream shown;
  report::write_side_by_side(report, report.leads[0].links[0], 100, false, shown);
  EXPECT_THAT(shown.str(), AllOf(HasSubstr(", lead\nThis exercise"), HasSubstr("\nNo case: ")));
}

TEST(Leads, HaveTheirEvidenceOnThePageThoughNoPairIsListed) {
  Report report = with_leads(class_with({{"copy", "x.c", program(1000) + "// copy's own\n"},
                                         {"alone", "x.c", program(1) + "// alone's own\n"}}),
                             1);
  report.pairs.clear();
  EXPECT_THAT(written(write_html, report),
              AllOf(HasSubstr("copy's own"), Not(HasSubstr("alone's own"))));
  const auto alone =
      static_cast<std::size_t>(&submission_of(report, "alone") - report.submissions.data());
  report.leads.push_back({.members = {alone}, .kind = "other"});
  EXPECT_THAT(written(write_html, report), HasSubstr("alone's own"));
  EXPECT_THAT(written(report::write_summary, report),
              HasSubstr("\n2        alone\n         No case"));
  const auto leads = nlohmann::json::parse(json_of(report))["leads"];
  EXPECT_EQ(leads[0]["members"], nlohmann::json({"copy", "honest0"}));
  EXPECT_EQ(leads[0]["links"][0]["lead"], "short");
  EXPECT_THAT(leads[1]["links"], IsEmpty());
  report::PseudonymKey().anonymize(report);
  EXPECT_EQ(report.leads.at(1).kind, "other");
}

TEST(Leads, GetPseudonymsAsCasesDo) {
  const std::string work = "// written for class by Marigold Underhill last night\n" + program(1);
  Report cases = class_with({{"Underhill, Marigold", "a.c", work},
                             {"realtwo", "a.c", work + "int x;"},
                             {"realthree", "a.c", work + "int x;"}});
  Report leads = with_leads(cases, 1);
  ASSERT_THAT(nlohmann::json::parse(json_of(leads))["leads"].dump(), HasSubstr("by Marigold"));
  report::PseudonymKey().anonymize(cases);
  report::PseudonymKey().anonymize(leads);
  EXPECT_EQ(json_of(leads), json_of(with_leads(cases, 1)));
  EXPECT_THAT(written(write_html, leads),
              AllOf(Not(HasSubstr("realtwo")), Not(HasSubstr("Marigold"))));
}

TEST(Leads, ANameThatSpreadsInOneIsStillMasked) {
  std::vector<Document> documents{{"marigold", "a.c", program(1)}};
  for (unsigned number = 0; number < 6; ++number)
    documents.push_back({"s" + std::to_string(number), "a.c", program(1) + "int marigold;"});
  Report report = with_leads(class_with(documents, {}, 60), 1);
  report::PseudonymKey().anonymize(report);
  EXPECT_THAT(written(write_html, report), Not(HasSubstr("marigold")));
}

TEST(Notices, NameTheFirstSkippedFilesAndCountTheRest) {
  Report report;
  report.skipped.assign(23, {"scan.pdf", Cause::no_text, "it has no text", ""});
  const std::vector<report::Notice> notices = report::notices_of(report);
  ASSERT_THAT(notices, SizeIs(21));
  EXPECT_THAT(in_english(notices.back().wording),
              StartsWith("3 more files skipped or flagged (3 no-text)"));
}

TEST(Csv, IsReadAsSpreadsheetsSaveIt) {
  for (const char* text :
       {"\"Doe, A\",b\n\nc,d", "Doe, A;b;;\n;;\nc;d\n", "Doe, A\tb\n\n c \t\"d\"\n"}) {
    const std::vector<CsvRow> rows = parse_csv(text);
    ASSERT_THAT(rows, SizeIs(2)) << text;
    EXPECT_THAT(rows[0].cells, ElementsAre("Doe, A", "b"));
    EXPECT_THAT(rows[1].cells, ElementsAre("c", "d"));
    EXPECT_EQ(rows[1].line, 3);
  }
}

TEST(Csv, ABarSeparatesOnlyWhereCommasDoWorse) {
  EXPECT_THAT(parse_csv("Doe, A|b\nc|d\n").at(0).cells, ElementsAre("Doe, A", "b"));
  EXPECT_THAT(parse_csv("a,x|y\nb,y|z\n").at(0).cells, ElementsAre("a", "x|y"));
}

TEST(Terminal, RoundsHalvesUpAsThePageDoes) {
  EXPECT_EQ(report::percent(0.125), "13%");
  EXPECT_EQ(report::percent(0.124), "12%");
}

TEST(Notices, NameTheExtensionOfAnUnknownLanguage) {
  const std::vector<Document> documents{
      {"a", "a.hdl", program(1)}, {"a", "b.yml", "name: {a: 1}\n"}, {"b", "b.c", program(2)}};
  const auto says_so =
      Contains(says(AllOf(HasSubstr("is unknown (.hdl)"), HasSubstr("--language"))));
  const Report report = compare_documents(documents);
  EXPECT_THAT(report::notices_of(report), says_so);
  EXPECT_THAT(report::reading_notices_of(report), says_so);
  EXPECT_EQ(nlohmann::json::parse(json_of(report))["unknown_languages"][0], ".hdl");
  EXPECT_THAT(report::notices_of(compare_documents(documents, {.input = {.language = "generic"}})),
              Not(says_so));
}

TEST(Notices, ANameInTheTitleIsMasked) {
  const Sandbox sandbox({{"c/quintero.txt", essay(1)}, {"c/fenwick.txt", essay(2)}});
  EXPECT_THAT(run_line("compare c --title Hearing:Quintero --anonymize key.csv --json -").out,
              HasSubstr("Hearing:********"));
}

TEST(Notices, HalfANameAtTheEndOfAnExcerptIsMasked) {
  const std::string hidden = std::string(75, 'x') + " Quintero wrote this";
  const Sandbox sandbox({{"c/quintero.docx", docx_of(docx_paragraph(paragraph(1)) +
                                                     docx_paragraph(hidden, "<w:vanish/>"))},
                         {"c/fenwick.txt", essay(2)}});
  EXPECT_THAT(run_line("compare c --json -").out, HasSubstr("Quin..."));
  const Outcome masked = run_line("compare c --anonymize key.csv --json -");
  EXPECT_THAT(masked.out + masked.errors, AllOf(HasSubstr("****..."), Not(HasSubstr("Quin"))));
}

}  // namespace
}  // namespace kindred::test
