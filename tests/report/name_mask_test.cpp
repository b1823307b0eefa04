#include "report/name_mask.h"

#include "helpers/testing.h"
#include "report/anonymize.h"

namespace kindred::test {
namespace {

/// The mask of a class with these ids, each of whom has written `by_all` above an essay.
report::NameMask mask_of(const std::vector<std::string>& ids, const std::string& by_all = "") {
  std::vector<Document> documents;
  documents.reserve(ids.size());
  for (const std::string& id : ids)
    documents.push_back({id, "a.txt", by_all + "\n" + essay(documents.size())});
  return report::NameMask(compare_documents(documents));
}

TEST(NameMask, FindsNamesInLoginsAndJoinedIds) {
  report::NameMask mask = mask_of({"doejane", "smith42", "ann.pdf", "jkim@school.example", "s1"});
  EXPECT_EQ(mask.applied_to("Jane saw a doe, and jane doe"), "**** saw a doe, and **** ***");
  EXPECT_EQ(mask.applied_to("Smith wrote smithsort"), "***** wrote *********");
  EXPECT_EQ(mask.applied_to("Ann's annList cannot"), "***** ******* cannot");
  EXPECT_EQ(mask.applied_to("Kim at school, s1 as pdf"), "*** at school, s1 as pdf");
  EXPECT_EQ(mask.applied_to("Th is thorium"), "Th is thorium");
}

TEST(NameMask, FindsAllTheWordsOfAJoinedId) {
  report::NameMask mask = mask_of({"liwei", "vanderbergjan", "toby", "김민준"});
  EXPECT_EQ(mask.applied_to("Wei Li; Jan van der Berg; 김 민준; by to"),
            "*** **; *** *** *** ****; * **; by to");
}

TEST(NameMask, TwoSmallWordsAreNoFullName) {
  EXPECT_EQ(mask_of({"An Do", "Ben Other"}).applied_to("what can an do; An Do"),
            "what can an do; ** **");
}

TEST(NameMask, TwoStudentsMayShareASurname) {
  EXPECT_EQ(mask_of({"Ana Okafor", "Ben Okafor", "Cem Third"}).applied_to("Okafor"), "******");
}

TEST(NameMask, ANameIsOrdinaryOnlyIfEnoughOfTheClassUseIt) {
  const auto masked = [](unsigned users, unsigned others) {
    std::vector<Document> documents{{"Mark Underhill", "a.txt", essay(1)}};
    for (unsigned at = 0; at < users; ++at)
      documents.push_back({"u" + std::to_string(at), "a.txt", "a mark\n" + essay(2 + at)});
    return report::NameMask(essays_with(documents, {}, others)).applied_to("a mark");
  };
  EXPECT_EQ(masked(1, 5), "a ****");
  EXPECT_EQ(masked(2, 5), "a mark");
  EXPECT_EQ(masked(2, 40), "a ****");
}

TEST(NameMask, AccentsAndCapitalsHideNoName) {
  report::NameMask mask = mask_of({"José Müller", "Νίκος Παππάς", "İpek Yılmaz"});
  EXPECT_EQ(mask.applied_to("josemuller ΝΙΚΟΣ YILMAZ ipek"), "********** ***** ****** ****");
}

TEST(NameMask, FindsNamesInAnyScriptAndNumbers) {
  report::NameMask mask = mask_of({"Zoë Čapek 20231013", "Иван Петров", "王小明"});
  EXPECT_EQ(mask.applied_to("ČAPEK, Zoë: 20231013"), "*****, ***: ********");
  EXPECT_EQ(mask.applied_to("Иван Петров\n作者 王小明"), "**** ******\n作者 ***");
}

TEST(NameMask, MasksAddressesAndWhatFollowsALabel) {
  report::NameMask mask = mask_of({"ana", "ben"});
  EXPECT_EQ(mask.applied_to("mail m.e@school.example. X@w"), "mail ***@**************. X@w");
  EXPECT_EQ(mask.applied_to("Name: Some Body\nname the list"), "Name: **** ****\nname the list");
  EXPECT_EQ(mask.applied_to("@author jdoe body"), "@author **** ****");
  for (const char* innocent : {"The author argues", "name: str", "By: the end", "rows@weights.T",
                               "printf(\"Name: %s\", who)"})
    EXPECT_EQ(mask.applied_to(innocent), innocent);
  EXPECT_EQ(mask.applied_to("Name: A B C D E wrote this"), "Name: * * * * * wrote this");
}

TEST(NameMask, AnOrdinaryWordIsMaskedOnlyAsAName) {
  const std::vector<std::string> ids{"Mark Long", "An Other", "Bea Third", "Cy Fourth", "Di Fifth"};
  EXPECT_EQ(mask_of(ids, "a mark").applied_to("an old mark; Mark is; mark long"),
            "an old mark; **** is; **** ****");
  EXPECT_EQ(mask_of(ids).applied_to("an old mark is long"), "an old **** is long");
}

TEST(NameMask, WordsThatMostIdsHaveAreNoNames) {
  EXPECT_EQ(mask_of({"Rivers_Ana", "Rivers_Ben", "Rivers_Cem"}).applied_to("Rivers, by Ana"),
            "Rivers, by ***");
}

TEST(NameMask, ANameThatSpreadsWithACopyIsNoOrdinaryWord) {
  std::vector<Document> ring;
  for (const char* id : {"Underhill", "one", "two", "three"})
    ring.push_back({id, "a.c", "// see underhill\n" + program(1)});
  EXPECT_EQ(report::NameMask(class_with(ring)).applied_to("underhill"), "*********");
}

TEST(NameMask, PositionsStayRightInTheWorkAndItsFlags) {
  const std::string hidden = docx_paragraph("Čapek was here, and hid it", "<w:vanish/>");
  const Report real =
      essays_with({{"Zoë Čapek", "a.txt", "By Zoë Čapek, zoe@school.example\n\n" + essay(1)},
                   {"Ben Other", "b.docx", docx_of(hidden + docx_paragraph(paragraph(50)))},
                   {"Cem Third", "c.txt", essay(1)}});
  ASSERT_THAT(json_of(real), HasSubstr("Čapek was here"));
  Report masked = real;
  report::PseudonymKey().anonymize(masked);
  EXPECT_THAT(json_of(masked), Not(HasSubstr("Čapek")));
  const auto first_match = [](const Report& report) {
    const Pair& pair = report.cases.at(0).links[0];
    return text_at(report.submissions[pair.left], pair.matches.at(0).left) +
           text_at(report.submissions[pair.right], pair.matches[0].right);
  };
  EXPECT_EQ(first_match(masked), first_match(real));
  const auto starts_masked = [](const Submission& one) {
    return one.files[0].text.starts_with("By *** *****, ***@**************\n\n");
  };
  EXPECT_EQ(std::ranges::count_if(masked.submissions, starts_masked), 1);
}

}  // namespace
}  // namespace kindred::test
