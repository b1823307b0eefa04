#include "helpers/testing.h"
#include "tokenize/tokenized.h"

namespace kindred::test {
namespace {

using tokenize::Quoting;

std::string own_words() {
  return repeated("The town should plant fewer trees and water them. ", 12);
}

/// The words of that kind, when the passage stands in an essay.
std::string words_that_are(Quoting kind, const std::string& passage) {
  const File file{.language = "prose", .text = own_words() + "\n\n" + passage};
  const tokenize::ProseTokens prose = tokenize::tokenize({&file, 1}).prose;
  const std::vector<Quoting> quoting = tokenize::quoting_of(prose);
  std::string words;
  for (std::uint32_t word = 0; word < prose.size(); ++word) {
    if (quoting[word] != kind) continue;
    if (!words.empty()) words += ' ';
    words += file.text.substr(prose.spans[word].begin, prose.spans[word].size());
  }
  return words;
}
std::string cited(const std::string& passage) { return words_that_are(Quoting::cited, passage); }
std::string marked(const std::string& passage) { return words_that_are(Quoting::marked, passage); }

TEST(Quoting, MarksOfManyLanguagesPairUp) {
  for (const char* quote : {"\"a b\"", "“a b”", "„a b“", "« a b »", "»a b«", "”a b”", "「a b」",
                            "‘a b’", "'a b'", "\" a b \""})
    EXPECT_EQ(marked(std::string("So ") + quote + " it is."), "a b") << quote;
  EXPECT_EQ(marked("So “a “b” c” it is."), "a b c");
}

TEST(Quoting, ApostrophesAndStrayMarksQuoteNothing) {
  EXPECT_EQ(marked("So 'tis in the '90s, at his parents' house, 5\" tall."), "");
  EXPECT_EQ(marked("So ‘it’s the parents’ house’ and ‘cats’ or dogs’ bowls."),
            "it’s the parents house cats");
  EXPECT_EQ(marked("So ‘cats’ and ‘...a b,’ it is."), "cats a b");
  EXPECT_EQ(marked("A \"stray mark, then \"a b\" here."), "a b");
  EXPECT_EQ(marked("\"Open\n\nnext\" one"), "");
}

TEST(Quoting, AQuotationRunsOverParagraphsThatOpenWithItsMarkAndOverPages) {
  EXPECT_EQ(cited("So “One.\n\n“Two.\n\n“Three.” [3] Mine."), "One Two Three 3");
  EXPECT_EQ(marked("The last line of a page of the printed essay ends with \"a\n\nb\" here."),
            "a b");
}

TEST(Quoting, ASourceAfterTheMarksCites) {
  for (const char* source : {" (Lane, 2019, p. 4).",
                             " (Lane 41).",
                             " (Lane).",
                             " (41).",
                             " (lane, 2019).",
                             " [3].",
                             " (van Lane et al., 2019, emphasis added).",
                             " (ibid.).",
                             ".¹",
                             "12 Next.",
                             ".12 Next.",
                             "[^note]",
                             "^1",
                             "†",
                             " https://example.org/a",
                             " (vgl. Müller 2019, S. 4).",
                             " (Иванов, 2019).",
                             "（王，2019）",
                             " (حسن، 2019)",
                             ", writes Dr. Lane (2019).",
                             " is her view [3].",
                             " is her view.†",
                             "\n\n(Lane 41)\n\nNext."})
    EXPECT_THAT(cited(std::string("So “a b”") + source), testing::StartsWith("a b")) << source;
  EXPECT_EQ(cited("So “a b” (Lane, 2019, p. 4). Mine."), "a b Lane 2019 p 4");
}

TEST(Quoting, ASourceInTheLeadInCites) {
  EXPECT_EQ(cited("Lane (2019) writes that “a b”."), "Lane 2019 a b");
  EXPECT_EQ(cited("Lane et al. (2019, p. 4) write: “a b”."), "2019 p 4 a b");
  EXPECT_EQ(cited("It is so. [3] has “a b”."), "3 a b");
  EXPECT_EQ(cited("In [3] we read “a b”."), "3 a b");
}

TEST(Quoting, RemarksAndTheSourcesOfOtherSentencesCiteNothing) {
  for (const char* passage :
       {"So “a b” (which I doubt).", "So “a b” (I think).", "So “a b” (Really!).",
        "So “a b” (in 2019).", "So “a b” (He left in 1950).", "So “a b” 12 times.",
        "So “a b” [sic].", "So “a b”（这一点很重要）", "It is so (Lane, 2019). So “a b”.",
        "It is so.† So “a b”.", "So “a b.” It is so (Lane, 2019).", "So “a b”. It is so [3].",
        "The agency (NASA) has “a b”.", "So “a b”\n\n(1) The first point."}) {
    EXPECT_EQ(cited(passage), "") << passage;
    EXPECT_EQ(marked(passage), "a b") << passage;
  }
}

TEST(Quoting, ANamedSpeakerCitesOnlyWithAReferenceList) {
  const std::string references = "\n\nReferences\n\nNotes on the urban canopy.";
  EXPECT_EQ(cited("As one guide warns, “a b”." + references), "a b");
  EXPECT_EQ(cited("“A b,” Lane writes." + references), "A b");
  EXPECT_EQ(cited("As one guide warns, “a b”."), "");
  EXPECT_EQ(cited("As I said, “a b”." + references), "");
  EXPECT_EQ(cited("It is “a b”." + references), "");
}

TEST(Quoting, ABlockIsCitedOrNothing) {
  EXPECT_EQ(cited("Mine.\n\n> A b.\n\n> C d (Lane 41)\n\n> E f.\n\nMine."), "A b C d Lane 41");
  EXPECT_EQ(cited("Lane (2019) writes:\n\n> A b.\n\nMine."), "Lane 2019 A b");
  EXPECT_EQ(cited("Mine.\n\n> A b.\n\n(Lane 41)\n\nMine."), "A b Lane 41");
  EXPECT_EQ(cited("Mine.\n    A b\n    c d.2\nMine."), "A b c d 2");
  EXPECT_EQ(cited("She writes:\n\nA b\nc d. [3]\n\nMine."), "A b c d 3");
  EXPECT_EQ(cited("She writes:\nA b (Lane,\n2019).\nMine."), "A b Lane 2019");
  for (const char* passage :
       {"She writes:\nA b.\nC d (Lane 41).", "She writes:\n\n> A b.\n\nMine.",
        "Mine.\n\nA b (Lane 41).", "Mine.\n    A b (Lane 41).",
        "She writes:\n\nA b.\n\nC d (Lane 41).", "She writes:\n\nA b (Lane 41) and mine."})
    EXPECT_EQ(cited(passage) + marked(passage), "") << passage;
}

TEST(Quoting, AMarginIsNoBlock) {
  EXPECT_EQ(
      cited("    A b (Lane 41).\n    C d.\n    E f [3].\n" + repeated("    Mine too.\n", 400)), "");
}

TEST(Quoting, MarksAroundNearlyAllOfAFileHideNothing) {
  const std::string copied = "“" + repeated(own_words(), 5) + "”";
  EXPECT_EQ(marked(copied), "");
  EXPECT_EQ(cited(copied + " (Lane 41)"), "");
  EXPECT_NE(marked("“" + repeated(own_words(), 3) + "”"), "");
  const std::vector<Document> documents{{"a", "a.txt", paragraph(1)},
                                        {"b", "b.txt", "“" + paragraph(1) + "”"}};
  EXPECT_THAT(compare_documents(documents, {.exclude_quotes = true}).pairs, SizeIs(1));
}

TEST(Quoting, ExcludingQuotesNeedsNoCitation) {
  const File file{.language = "prose", .text = "Mine “one” (Lane)\n> two\nmine"};
  EXPECT_THAT(
      tokenize::cited_words(tokenize::tokenize({&file, 1}).prose, tokenize::ExclusionReason::quote),
      ElementsAre(false, true, false, true, false));
}

}  // namespace
}  // namespace kindred::test
