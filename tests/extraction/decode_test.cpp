#include "extraction/decode.h"

#include "helpers/testing.h"
#include "support/refusal.h"

namespace kindred::test {
namespace {

TEST(Decoding, EveryWayOfSavingGivesTheCleanText) {
  for (const std::string clean : {"int größe = 1;  // déjà vu, “quoted”\nreturn größe;\n",
                                  "Привет, это первая строка.\nА это вторая строка текста.\n",
                                  "这是第一行文字，很短。\n这是第二行文字，也很短。\n", "x\n"}) {
    for (const char* line_end : {"\n", "\r\n", "\r"}) {
      for (const char* charset : {"utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"}) {
        for (const std::string mark : {"", "\uFEFF"}) {
          const extraction::Decoded decoded =
              extraction::decode_text(encoded(mark + replaced(clean, "\n", line_end), charset));
          EXPECT_EQ(decoded.text, clean) << charset << mark.size();
          EXPECT_EQ(decoded.encoding, charset);
        }
      }
    }
  }
}

TEST(Decoding, LegacyCodePagesAreRecognized) {
  const Entries samples{
      {"windows-1252", "It’s a “naïve” café – really."},
      {"windows-1252", "// Größe prüfen\nint x = 1;"},
      {"windows-1252",
       "El niño comió una piña en el jardín. ¿Qué pasó después? Nadie lo sabía, según él."},
      {"macintosh", "It’s a “naïve” café, and we’d say it’s “déjà vu” for the whole crème brûlée."},
      {"windows-1250",
       "Zażółć gęślą jaźń, bo każdy człowiek może się mylić, a błędy są częścią życia."},
      {"windows-1250",
       "Příliš žluťoučký kůň úpěl ďábelské ódy a potom běžel přes řeku do města, kde čekal."},
      {"windows-1251",
       "Это небольшой текст на русском языке, который нужен для проверки кодировки."},
      {"windows-1250", "Copiii lor nu mergeau la şcoală, iar părinţii lucrau pe câmp."},
      {"windows-1250", "A gyűlés előtt minden résztvevő időben megérkezett."},
      {"windows-1250", "Djeca su često učila kod kuće."},
      {"windows-1254", "Çocuklar okula gitmiyordu ve işçiler ağır şartlarda çalışıyordu."},
      {"windows-1252", "As crianças não iam à escola e as condições eram más."},
      {"windows-1252", "It was Muñoz and Sørensen that met in the crèche."},
      {"windows-1251", "int x; // счетчик"},
      {"koi8-r", "Это небольшой текст на русском языке, который нужен для проверки кодировки."},
      {"windows-1253",
       "Αυτό είναι ένα μικρό κείμενο στα ελληνικά για τον έλεγχο της κωδικοποίησης."},
      {"shift_jis", "これは文字コードを確かめるための短い日本語の文章です。"},
      {"gbk", "这是一段用来检查文字编码的简短中文文章，里面有一些常用的汉字。"},
      {"euc-kr", "이것은 문자 인코딩을 확인하기 위한 짧은 한국어 문장입니다."}};
  for (const auto& [charset, text] : samples)
    EXPECT_EQ(extraction::decode_text(encoded(text, charset.c_str())).text, text) << charset;
}

TEST(Decoding, TheUserCanOverrideAGuessButNotAMark) {
  EXPECT_EQ(extraction::decode_text("\xE8", "windows-1250").text, "č");
  EXPECT_EQ(extraction::decode_text(encoded("\uFEFFè", "utf-16le"), "windows-1250").text, "è");
  EXPECT_EQ(extraction::decode_text("\uFEFFè", "windows-1250").text, "è");
}

TEST(Decoding, StrayBytesDoNotMakeATextBinary) {
  const std::string padded = "int main() { return 0; }\x1A" + std::string(5000, '\0');
  EXPECT_EQ(extraction::decode_text(padded).text, padded);
  EXPECT_EQ(extraction::decode_text("één café \xFF naïef").text, "één café ÿ naïef");
  std::string noise;
  for (std::size_t at = 0; at < 4000; ++at)
    noise += static_cast<char>(at * at * 2654435761U >> 13U);
  EXPECT_THROW(extraction::decode_text(noise), Refusal);
}

/// The first lines of a class of programs that start with these comments, in these charsets.
std::vector<std::string> comments_as_read(const Entries& comments, const InputOptions& input = {}) {
  std::vector<Document> documents;
  for (const auto& [charset, comment] : comments) {
    documents.push_back({std::to_string(documents.size()), "a.c",
                         encoded("//" + comment + '\n' + program(1), charset.c_str())});
  }
  std::vector<std::string> lines;
  for (const Submission& one : compare_documents(documents, {.input = input}).submissions)
    lines.push_back(one.files.at(0).text.substr(2, one.files.at(0).text.find('\n') - 2));
  return lines;
}

TEST(ClassLetters, TellTheCharsetOfAShortComment) {
  const std::string korean =
      repeated("학생들의 점수를 입력받아 평균을 계산하고 결과를 출력한다. ", 3);
  for (const Entries& comments : std::vector<Entries>{
           {{"euc-kr", "합계"}, {"euc-kr", "결과 출력"}, {"euc-kr", korean}},
           {{"euc-kr", "합계"}, {"utf-8", "평균 계산"}},
           {{"euc-kr", "합계"}, {"euc-kr", "평균을 계산한다"}, {"euc-kr", "입력을 받는 함수"}},
           {{"gbk", "关闭"}, {"utf-8", "计算平均分"}},
           {{"windows-1253", "μέσος"}, {"utf-8", "υπολογισμός του μέσου όρου"}},
           {{"windows-1252", "café, Größe"},
            {"utf-8", korean},
            {"utf-8", "средний балл, ещё й"}}}) {
    std::vector<std::string> expected(comments.size());
    std::ranges::transform(comments, expected.begin(), &Entries::value_type::second);
    EXPECT_EQ(comments_as_read(comments), expected);
  }
  EXPECT_THAT(comments_as_read({{"euc-kr", "합계"}, {"utf-16", "합계"}}, {.encoding = "gbk"}),
              Contains("钦拌"));
}

TEST(ClassLetters, ComeFromAFileThatHasEnoughOfThem) {
  const std::string greek = repeated("υπολογισμός του μέσου όρου των βαθμών. ", 3);
  const std::string korean =
      repeated("학생들의 점수를 입력받아 평균을 계산하고 결과를 출력한다. ", 3);
  EXPECT_THAT(comments_as_read({{"euc-kr", "합계"}, {"euc-kr", korean}, {"utf-8", greek}}),
              ElementsAre("합계", korean, greek));
}

TEST(ClassLetters, AreAppliedAlikeToAnIndex) {
  const Sandbox sandbox({{"c/a.md", encoded("합계\n\n```c\n" + program(1) + "```\n", "euc-kr")},
                         {"c/b.c", "// 평균 계산\n" + program(2)}});
  run({"index", "add", "past.db", "c"});
  const Report report = compare({"c"}, {.against = {"past.db"}});
  EXPECT_EQ(report.submissions.at(0).files.at(0).encoding, "windows-949");
  EXPECT_EQ(report.own_copies, 2);
}

}  // namespace
}  // namespace kindred::test
