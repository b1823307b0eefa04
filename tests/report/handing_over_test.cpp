// What leaves the grader's hands: one student's own report, and a report with pseudonyms.
#include <nlohmann/json.hpp>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

std::string marker(unsigned number) {
  return "Marker" + std::to_string(number) + "x stands here. ";
}

/// Okafor and Quintero share a passage, and so do the next two. Vasquez shares nothing.
Entries class_of_five() {
  Entries files;
  for (unsigned at = 0;
       const char* name : {"Okafor", "Quintero", "Sandoval", "Thibault", "Vasquez"}) {
    files.emplace_back(std::string("c/") + name + ".txt",
                       essay(at + 1) + marker(at) + "By " + name + ", " + paragraph(50 + at / 2) +
                           ' ' + paragraph(60 + at) + marker(at));
    ++at;
  }
  return files;
}

TEST(ForOneStudent, HoldsTheirWorkAndOfOthersOnlyTheMatchingSentences) {
  const Sandbox sandbox(class_of_five());
  for (const char* format : {"--html", "--json", "--csv"}) {
    const Outcome outcome = run({"compare", "c", "--for", "okafor", format, "-"});
    EXPECT_THAT(outcome.out + outcome.errors,
                AllOf(HasSubstr("Other student 1"),
                      Not(testing::ContainsRegex("Quintero|Sandoval|Vasquez|Marker[1-4]"))));
  }
  const Report report = compare({"c"}, {.for_student = "Okafor.txt"});
  ASSERT_THAT(report.submissions, SizeIs(2));
  ASSERT_THAT(report.cases, SizeIs(1));
  EXPECT_EQ(report.submissions[0].files[0].text, read_file("c/Okafor.txt"));
  EXPECT_EQ(report.submissions[1].files[0].text, "By ********, " + paragraph(50));
  const Match& match = report.pairs.at(0).matches.at(0);
  EXPECT_THAT(text_at(report.submissions[1], match.right) + '.', EndsWith(paragraph(50)));
  EXPECT_EQ(report.settings.class_size, 5);
}

TEST(ForOneStudent, ServesOneWithoutAFindingAndRefusesAnUnknownId) {
  const Sandbox sandbox(class_of_five());
  const Report report = compare({"c"}, {.for_student = "Vasquez"});
  EXPECT_THAT(ids_of(report), ElementsAre("Vasquez.txt"));
  EXPECT_THAT(run_line("compare c --for Vasquez --html -").out, HasSubstr(marker(4)));
  EXPECT_THAT(run_line("compare c --for nobody").errors, HasSubstr("not the id of one student"));
}

TEST(ForOneStudent, ShowsOfAProgramOnlyWhatMatches) {
  const Report report = class_with({{"a", "a.c", program(1) + program(3)},
                                    {"b", "secret.c", program(2) + program(3, {.prefix = "w"})}},
                                   {.for_student = "a"});
  ASSERT_THAT(report.submissions, SizeIs(2));
  const File& other = report.submissions[1].files.at(0);
  EXPECT_THAT(other.text,
              AllOf(HasSubstr(function(31, {.prefix = "w"})), Not(HasSubstr(function(21)))));
  EXPECT_THAT(json_of(report), Not(HasSubstr("secret")));
}

TEST(ForOneStudent, StarsACommentThatOnlyTheOtherHas) {
  const std::string both = replaced(program(1), "return", "/* both */ return");
  const Report report = class_with(
      {{"a", "a.c", both}, {"b", "b.c", replaced(both, "return", "return /* my dög */")}},
      {.for_student = "a"});
  EXPECT_THAT(report.submissions.at(1).files.at(0).text,
              HasSubstr("/* both */ return /* ** *** */"));
}

TEST(ForOneStudent, LeavesOutTheOthersHeadingAndWhatTheyPutBetweenTwoMatches) {
  const Report report = essays_with({{"a", ".txt", essay(101) + paragraph(1) + ' ' + paragraph(2)},
                                     {"b", ".txt",
                                      "Phone 0770 901113\n" + paragraph(1) +
                                          " Nobody should read about my illness. " + paragraph(2)}},
                                    {.for_student = "a"});
  EXPECT_EQ(report.submissions.at(1).files.at(0).text,
            paragraph(1) + "\n\n[...]\n\n" + paragraph(2));
}

TEST(ForOneStudent, StarsADocstringThatOnlyTheOtherHas) {
  std::string body;
  for (unsigned at = 0; at < 60; ++at)
    body += "    x = f" + std::to_string(at * at % 7) + "(x, " + std::to_string(at) + ") + [x][" +
            repeated("0 * ", at % 5) + "0]\n";
  const Report report =
      compare_documents({{"a", "a.py", "def f(x):\n" + body + "    '''Adds things up.'''\n" + body},
                         {"b", "b.py", "def f(x):\n" + body + "    '''I had surgery.'''\n" + body}},
                        {.for_student = "a"});
  EXPECT_THAT(report.submissions.at(1).files.at(0).text, HasSubstr("'''* *** *******.'''"));
}

TEST(ForOneStudent, ShowsARewordingSentenceBySentence) {
  const Report report =
      compare({KINDRED_ROOT "/tests/recorded/rewritten-essay/class"}, {.for_student = "rewrite"});
  const Pair& link = report.leads.at(0).links.at(0);
  EXPECT_THAT(text_at(report.submissions[link.left], link.matches.at(0).left),
              StartsWith("Our town should buy"));
  EXPECT_THAT(json_of(report), Not(HasSubstr("original.txt")));
}

TEST(ForOneStudent, EveryIdenticalHandInHasItsCase) {
  std::vector<Document> ring;
  for (unsigned at = 0; at < 8; ++at)
    ring.push_back({"r" + std::to_string(at), "e.txt", essay(101)});
  for (const Document& one : ring) {
    EXPECT_THAT(essays_with(ring, {.for_student = one.submission}).cases,
                ElementsAre(Field(&Case::members, SizeIs(8))));
  }
}

std::string anonymous_page(const std::string& flags = "") {
  return run_line("compare c --anonymize key.csv --html - " + flags).out;
}

TEST(Pseudonyms, MaskNamesFromTheTableAReceiptOrAFileThatWasLeftOut) {
  const std::string text = "Thanks to Okafor, Quintero, Sandoval and Thibault. " + essay(1);
  const std::string start = "c/Essay_u7700";
  const std::string attempt = "_attempt_2026-01-02-10-11-12";
  const Sandbox sandbox(
      {{start + '1' + attempt + ".txt", "Name: Ada Okafor (u77001)\nAssignment: Essay\n"},
       {start + '1' + attempt + "_e.txt", text},
       {start + '2' + attempt + "_e.txt", text + paragraph(2)},
       {"c/Sandoval.txt", essay(3)},
       {"c/Thibault.txt", essay(4)},
       {"t.csv", "id,name,path\nu77002,Bo Quintero,u77002\n,,Sandoval.txt\n"}});
  EXPECT_THAT(anonymous_page("--layout blackboard --students t.csv --exclude Thibault.txt"),
              AllOf(HasSubstr("Thanks to ***"),
                    Not(testing::ContainsRegex("Okafor|Quintero|Sandoval|Thibault"))));
}

TEST(Pseudonyms, MaskACanvasSurnameThatAClassmateUsesAndALoginInAPath) {
  const Sandbox sandbox(
      {{"c/okaforada_101_9001_e.txt",
        "Okafor wrote this. " + essay(1) + R"(See "C:\\Users\\aok17 x\\data" and /home/a.ok/f.)"},
       {"c/roeben_102_9002_e.txt", "I spoke with Okafor. " + essay(2) + paragraph(7, 2)},
       {"c/liucy_103_9003_e.txt", essay(1) + paragraph(7, 2)}});
  EXPECT_THAT(anonymous_page(),
              AllOf(HasSubstr("wrote this"), Not(testing::ContainsRegex("Okafor|aok17|a\\.ok"))));
}

TEST(Pseudonyms, MaskWhatTheDownloadCalledThoseWhomTheTableRenamesOrLeavesOut) {
  const std::string text = "Okafor and Quintero, number 48211, helped. " + essay(1);
  const Sandbox sandbox({{"c/okaforada_48211_9001_e.txt", text},
                         {"c/roeben_48212_9002_e.txt", text + paragraph(2)},
                         {"c/quinterobo_48213_9003_e.txt", essay(3)},
                         {"t.csv", "id,path\ns1,okaforada\ns2,roeben\n,quinterobo\n"}});
  EXPECT_THAT(anonymous_page("--students t.csv"),
              HasSubstr("****** and ********, number *****, helped"));
}

TEST(Pseudonyms, LeaveNoHalfOfANameAtTheEndOfAnExcerpt) {
  const Sandbox sandbox;
  for (const char* name : {"Quintero", "Sandoval"}) {
    write_file(std::string("c/") + name + ".docx",
               docx_of(docx_paragraph(essay(name[0])) +
                       docx_paragraph(repeated("note ", 15) + name + " and more", "<w:vanish/>")));
  }
  EXPECT_THAT(run_line("compare c --anonymize key.csv").errors, HasSubstr("note *****...\""));
}

TEST(Pseudonyms, SayWhoseNamesAreUnknown) {
  const Sandbox sandbox({{"c/u77001.txt", essay(1)},
                         {"c/Ada Okafor.txt", essay(2)},
                         {"t.csv", "id,name,path\nx,Bo Roe,u77001.txt\n"}});
  EXPECT_THAT(run_line("compare c --anonymize key.csv").errors,
              testing::ContainsRegex("warning: S00.: their names are unknown"));
  EXPECT_THAT(run_line("compare c --anonymize key.csv --students t.csv").errors,
              Not(HasSubstr("unknown")));
}

TEST(Pseudonyms, LeaveEachCaseItsNumber) {
  const Sandbox sandbox;
  for (unsigned at = 0; at < 16; ++at)
    write_file("c/s" + std::to_string(at) + ".txt", essay(at / 2 + 1, at / 2 + 1));
  const auto sizes = [](const std::string& flags) {
    std::vector<int> words;
    const auto report = nlohmann::json::parse(run_line("compare c --json - " + flags).out);
    for (const auto& one : report["cases"]) words.push_back(one["links"][0]["words"]);
    return words;
  };
  EXPECT_THAT(sizes(""), AllOf(SizeIs(8), sizes("--anonymize key.csv")));
}

TEST(Pseudonyms, OfTwoRunsAtOnceAreAllKept) {
  const Sandbox sandbox;
  for (unsigned at = 0; at < 200; ++at)
    write_file((at % 2 == 0 ? "a/s" : "b/s") + std::to_string(at) + ".txt", essay(at));
  const Running first({"compare", "a", "--anonymize", "key.csv"});
  // Where no folder can be locked, a run that finds the key changed fails.
  const int finished = (run_line("compare b --anonymize key.csv").status == 0 ? 1 : 0) +
                       (first.wait().status == 0 ? 1 : 0);
  const std::string key = read_file("key.csv");
  EXPECT_GT(finished, 0);
  EXPECT_EQ(key.size() - replaced(key, ",submission,", ",submission").size(), 100 * finished);
}

TEST(Pseudonyms, ABadPathForTheKeyShowsBeforeAnythingIsRead) {
  const Sandbox sandbox;
  EXPECT_THAT(run_line("compare missing --anonymize nowhere/key.csv").errors,
              HasSubstr("nowhere/key.csv"));
}

TEST(SharedByMany, QuotesNoSentenceOfOneMemberAlone) {
  std::vector<Document> documents = honest_essays(20);
  for (unsigned at = 0; at < 12; ++at)
    documents[at].content = paragraph(7, 3) + ' ' + paragraph(300 + at, 2) + ' ' + paragraph(8, 8) +
                            "\n\n" + documents[at].content;
  const Report report = compare_documents(documents);
  const SharedByMany& shared = report.shared_by_many.at(0);
  EXPECT_LT(text_at(report.submissions[shared.owner], shared.where).size(),
            paragraph(8, 8).size() + 20);
}

TEST(SharedByMany, EveryMemberHasTheirTextTheirCopyOfEachPlaceAndATrueShare) {
  std::vector<Document> documents = honest_essays(40);
  for (unsigned at = 0; at < 30; ++at)
    documents[at].content = paragraph(7, 8) + "\n\n" + documents[at].content + paragraph(8, 8);
  std::string& edited = documents[0].content;
  for (std::size_t at = 90; at < paragraph(7, 8).size(); at += 90)
    edited.insert(edited.find(' ', at), "x");
  const Report report = compare_documents(documents, {.top = 1});
  const SharedByMany& shared = report.shared_by_many.at(0);
  ASSERT_THAT(shared.members, SizeIs(30));
  EXPECT_THAT(shared.other_places, SizeIs(shared.places - 1));
  EXPECT_GT(shared.places, 1);
  EXPECT_THAT(shared.copies, SizeIs(30 * shared.places));
  std::ostringstream page;
  write_html(report, page);
  for (const std::size_t member : shared.members) {
    const Submission& student = report.submissions[member];
    EXPECT_NEAR(student.verified_share, 0.42, 0.08) << student.id;
    const std::string& text = student.files[0].text;
    EXPECT_THAT(page.str(), HasSubstr(text.substr(text.find("\n\n") + 2, 60)));
  }
}

}  // namespace
}  // namespace kindred::test
