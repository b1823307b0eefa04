// Each sample is misread if one of the rules in charset.cpp or alphabets.cpp is taken out.
#include "support/charset.h"

#include <array>

#include "helpers/testing.h"

namespace kindred::test {
namespace {

void expect_guessed_right(const Entries& samples, std::span<const char* const> likely) {
  for (const auto& [charset, text] : samples) {
    const std::string bytes = encoded(text, charset.c_str());
    EXPECT_EQ(to_utf8(bytes, guess_charset(bytes, likely)), text) << charset;
  }
}

TEST(Charset, IsGuessedFromOneShortLine) {
  constexpr std::array kLikely{"windows-1252", "windows-1250", "windows-1251", "macintosh",
                               "ibm850",       "shift_jis",    "gb18030",      "windows-1254",
                               "windows-1257", "iso-8859-2",   "windows-949",  "big5"};
  expect_guessed_right(
      {{"gbk", "关闭\n"},
       {"windows-1252", "This is a hy\u00ADphen\u00ADated word\n"},
       {"windows-1256", "نص معلّم للترجمة\n"},
       {"windows-1252", "It’s a well–known fact—that’s all…it is\n"},
       {"ibm850", "»Multi-Arch«-Felder und Semantiken\n"},
       {"ibm866", "ID принтера\n"},
       {"windows-1252", "// the angle is 45°C and that is it\n"},
       {"gbk", "次要名称\n"},
       {"windows-1252", "The paper of Müller and Muñoz is the one that was cited with Dvorák\n"},
       {"windows-1252", "// copyright © 2020, 5 µs, x²\n"},
       {"macintosh", "Die Option --tag ist für die Kontrolle von Prüfsummen sinnlos\n"},
       {"windows-1252", "This is the report that was written in Bogotá for the class\n"},
       {"windows-949", "복원할 수 없는 이름 해석 실패\n"},
       {"x-mac-cyrillic", "Это небольшой текст на русском языке, который нужен для проверки.\n"}},
      kLikely);
}

TEST(Charset, IsGuessedFromOneFileName) {
  constexpr std::array kLikely{"ibm437",      "ibm866", "windows-1252", "shift_jis",
                               "windows-949", "gbk",    "big5",         "ibm852"};
  expect_guessed_right({{"shift_jis", "属性の並び\n"},
                        {"windows-949", "알파 있음\n"},
                        {"shift_jis", "ニーモニック・キー\n"},
                        {"big5", "楊功.c\n"},
                        {"ibm852", "zależy od\n"},
                        {"ibm866", "Иванов.c\n"},
                        {"big5", "堆疊\n"}},
                       kLikely);
}

}  // namespace
}  // namespace kindred::test
