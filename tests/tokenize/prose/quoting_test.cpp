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
  std::string words;
  for (std::uint32_t word = 0; word < prose.size(); ++word) {
    if (prose.quoting[word] != kind) continue;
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
  EXPECT_EQ(marked("\"" + repeated(own_words(), 3) + "\" one"), "");
}

TEST(Quoting, TheEndsOfLinesAndParagraphsCloseNone) {
  EXPECT_EQ(cited("So “One.\n\n“Two.\n\n“Three.” [3] Mine."), "One Two Three");
  for (const char* gap : {" ", "\n", "\n\n"})
    EXPECT_EQ(marked(std::string("So \"One.") + gap + "Two\" here."), "One Two") << gap;
}

TEST(Quoting, VersesStandInOrnateBrackets) {
  EXPECT_EQ(marked("قال ﴿a b﴾ ثم"), "a b");
  EXPECT_EQ(marked("قال ﴾a b﴿ ثم"), "a b");
}

TEST(Quoting, ACitationInTheSentenceLabelsIt) {
  for (const char* source :
       {" (Lane, 2019, p. 4).", " (Lane 41).", " (41).", " [3].", ".¹", ".12 Next.", "[^note]", "†",
        " (World Health Organization, 2020).", " (Иванов, 2019).", "（王，2019）",
        " is her view [3].", " is her view.†"})
    EXPECT_EQ(cited(std::string("So “a b”") + source), "a b") << source;
  EXPECT_EQ(cited("Lane (2019) writes in a long survey of the trees that “a b”."), "a b");
  EXPECT_EQ(cited("In [3] we read “a b”."), "a b");
}

TEST(Quoting, RemarksAndTheSourcesOfOtherSentencesCiteNothing) {
  for (const char* passage :
       {"So “a b” (which I doubt).", "So “a b” 12 times.", "It is so (Lane, 2019). So “a b”.",
        "It is so.† So “a b”.", "So “a b.” It is so (Lane, 2019).", "So “a b”. It is so [3]."}) {
    EXPECT_EQ(cited(passage), "") << passage;
    EXPECT_EQ(marked(passage), "a b") << passage;
  }
}

TEST(Quoting, ABlockIsToldByItsLayoutAndNeverByAColon) {
  EXPECT_EQ(marked("Mine.\n\n> A b.\n\n> C d.\n\nMine."), "A b C d");
  EXPECT_EQ(cited("Mine.\n\n> A b (Lane 41)\n\nMine."), "A b Lane 41");
  EXPECT_EQ(marked("Mine.\n    A sapling in compacted soil has no\n    reserves at all.\nMine."),
            "A sapling in compacted soil has no reserves at all");
  for (const char* passage : {"Results:\n\nA b c d (Figure 2).\n\nMine.",
                              "She writes:\nA b (Lane, 2019).", "Mine.\n    A b (Lane 41)."})
    EXPECT_EQ(cited(passage) + marked(passage), "") << passage;
}

TEST(Quoting, AMarginIsNoBlock) {
  EXPECT_EQ(marked(repeated("    These words are all mine too, and so are the next.\n", 400)), "");
}

TEST(Quoting, MarksAroundAWholeCopyHideNothing) {
  const std::vector<Document> documents{{"a", "a.txt", paragraph(1)},
                                        {"b", "b.txt", "“" + paragraph(1) + "”"}};
  EXPECT_THAT(compare_documents(documents).cases, SizeIs(1));
  EXPECT_THAT(compare_documents(documents, {.exclude_quotes = true}).pairs, SizeIs(1));
}

TEST(Quoting, ExcludingQuotesNeedsNoCitation) {
  const File file{.language = "prose", .text = "Mine “one” (Lane)\n> two\nmine"};
  EXPECT_THAT(tokenize::borrowed_words(tokenize::tokenize({&file, 1}).prose,
                                       tokenize::ExclusionReason::quote),
              ElementsAre(false, true, false, true, false));
}

}  // namespace
}  // namespace kindred::test
