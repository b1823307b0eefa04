#include <nlohmann/json.hpp>

#include <sstream>

#include "helpers/testing.h"
#include "report/anonymize.h"
#include "report/csv.h"
#include "report/side_by_side.h"
#include "report/table.h"

namespace kindred::test {
namespace {

template <class Writer>
std::string written(Writer write, const Report& report) {
  std::ostringstream out;
  write(report, out);
  return out.str();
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
    write_side_by_side(shown, shown.pairs[0], 100, false, out);
  };
  for (const std::string& output : {written(write_table, report), written(side_by_side, report)}) {
    EXPECT_THAT(output, AllOf(HasSubstr("=cmd"), Not(HasSubstr("\x1B")), Not(HasSubstr("\a")),
                              Not(HasSubstr("\u202E"))));
  }
  const std::string page = written(write_html, report);
  EXPECT_EQ(page.size() - replaced(page, "</script>", "").size(),
            2 * std::string("</script>").size());
}

TEST(Reports, APageOfListedPairsHoldsNobodyElse) {
  const Report report = compare_documents({{"first", "a.c", program(1)},
                                           {"second", "b.c", program(1)},
                                           {"third", "c.c", program(1) + "int thirds;"},
                                           {"fourth", "d.c", ""}},
                                          {.pairs = {{{"first", "second"}}}});
  EXPECT_THAT(written(write_html, report),
              AllOf(HasSubstr("\"second\""), Not(HasSubstr("third")), Not(HasSubstr("fourth"))));
}

TEST(Reports, PseudonymsReplaceEveryNameAndLast) {
  const std::vector<Document> documents{{"realone", "realone/x.c", program(1)},
                                        {"realtwo", "x.realtwo", program(1)},
                                        {"realtwo", "realtwo.pdf", ""}};
  Report report = compare_documents(documents);
  PseudonymKey key;
  key.anonymize(report);
  for (const auto write : {write_json, write_csv, write_table})
    EXPECT_THAT(written(write, report), AllOf(HasSubstr("S001"), Not(HasSubstr("real"))));
  EXPECT_THAT(written(write_html, report),
              AllOf(Not(HasSubstr("realone")), Not(HasSubstr("realtwo"))));
  std::ostringstream csv;
  key.write(csv);
  EXPECT_THAT(csv.str(), AllOf(HasSubstr(",submission,realone"), HasSubstr(",file,realtwo.pdf")));

  Report later = compare_documents({{"realthree", "x.c", program(2)}, documents[0]});
  PseudonymKey(csv.str().substr(kCsvMark.size()), "key.csv").anonymize(later);
  EXPECT_THAT(ids_of(later), ElementsAre(testing::AnyOf("S001", "S002"), "S003"));
  EXPECT_THROW(PseudonymKey("grades,of,students\n", "grades.csv"), Error);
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

}  // namespace
}  // namespace kindred::test
