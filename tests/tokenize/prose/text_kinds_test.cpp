#include "helpers/testing.h"
#include "tokenize/tokenized.h"

namespace kindred::test {
namespace {

using tokenize::TextKind;

std::string body() {
  return repeated("The town should plant fewer trees and water them well in summer. ", 12) + "\n\n";
}

/// The kind that most words of the passage have, when it stands between `before` and `after`.
TextKind kind_of(const std::string& passage, const std::string& before = body(),
                 const std::string& after = "") {
  const File file{.language = "prose", .text = before + passage + "\n\n" + after};
  const tokenize::ProseTokens prose = tokenize::tokenize({&file, 1}).prose;
  std::map<TextKind, int> counts;
  for (std::uint32_t word = 0; word < prose.size(); ++word) {
    if (prose.spans[word].begin - before.size() < passage.size()) ++counts[prose.kinds[word]];
  }
  return std::ranges::max_element(counts, {}, [](auto one) { return one.second; })->first;
}

TEST(TextKinds, AReferenceNeedsNoHeadingInAnyLanguage) {
  for (const char* entry :
       {"Lane, M., & Roe, T. (2019). Street trees and summer heat. Urban Ecology, 12(3), 41-58.",
        "[2] M. Lane and T. Roe, \"Street trees and summer heat,\" Urban Ecol., vol. 12, 2019.",
        "Müller, Anna: Stadtbäume im Wandel. 2. Auflage. Berlin: Feldverlag, 2018, S. 12-30.",
        "Иванов И. И. Деревья в городе. М.: Наука, 2017. 214 с."})
    EXPECT_EQ(kind_of(entry), TextKind::reference) << entry;
}

TEST(TextKinds, AWrappedReferenceIsOneEntry) {
  EXPECT_EQ(kind_of("Lane, M., & Roe, T. (2019). How the trees of a narrow street cool it in\n"
                    "summer. Journal of Urban Ecology, 12(3), 41-58."),
            TextKind::reference);
}

TEST(TextKinds, AWebPageNeedsNoAuthorOrYearInAListOrWithItsAddress) {
  const std::string entry =
      "How the trees of a narrow street keep it cool in the summer. Tree Trust.";
  EXPECT_EQ(kind_of(entry, body() + "Sources\n\n"), TextKind::reference);
  EXPECT_EQ(kind_of(entry + " https://example.org/a"), TextKind::reference);
  EXPECT_EQ(kind_of(entry, body(), entry + "\n\n" + entry + " www.example.org"),
            TextKind::reference);
  EXPECT_EQ(kind_of(entry), TextKind::prose);
}

TEST(TextKinds, ProseWithNamesAndYearsIsNoReference) {
  EXPECT_EQ(kind_of("In 2019, Lane, Roe and Park counted the trees of Leeds, and they found that "
                    "most of the young ones had died before their third summer."),
            TextKind::prose);
  const std::string paragraph = repeated("A copy stays prose though it follows this heading. ", 8);
  EXPECT_EQ(kind_of(paragraph, body() + "References\n\n"), TextKind::prose);
}

TEST(TextKinds, ANoteIsAReferenceOnlyIfItOnlyCites) {
  EXPECT_EQ(kind_of("† Lane, Street Trees, 41."), TextKind::reference);
  EXPECT_EQ(kind_of("† It is odd that the survey leaves out the private gardens, since they hold "
                    "most of the old trees and would have changed its result a good deal."),
            TextKind::prose);
}

TEST(TextKinds, ACitationInProseIsToldFromARemark) {
  const std::string before =
      body() +
      "Most young trees on the main road die within three years, and the council knows it ";
  EXPECT_EQ(kind_of("(Lane & Roe, 2019, p. 4)", before), TextKind::citation);
  EXPECT_EQ(kind_of("https://example.org/street/trees", before), TextKind::citation);
  EXPECT_EQ(kind_of("(which I rather doubt)", before), TextKind::prose);
}

TEST(TextKinds, ADeclarationIsToldAtEitherEnd) {
  for (const char* words :
       {"I declare that this essay is my own work, that I have cited every source, and that I have "
        "neither given nor received unauthorised help.",
        "I used ChatGPT to brainstorm and to check my spelling. I take full responsibility for "
        "this essay.",
        "No artificial intelligence tools were used in the drafting or editing of this essay.",
        "Hiermit versichere ich, dass ich diese Arbeit selbstständig verfasst und keine anderen "
        "als die angegebenen Quellen und Hilfsmittel benutzt habe."}) {
    EXPECT_EQ(kind_of(words), TextKind::declaration) << words;
    EXPECT_EQ(kind_of(words, "", body()), TextKind::declaration) << words;
  }
}

TEST(TextKinds, AnEssayOnCheatingIsNoDeclaration) {
  const std::string words =
      "Students pledge that an essay is their own work, yet plagiarism and cheating go on.";
  EXPECT_EQ(kind_of(words, repeated(words + " ", 40) + "\n\n"), TextKind::prose);
}

TEST(TextKinds, AQuestionAsksOrGivesATask) {
  for (const char* words :
       {"1. Why do young street trees die more often than those in parks?",
        "Q2: Explain how the soil under a pavement differs from that of a garden.",
        "Essay question: Trees have been called a cure for all ills. Some doubt it. Do you agree?",
        "¿Por qué mueren tantos árboles jóvenes en las calles de la ciudad?"})
    EXPECT_EQ(kind_of(words, body(), body()), TextKind::question) << words;
  EXPECT_EQ(kind_of("State officials count trees. They find few.", "", body()), TextKind::prose);
  EXPECT_EQ(kind_of("Why do young trees die? " + body(), ""), TextKind::prose);
}

TEST(TextKinds, APromptStandsAtTheTopAndSpeaksToTheStudentOfTheAnswer) {
  const std::string scene = "Trees have been called a cure for all ills. Some doubt it. ";
  for (const char* task : {"Assess this view. Be brief.", "Your answer should name two towns."}) {
    EXPECT_EQ(kind_of(scene + task, "", body()), TextKind::question) << task;
    EXPECT_EQ(kind_of(scene + task, body(), body()), TextKind::prose) << task;
  }
  for (const char* own : {"Calculate the mean height. Note it down.", "This essay takes one view.",
                          "Compare my view with theirs."})
    EXPECT_EQ(kind_of(scene + own, "", body()), TextKind::prose) << own;
}

TEST(TextKinds, NumberedParagraphsAboveLongerOnesAreQuestions) {
  const std::string words = "1. Kerro, miksi nuoret katupuut kuolevat niin usein.";
  EXPECT_EQ(kind_of(words, "", body() + "2. Kerro, mitä kaupunki voi tehdä asialle.\n\n" + body()),
            TextKind::question);
  EXPECT_EQ(kind_of(words, "", body()), TextKind::prose);
}

TEST(TextKinds, ATableIsToldByItsCellsOrItsNumbers) {
  EXPECT_EQ(kind_of("10 0.52 3.1\n20 1.07 6.4\n30 1.49 9.2\n40 2.11 12.8"), TextKind::table);
  EXPECT_EQ(kind_of("Kind of tree\tState of the crown\nSilver birch\tThin and pale"),
            TextKind::table);
  EXPECT_EQ(kind_of("A cell may hold a whole sentence that the student has composed.\tYes"),
            TextKind::prose);
}

TEST(TextKinds, ShortLinesAreHeadingsOrACoverButAPoemIsProse) {
  EXPECT_EQ(kind_of("Why the town should plant less", body(), body()), TextKind::heading);
  const std::string cover =
      "University of the North\nSchool of Geography\nUrban Ecology\nFirst essay\nSpring term";
  EXPECT_EQ(kind_of(cover, "", body()), TextKind::cover);
  const std::string poem = repeated("The birch stands thin beside the road\n", 8);
  EXPECT_EQ(kind_of(poem), TextKind::prose);
  EXPECT_EQ(kind_of(poem, ""), TextKind::prose);
}

}  // namespace
}  // namespace kindred::test
