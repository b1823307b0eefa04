#include "helpers/lexing.h"
#include "helpers/testing.h"
#include "score/tell_tales.h"

namespace kindred::test {
namespace {

/// The tokens that are not boilerplate, with nothing between them.
std::string without_boilerplate(std::string_view language, const std::string& text) {
  const tokenize::CodeTokens code = lex(language, text);
  std::string all;
  for (std::uint32_t token = 0; token < code.size(); ++token) {
    if (!code.has(token, tokenize::CodeTokens::kBoilerplate))
      all += code.text_of(code.segments[0], token);
  }
  return all;
}

std::string bean(const std::string& name, const std::vector<std::string>& fields) {
  std::string text = "public class " + name + " {\n";
  for (const std::string& field : fields) {
    text += replaced(
        "private int NAME;\npublic int get_NAME() { return NAME; }\n"
        "public void set_NAME(int NAME) { this.NAME = NAME; }\n",
        "NAME", field);
  }
  return text + replaced(
                    "@Override\npublic boolean equals(Object o) {\nif (this == o) return true;\n"
                    "if (o == null || getClass() != o.getClass()) return false;\n"
                    "return Objects.equals(NAME, o.NAME);\n}\n"
                    "public int hashCode() { return Objects.hash(NAME); }\n"
                    "public String toString() { return \"{NAME=\" + NAME + '}'; }\n}\n",
                    "NAME", fields[0]);
}

TEST(Boilerplate, IsWhatFollowsFromTheFields) {
  EXPECT_EQ(without_boilerplate("java", bean("A", {"year"})), "");
  EXPECT_EQ(without_boilerplate("java", "class A { A(int x) { super(x); this.x = x; } }"), "");
  EXPECT_EQ(without_boilerplate("csharp", "class A { int X { get; set; } int Y => y; }"), "");
  EXPECT_EQ(without_boilerplate("java", "class A { A(int x) { this.x = x; f(); } }"),
            "classA{A(intx){f();}}");
  EXPECT_EQ(without_boilerplate("cpp", "class A { void setX(int x); }"), "");
  EXPECT_EQ(without_boilerplate("kotlin", "class A {\nfun getX(): Int = x\n}"), "");
  EXPECT_EQ(without_boilerplate("cpp", "int A::x() const { return x_; } A::A(int x) : x_(x) {}"),
            "");
  EXPECT_EQ(without_boilerplate("javascript", "class A { constructor(x) { this.x = x } }"), "");
  EXPECT_EQ(without_boilerplate("python",
                                "class A:\n  def __init__(self, x):\n    self._x = x\n"
                                "  @property\n  def x(self):\n    return self._x\n"),
            "");
}

TEST(Boilerplate, IsNothingThatTakesAThought) {
  for (const std::string text :
       {"class A { int x; int twice() { return 2 * x; } }", "int one() { return x; }",
        "class A { void setX(int v) { if (v > 0) x = v; } }",
        "class A { String toString() { return name + \"owes\" + debt; } }",
        "class A { int hashCode() { for (int v : all) h += v; return h; } }"}) {
    EXPECT_EQ(without_boilerplate("java", text), replaced(text, " ", ""));
  }
}

TEST(Boilerplate, IsNoTellTale) {
  const File file{.path = "A.java", .language = "java", .text = bean("A", {"publication"})};
  Hashes words;
  EXPECT_THAT(score::traits_of(tokenize::tokenize({&file, 1}), words), SizeIs(0));
}

TEST(Boilerplate, MakesNoScoreUnlessTheProgramsAreIdentical) {
  const std::string book = bean("Book", {"isbn", "pages", "year", "spiller"});
  const Report report =
      class_with({{"a", "Book.java", book},
                  {"b", "Car.java", bean("Car", {"plate", "seats", "built", "km"})},
                  {"c", "Book.java", book}},
                 {.top = 0});
  ASSERT_NE(find_pair(report, "a", "c"), nullptr);
  EXPECT_EQ(find_pair(report, "a", "c")->score, 1);
  const Pair* honest = find_pair(report, "a", "b");
  EXPECT_LT(honest != nullptr ? honest->score : 0, 0.2);
}

}  // namespace
}  // namespace kindred::test
