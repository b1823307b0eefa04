#include <random>

#include "helpers/testing.h"
#include "tokenize/prose/normalize.h"
#include "tokenize/prose/page.h"
#include "tokenize/prose/tokenize_prose.h"
#include "tokenize/tokenized.h"

namespace kindred::test {
namespace {

tokenize::Tokenized words_of(const std::string& text) {
  // The tests look at no segment, so the file need not outlive the work.
  const File file{.language = "prose", .text = text};
  return tokenize::tokenize({&file, 1});
}

TEST(Prose, DisguisesChangeNoWord) {
  const std::string plain = "The official café doesn't open: \"Come to PARIS\" is wonderful advice";
  for (const char* disguised :
       {"the OFFICIAL café, doesn’t open… “come  to\nParis” is wonderful advice!",
        "The oﬃcial cafe\u0301 doesn't ｏｐｅｎ Come to PARIS is wonder-\n  ful advice",
        "Тhе оffiсiаl саfé dоеsn't οреn Соmе tο РАRІЅ іѕ wоndеrful аdviсе",
        "T\u200Bhe of\u00ADficial ca\u200Dfé do\u2060esn't op\uFEFFen Come to PARIS is "
        "wonder\u00AD\nful advice"}) {
    EXPECT_EQ(words_of(disguised).prose.symbols, words_of(plain).prose.symbols) << disguised;
  }
  EXPECT_EQ(words_of("Этo xopoший гopoд, Moсквa, и люди в нём живут дружно").prose.symbols,
            words_of("Это хороший город, Москва, и люди в нём живут дружно").prose.symbols);
}

TEST(Prose, ALetterKeepsThirtyMarks) {
  EXPECT_EQ(tokenize::normalize_word("x" + repeated("\u0316", 1000)).text,
            "x" + repeated("\u0316", 30));
}

TEST(Prose, HalfWidthVoicingMarksCountAsMarks) {
  EXPECT_EQ(tokenize::normalize_word("ｶ" + repeated("ﾞ", 40)).text,
            tokenize::normalize_word("ｶ" + repeated("ﾞ", 30)).text);
}

TEST(Prose, OnlySuspiciousUseIsFlagged) {
  const auto flags_of = [](const std::string& text) {
    std::string kinds;
    for (const auto& [file, flag] : words_of(text).flags) kinds += flag.kind;
    return kinds;
  };
  EXPECT_EQ(flags_of(replaced(paragraph(1), "o", "о")), "look-alike-letters");
  EXPECT_EQ(flags_of(replaced(paragraph(1), "o", "o\u200B")), "invisible-characters");
  EXPECT_EQ(flags_of(replaced(paragraph(1), "o", "o\u00AD")), "invisible-characters");
  EXPECT_EQ(flags_of(repeated("中\u200B国。", 5)), "invisible-characters");
  for (const char* honest :
       {"Он сказал, что HTTP-запрос к серверу и файл README в папке src уже готовы, а мы ещё нет.",
        "Η γλώσσα Python είναι απλή, και το DNA του κώδικα φαίνεται από τα ονόματα.",
        "من می\u200Cخواهم کتاب\u200Cها را بخوانم و نمی\u200Cدانم که آن\u200Cها کجا هستند",
        "We measured TNFα, ERα and PPARγ near the α-helix, as Толстой and Чехов never did."}) {
    EXPECT_EQ(flags_of(repeated(honest + std::string(" "), 3)), "") << honest;
  }
}

TEST(Prose, ScriptsWithoutSpacesAreDividedIntoWords) {
  EXPECT_EQ(words_of("我们今天学习中文").prose.symbols,
            words_of("我们 今天 学习 中文").prose.symbols);
  EXPECT_EQ(words_of("我们今\u200B天学\n习中文").prose.symbols,
            words_of("我们今天学习中文").prose.symbols);
  EXPECT_GE(words_of("私は毎日学校に行きます").prose.size(), 5);
  EXPECT_GE(words_of("ฉันชอบกินข้าว").prose.size(), 3);
}

TEST(Prose, IsStemmedInAnyLanguage) {
  for (const auto& [language, text] :
       Entries{{"english", "the runner is in a race and he runs running"},
               {"german", "die Kinder sind mit dem Hund und der Katze Katzen"},
               {"french", "il est dans la maison avec les jardins jardin"},
               {"russian", "он был в городе и читал книгу книги"}}) {
    const tokenize::ProseTokens prose = words_of(text).prose;
    EXPECT_EQ(prose.stems.back(), prose.stems[prose.size() - 2]) << language;
    EXPECT_TRUE(prose.is_function_word(0));
  }
}

TEST(Prose, AWordsNormalFormDoesNotDependOnTheRestOfItsFile) {
  const std::vector<std::string> texts{"It is a case of a city so dense as to cope with a flood.",
                                       "Не все жители города видят, как растёт сосна у реки.",
                                       "Η γλώσσα είναι απλή και το κείμενο μικρό.",
                                       "Die Kinder spielen mit den Katzen im Garten.",
                                       "我们今天学习中文。",
                                       paragraph(1)};
  std::mt19937 random(1);
  for (int round = 0; round < 50; ++round) {
    const std::string& own = texts[random() % texts.size()];
    const tokenize::ProseTokens alone = words_of(own).prose;
    const tokenize::ProseTokens amid =
        words_of(own + "\n\n" + repeated(texts[random() % texts.size()] + ' ', 1 + random() % 20))
            .prose;
    ASSERT_THAT(std::span(amid.symbols).first(alone.size()),
                testing::ElementsAreArray(alone.symbols))
        << own;
    ASSERT_THAT(std::span(amid.stems).first(alone.size()), testing::ElementsAreArray(alone.stems))
        << own;
  }
}

TEST(Prose, CaseChangesNoWordInAnyScript) {
  EXPECT_EQ(words_of("Не Москва ГОРА Να Και").prose.symbols,
            words_of("не москва гора να και").prose.symbols);
}

TEST(Citations, ABibliographyRunsFromItsHeadingToAnAppendix) {
  const std::string text =
      "References\n" + paragraph(1) + "\n7. Works Cited:\nA book.\nAppendix A\nMore.";
  const Range found = tokenize::find_bibliography(text);
  EXPECT_EQ(text.substr(found.begin, found.size()), "7. Works Cited:\nA book.\n");
  EXPECT_TRUE(tokenize::find_bibliography(paragraph(1) + "\nThe references are fine.").empty());
}

}  // namespace
}  // namespace kindred::test
