#include "helpers/testing.h"
#include "report/table.h"

namespace kindred::test {
namespace {

std::string leaked_passage() { return paragraph(7, 8); }

/// The first `takers` have the passage in their essay.
std::vector<Document> class_that_pastes(unsigned takers, unsigned size,
                                        const std::string& passage = leaked_passage()) {
  std::vector<Document> documents = honest_essays(size);
  for (unsigned at = 0; at < takers; ++at) documents[at].content += "\n\n" + passage;
  return documents;
}

std::vector<Document> class_that_renames(unsigned takers, unsigned size) {
  std::vector<Document> documents = honest_programs(size);
  for (unsigned at = 0; at < takers; ++at)
    documents[at].content = program(1, {.prefix = "m" + std::to_string(at) + '_'});
  return documents;
}

Report compare_against(const std::vector<Document>& students,
                       const std::vector<Document>& sources) {
  const Sandbox sandbox;
  for (const Document& one : students)
    write_file("class/" + one.submission + one.name, one.content);
  for (const Document& one : sources)
    write_file("sources/" + one.submission + one.name, one.content);
  return compare({"class"}, {.against = {"sources"}});
}

auto has_members(std::size_t count) { return Field(&SharedByMany::members, SizeIs(count)); }

TEST(SharedByMany, AllWhoPasteOnePassageAreNamedAndThePassageIsShown) {
  for (const unsigned takers : {4, 12, 20, 30}) {
    const Report report = compare_documents(class_that_pastes(takers, 30));
    EXPECT_THAT(report.cases, IsEmpty());
    ASSERT_THAT(report.shared_by_many, ElementsAre(has_members(takers)));
    const SharedByMany& shared = report.shared_by_many[0];
    const std::string shown = text_at(report.submissions[shared.owner], shared.where);
    EXPECT_THAT(leaked_passage(), HasSubstr(shown));
    EXPECT_GT(10 * shown.size(), 9 * leaked_passage().size());
    EXPECT_THAT(report::headline(report),
                HasSubstr((takers == 30 ? "all" : std::to_string(takers) + " students") +
                          " have a passage"));
  }
}

TEST(SharedByMany, ASentenceOfThePromptIsTooLittle) {
  EXPECT_THAT(compare_documents(class_that_pastes(20, 30, paragraph(7, 1))).shared_by_many,
              IsEmpty());
}

TEST(SharedByMany, ASentenceThatManyHaveIsCommonWordingEvenIfTheyCiteIt) {
  const std::string sentence = paragraph(7, 1);
  for (const std::string& text : {sentence, '"' + sentence + "\" (Smith, 2019)."}) {
    const Report report = compare_documents(class_that_pastes(20, 30, text));
    ASSERT_THAT(report.common_passages, ElementsAre(Field(&CommonPassage::holders, 20)));
    EXPECT_THAT(report.common_passages[0].text + '.', HasSubstr(sentence.substr(0, 40)));
  }
}

TEST(SharedByMany, APassageOfSomeWhoAlsoShareAnotherHasItsOwnEntry) {
  std::vector<Document> documents = class_that_pastes(16, 30);
  for (unsigned at = 0; at < 8; ++at) documents[at].content.insert(0, paragraph(8, 8) + "\n\n");
  const Report report = compare_documents(documents);
  EXPECT_THAT(report.shared_by_many, ElementsAre(has_members(16), has_members(8)));
  EXPECT_THAT(report.common_passages,
              ElementsAre(Field(&CommonPassage::holders, 16), Field(&CommonPassage::holders, 8)));
}

TEST(SharedByMany, ACitedQuotationAndBaseMaterialAreNotListed) {
  const std::string cited = "As one writer puts it, \"" + leaked_passage() + "\" (Lane, 2019).";
  EXPECT_THAT(compare_documents(class_that_pastes(12, 30, cited)).shared_by_many, IsEmpty());
  const Sandbox sandbox;
  write_file("reading.txt", leaked_passage());
  EXPECT_THAT(
      compare_documents(class_that_pastes(12, 30), {.base = {"reading.txt"}}).shared_by_many,
      IsEmpty());
}

TEST(SharedByMany, ThoseWhoCiteAPassageDoNotHideTwoWhoPasteIt) {
  std::vector<Document> documents = class_that_pastes(2, 12);
  for (std::size_t at = 2; at < 6; ++at)
    documents[at].content += " It says, \"" + leaked_passage() + "\" (Lane, 2019).";
  EXPECT_THAT(compare_documents(documents).shared_by_many, ElementsAre(has_members(2)));
}

TEST(SharedByMany, OneWhoTookAParagraphOfALongPassageIsNamedToo) {
  std::vector<Document> documents = class_that_pastes(8, 20, paragraph(7, 4) + ' ' + essay(8, 2));
  documents[8].content += ' ' + paragraph(7, 4);
  EXPECT_THAT(compare_documents(documents).shared_by_many, ElementsAre(has_members(9)));
}

TEST(SharedByMany, ThoseWhomACaseNamesOrATeamExplainsAreNotListed) {
  const Report report = compare_documents(class_that_pastes(3, 30));
  EXPECT_THAT(report.cases, ElementsAre(Field(&Case::members, SizeIs(3))));
  EXPECT_THAT(report.shared_by_many, IsEmpty());
  const Options team{.teams = {{"honest0", "honest1", "honest2", "honest3"}}};
  EXPECT_THAT(compare_documents(class_that_pastes(4, 30), team).shared_by_many, IsEmpty());
}

TEST(SharedByMany, AllWhoRenameOneProgramAreNamed) {
  EXPECT_THAT(compare_documents(class_that_renames(20, 24)).shared_by_many,
              ElementsAre(has_members(20)));
  EXPECT_THAT(compare_documents(honest_programs(24)).shared_by_many, IsEmpty());
}

TEST(SharedByMany, FilesSetAsideAsStarterCodeAreListed) {
  std::vector<Document> documents = honest_programs(12);
  for (std::size_t at = 0; at < 11; ++at)
    documents.push_back({documents[at].submission, "given.c", program(1)});
  EXPECT_THAT(compare_documents(documents).shared_by_many,
              ElementsAre(AllOf(has_members(11), Field(&SharedByMany::kind, "file"))));
}

TEST(SharedByMany, OnlyAFewOfManyStarterFilesAreListed) {
  std::vector<Document> documents = honest_programs(8);
  for (unsigned at = 0; at < 8; ++at) {
    // Each student has deleted another one.
    for (unsigned file = 0; file < 8; ++file) {
      if (file != at)
        documents.push_back({documents[at].submission, std::to_string(file) + ".c", program(file)});
    }
  }
  EXPECT_THAT(compare_documents(documents).shared_by_many, SizeIs(5));
}

TEST(SharedByMany, EachStarterFileHasItsOwnHoldersAndATinyOneIsNotListed) {
  std::vector<Document> documents;
  for (unsigned at = 0; at < 8; ++at) {
    const std::string id = "s" + std::to_string(at);
    documents.push_back({id, "own.c", program(100 + at)});
    documents.push_back({id, "given.c", program(1)});
    if (at < 7) documents.push_back({id, "tiny.c", "int ready(void) { return 1; }\n"});
    if (at < 6) documents.push_back({id, at == 0 ? "renamed.c" : "leaked.c", program(2, {}, 9)});
    if (at == 7) documents.push_back({id, "leaked.c", program(2, {}, 2) + program(3)});
  }
  const Report report = compare_documents(documents);
  EXPECT_THAT(report.shared_by_many, ElementsAre(Field(&SharedByMany::members, SizeIs(8)),
                                                 Field(&SharedByMany::members, SizeIs(6))));
  EXPECT_THAT(report::headline(report), HasSubstr("but 6 students have the file"));
}

TEST(SharedByMany, OneWhoReturnsTheStarterFilesMakesNoCaseOfTheOthers) {
  std::vector<Document> documents;
  for (const char* id : {"ana", "ben", "idle"}) {
    documents.push_back({id, "main.c", program(1)});
    documents.push_back({id, "given.c", program(2)});
  }
  documents.push_back({"ana", "own.c", program(3)});
  // With only one who has more, all three may have copied one solution.
  documents.push_back({"ben", "own.c", "int done;\n"});
  EXPECT_THAT(compare_documents(documents).cases, SizeIs(1));
  documents.back().content = program(4);
  EXPECT_THAT(compare_documents(documents).cases, IsEmpty());
}

TEST(SharedByMany, ThePassageThatIsShownStartsWithNobodysOwnWords) {
  std::vector<Document> documents;
  for (unsigned at = 0; at < 5; ++at) {
    documents.push_back({"s" + std::to_string(at), "a.Rmd",
                         paragraph(1, 2) + "\n\n```{r}\nx <- 1\n```\n\nzq" + std::to_string(at) +
                             "x is mine.\n\n" + paragraph(2, 8) + "\n\n" + essay(100 + at)});
  }
  EXPECT_THAT(compare_documents(documents).shared_by_many.at(0).opening, Not(HasSubstr("zq")));
}

TEST(AgainstASource, PopularityExcusesNobody) {
  for (const Report& report :
       {compare_against(class_that_pastes(20, 24), {{"a", ".txt", essay(1) + leaked_passage()}}),
        compare_against(class_that_renames(20, 24), {{"a", ".c", program(1)}})}) {
    ASSERT_THAT(report.cases, ElementsAre(Field(&Case::members, SizeIs(21))));
    EXPECT_THAT(report.cases[0].links, ::testing::Each(Field(&Pair::right, 24)));
    EXPECT_THAT(report.shared_by_many, IsEmpty());
  }
}

TEST(AgainstASource, ThreeOfThreeAreTooFewToShowAHandout) {
  EXPECT_THAT(compare_against(class_that_pastes(3, 3), {{"a", ".txt", leaked_passage()}}).cases,
              ElementsAre(Field(&Case::members, SizeIs(4))));
}

TEST(AgainstASource, ThoseWhoHandInNothingElseStandOutToo) {
  std::vector<Document> students = honest_essays(24);
  for (std::size_t at = 0; at < 20; ++at)
    students[at].content = leaked_passage() + " Number " + std::to_string(at);
  EXPECT_THAT(compare_against(students, {{"a", ".txt", leaked_passage()}}).cases,
              ElementsAre(Field(&Case::members, SizeIs(21))));
}

TEST(AgainstASource, WhatNearlyAllStudentsHaveIsListedAndMakesNoCase) {
  for (const Report& report :
       {compare_against(class_that_pastes(23, 24), {{"a", ".txt", essay(1) + leaked_passage()}}),
        compare_against(class_that_renames(23, 24), {{"a", ".c", program(1)}})}) {
    EXPECT_THAT(report.cases, IsEmpty());
    EXPECT_THAT(report.shared_by_many, ElementsAre(has_members(24)));
  }
}

TEST(AgainstASource, WhatMostSourcesHaveIsListedAndMakesNoCase) {
  std::vector<Document> past;
  for (unsigned seed = 1; seed <= 3; ++seed)
    past.push_back({std::to_string(seed), ".txt", essay(seed) + paragraph(7, 4)});
  const Report report = compare_against(class_that_pastes(10, 24, paragraph(7, 4)), past);
  EXPECT_THAT(report.cases, IsEmpty());
  EXPECT_THAT(report.shared_by_many, ElementsAre(has_members(13)));
}

TEST(AgainstASource, CodeThatManyPastStudentsHaveIsAConvention) {
  std::vector<Document> past;
  for (unsigned seed = 1; seed <= 30; ++seed)
    past.push_back(
        {std::to_string(seed), ".c", program(seed + 1, {}, 2) + (seed <= 12 ? program(1) : "")});
  std::vector<Document> students = honest_programs(20);
  for (std::size_t at = 0; at < 16; ++at) students[at].content += program(1);
  const Report report = compare_against(students, past);
  EXPECT_THAT(report.cases, IsEmpty());
  EXPECT_THAT(report.shared_by_many, ElementsAre(has_members(28)));
}

TEST(AgainstASource, ACitationDoesNotClearAllBetweenTwoDistantMarks) {
  const std::string stray = " It says, \"" + paragraph(7, 30) + "\" (Lane, 2019).";
  EXPECT_THAT(
      compare_against(class_that_pastes(1, 5, stray), {{"a", ".txt", paragraph(7, 30)}}).cases,
      SizeIs(1));
}

TEST(AgainstASource, OnlyTheStudentsOwnCitationClearsAQuotation) {
  const std::string cited = " It says, \"" + leaked_passage() + "\" (Lane, 2019).";
  const Document source{"a", ".txt", essay(1) + cited};
  const Report open = compare_against(class_that_pastes(1, 5, cited), {source});
  EXPECT_THAT(open.cases, IsEmpty());
  EXPECT_TRUE(open.pairs.at(0).matches.at(0).left_cited);
  EXPECT_EQ(report::remark_on(open.pairs.at(0)), "quotations");
  EXPECT_THAT(compare_against(class_that_pastes(1, 5), {source}).cases, SizeIs(1));
}

}  // namespace
}  // namespace kindred::test
