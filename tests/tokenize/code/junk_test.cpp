#include "helpers/lexing.h"
#include "helpers/testing.h"

namespace kindred::test {
namespace {

/// The tokens that are not junk, with nothing between them.
std::string kept(std::string_view language, const std::string& text) {
  const tokenize::CodeTokens code = lex(language, text);
  std::string all;
  for (std::uint32_t token = 0; token < code.size(); ++token) {
    if (!code.has(token, tokenize::CodeTokens::kJunk)) all += code.text_of(code.segments[0], token);
  }
  return all;
}

void expect_no_junk(std::string_view language, const std::string& text) {
  EXPECT_EQ(kept(language, text), replaced(replaced(text, " ", ""), "\n", ""));
}

TEST(Junk, IncludesBranchesThatAreNeverTaken) {
  EXPECT_EQ(kept("c", "a();\n#if 0\nb();\n#ifdef X\n#endif\nc();\n#else\nd();\n#endif\ne();"),
            "a();d();e();");
  EXPECT_EQ(kept("c", "if (0) { a(); } else b(); while (1 > 2) c(); if (1) { d(); }"), "b();d();");
  EXPECT_EQ(kept("python", "if False:\n  if a:\n    b()\nc()\nif 0 and a: d()\ne()"), "c()e()");
  expect_no_junk(
      "c", "do { a(); } while (0); while (1) b(); if (0 && a || b) c();\n#ifdef X\nd();\n#endif");
}

TEST(Junk, IncludesStatementsThatDoNothing) {
  EXPECT_EQ(kept("c", "a = a; a += 0; f(a);; (void)0; a = a * 1; a *= 1; assert(1);"), "f(a);");
  EXPECT_EQ(kept("python", "def f():\n  'Says why.'\n  pass\n  g()"), "deff():g()");
  EXPECT_EQ(kept("c", "#define NOTHING\nf(NOTHING a);"), "f(a);");
  expect_no_junk("c", "while (f()); a = a + 1; a = b;");
}

TEST(Junk, IncludesEachFormOfAFalseCondition) {
  for (const std::string condition :
       {"!true", "1 == 2", "1 !== 1", "2 < 1", "2 <= 1", "1 >= 2", "null"})
    EXPECT_EQ(kept("javascript", "if (" + condition + ") { a(); } b();"), "b();") << condition;
}

TEST(Junk, IncludesStoresThatNothingLiveReads) {
  EXPECT_EQ(kept("c", "int f(int n) { int a = n, b; b = a + 1; a++; int c = n; return c; }"),
            "intf(intn){intc=n;returnc;}");
  EXPECT_EQ(kept("python", "def f(n):\n  a = n * 2\n  b = a\n  return n"), "deff(n):returnn");
  EXPECT_EQ(kept("c", "int z; void f() {" + repeated("g(); z++;", 4) + "}"),
            "voidf(){" + repeated("g();", 4) + "}");
}

TEST(Junk, NeverIncludesResults) {
  expect_no_junk("python", "area = w * h\nfor x in xs:\n  total += x");
  expect_no_junk("python", repeated("total = total + price\n", 5));
  expect_no_junk("python", "def f(a):\n  global best\n  best = a\n  b = g(a)");
  expect_no_junk("python", "def f(a):\n  items += a");
  expect_no_junk("c", "int mode; void f() {" + repeated("if (g()) mode = 1;", 5) + "}");
  expect_no_junk("matlab", "function y = f(x)\ny = x + 1;\nend");
  expect_no_junk("pascal", "function f(x: real): real; begin f := x + 1; end;");
  expect_no_junk("c",
                 "int sum; void f(int a) { sum = a + 1;" + repeated("PORT = 1; g();", 5) + "}");
  expect_no_junk("cpp", "void f(int* a) { int& r = a[0]; r = 1; Guard g; }");
  expect_no_junk("kotlin", "fun f(a: Int) { val b = a + 1\n g(\"$b\") }");
  expect_no_junk("rust", "fn f(a: i32) { let b = a; let c = a; g!(\"{c}\"); a * b }");
}

TEST(Junk, IncludesPrintsAfterEachLine) {
  std::string numbered;
  for (int line = 0; line < 6; ++line)
    numbered += "f(a)\nprint('step " + std::to_string(line) + "')\n";
  EXPECT_EQ(kept("python", numbered), repeated("f(a)", 6));
  EXPECT_EQ(kept("java", repeated("f(a); System.out.println(a);", 8)), repeated("f(a);", 8));
}

TEST(Junk, NeverIncludesAProgramsOwnOutput) {
  expect_no_junk("c", repeated("printf(\"n?\"); scanf(\"%d\", &n);", 9));
  expect_no_junk("c", repeated("if (f(a)) { puts(\"invalid\"); return 1; }", 9));
  expect_no_junk("python", repeated("print('*****')\n", 9));
  expect_no_junk("c", repeated("if (f(a)) { puts(\"invalid\"); exit(1); }", 9));
  expect_no_junk("c", repeated("if (f(a)) puts(\"yes\");", 9));
  expect_no_junk("python", repeated("f(a)\nprint(g(a))\n", 9));
}

}  // namespace
}  // namespace kindred::test
