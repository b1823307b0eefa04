// Only what a student gives as their own running prose makes a case.
#include "helpers/testing.h"
#include "report/table.h"
#include "report/why.h"

namespace kindred::test {
namespace {

/// Two essays that end in these ways, alone or among so many honest ones.
Report ending_in(const std::string& left, const std::string& right, unsigned honest = 0) {
  return essays_with(
      {{"a", ".txt", essay(101) + "\n\n" + left}, {"b", ".txt", essay(102) + "\n\n" + right}}, {},
      honest);
}

std::string works() {
  return "Lane, M., & Roe, T. (2019). Street trees and summer heat. Urban Ecology, 12(3), 41-58. "
         "https://doi.org/10.5555/ue.2019.48213\n\n"
         "Okafor, N. (2016). Roots under pavement: A field guide. Leeds: Canopy Press.\n\n"
         "Park, J., Silva, R., & Weiss, D. (2021). Drought mortality of young maples. Forest "
         "Letters, 8(1), 1127-1164.\n\n"
         "Quill, B. (2014). Who waters the saplings? Town Planning Notes, 31(2), 77-93.";
}

TEST(Composed, SharedReferencesAreShownAndLabelledButMakeNoFinding) {
  for (const unsigned honest : {0, 10}) {
    const Report report = ending_in(works(), works(), honest);
    EXPECT_THAT(report.cases, IsEmpty());
    EXPECT_THAT(report.leads, IsEmpty());
    const Pair& pair = *find_pair(report, "a", "b");
    EXPECT_EQ(pair.evidence, 0);
    EXPECT_EQ(pair.uncounted_words, pair.words);
    EXPECT_EQ(pair.matches.at(0).uncounted_as, "reference");
    EXPECT_EQ(report::remark_on(pair), "references");
  }
}

TEST(Composed, APasteBesideThemIsACaseWhoseLineSaysWhereAndWhat) {
  const std::string both = paragraph(7) + "\n\n" + works();
  const Report report = ending_in(both, both, 10);
  ASSERT_THAT(report.cases, SizeIs(1));
  EXPECT_THAT(report::why(report, report.cases[0]),
              AllOf(HasSubstr("passage is at line 11 of a, \"" + paragraph(7).substr(0, 20)),
                    HasSubstr("do not count, mostly as references")));
  for (const TellTale& tell_tale : report.cases[0].links[0].tell_tales)
    EXPECT_THAT(works(), Not(HasSubstr(tell_tale.text)));
}

TEST(Composed, ACopyCannotPoseAsAQuotationWhileAClassmateGivesItAsTheirOwn) {
  const Report report = ending_in(paragraph(7), "“" + paragraph(7) + "” (Lane, 2019)");
  ASSERT_THAT(report.cases, SizeIs(1));
  const Pair& pair = report.cases[0].links[0];
  EXPECT_EQ(pair.right_quoted_words, pair.words);
  EXPECT_EQ(pair.evidence,
            ending_in(paragraph(7), paragraph(7) + " (Lane, 2019)").pairs[0].evidence);
  EXPECT_THAT(report::why(report, report.cases[0]),
              AllOf(HasSubstr("Only b marks"), HasSubstr("both may have them from elsewhere")));
}

TEST(Composed, WhatBothMarkMakesNoCaseWithOrWithoutACitation) {
  const Report report = ending_in("“" + paragraph(7) + "”", "> " + paragraph(7) + " (Lane 41)");
  EXPECT_THAT(report.cases, IsEmpty());
  EXPECT_THAT(report.leads, IsEmpty());
  const Match& match = report.pairs.at(0).matches.at(0);
  EXPECT_EQ(match.uncounted_as, "quotation");
  EXPECT_TRUE(match.left_quoted && !match.left_cited && match.right_cited);
}

TEST(Composed, AnEssayThatIsMostlyQuotationsIsALead) {
  std::string quoted;
  for (unsigned seed = 1; seed <= 8; ++seed) quoted += "“" + paragraph(seed) + "”\n\n";
  const Report report = ending_in(quoted, quoted);
  EXPECT_THAT(report.cases, IsEmpty());
  EXPECT_THAT(report.leads, ElementsAre(Field(&Lead::kind, "quotations")));
}

/// Settings in even steps, and readings that depend on the seed.
std::string readings(unsigned seed) {
  std::string table;
  for (unsigned row = 1; row <= 14; ++row) {
    const unsigned noise = (row * row * 37 + seed * (row + 3) * 11) % 89 + 10;
    table += std::to_string(10 * row) + "\t230\t" + std::to_string(row + 1) + '.' +
             std::to_string(noise) + "\t" + std::to_string(20 + row) + ".5\n";
  }
  return table;
}

TEST(Composed, TheSameMeasurementsAreALeadAndTheSameSettingsNothing) {
  const Report same = ending_in(readings(1), readings(1));
  EXPECT_THAT(same.cases, IsEmpty());
  ASSERT_THAT(same.leads, ElementsAre(Field(&Lead::kind, "data")));
  EXPECT_THAT(report::why(same, same.leads[0]), HasSubstr("is at line 11 of a, \"10"));
  const Report own = ending_in(readings(1), readings(2));
  EXPECT_THAT(own.cases, IsEmpty());
  EXPECT_THAT(own.leads, IsEmpty());
}

TEST(Composed, TwoHandInsOfNothingButTheSameReferencesAreALead) {
  const Report report = compare_documents(
      std::vector<Document>{{"a", ".txt", works()}, {"b", ".txt", "Reading\n\n" + works()}});
  EXPECT_THAT(report.leads, ElementsAre(Field(&Lead::kind, "no-prose")));
}

/// Each student has some of the twelve sentences of one source, between their own.
std::vector<Document> retellings(unsigned count) {
  std::vector<Document> documents;
  for (unsigned student = 0; student < count; ++student) {
    std::string text;
    for (unsigned at = 0; at < 12; ++at)
      text += ((student + 1) * (at + 5) % 13 < 7 ? paragraph(900 + at, 2) + ' ' : "") +
              paragraph(1000 + 20 * student + at, 2) + ' ';
    documents.push_back({"s" + std::to_string(student), ".txt", text});
  }
  return documents;
}

TEST(Composed, WhereAllRetellOneSourceTheBarRisesButACopyClearsIt) {
  std::vector<Document> documents = retellings(6);
  const Report honest = compare_documents(documents);
  EXPECT_THAT(honest.cases, IsEmpty());
  EXPECT_GT(honest.evidence_to_stand_out, 130);
  documents.push_back({"copy", ".txt", documents[0].content + paragraph(5, 1)});
  EXPECT_TRUE(find_pair(compare_documents(documents), "s0", "copy")->stands_out);
}

TEST(Composed, ARingDoesNotRaiseTheBar) {
  std::vector<Document> ring;
  for (unsigned at = 0; at < 4; ++at)
    ring.push_back({"r" + std::to_string(at), ".txt", essay(101) + paragraph(at, 1)});
  const Report four_of_five = essays_with(ring, {}, 1);
  EXPECT_LT(four_of_five.evidence_to_stand_out, 130);
  EXPECT_THAT(four_of_five.shared_by_many, ElementsAre(Field(&SharedByMany::members, SizeIs(4))));
  ring.pop_back();
  for (unsigned at = 0; at < 3; ++at) ring[at].content += essay(200 + at, 8);
  EXPECT_THAT(essays_with(ring, {}, 1).cases, ElementsAre(Field(&Case::members, SizeIs(3))));
}

TEST(Composed, SerbianIsTheSameInBothScripts) {
  const std::vector<Document> documents{
      {"a", ".txt",
       "Ђаци су јуче посадили липе дуж џомбасте улице, а њихови родитељи ће их заливати."},
      {"b", ".txt",
       "Đaci su juče posadili lipe duž džombaste ulice, a njihovi roditelji će ih zalivati."}};
  EXPECT_EQ(compare_documents(documents).pairs.at(0).left_verified, 1);
}

}  // namespace
}  // namespace kindred::test
