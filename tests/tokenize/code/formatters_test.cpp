// What Prettier, Black and clang-format do to a program changes neither its structure nor the
// spelling of the tokens that count.
#include "helpers/lexing.h"
#include "helpers/testing.h"
#include "tokenize/code/structure.h"
#include "tokenize/code/symbol.h"

namespace kindred::test {
namespace {

using tokenize::CodeTokens;

/// The structure, and the spellings of the tokens that count.
std::pair<Hashes, Hashes> essence(std::string_view language, std::string_view text) {
  const CodeTokens code = lex(language, text);
  Hashes spellings;
  for (std::uint32_t token = 0; token < code.size(); ++token) {
    if (!code.has(token, CodeTokens::kOptional | CodeTokens::kJunk))
      spellings.push_back(code.spellings[token]);
  }
  EXPECT_THAT(spellings, Not(IsEmpty())) << text;
  return {tokenize::structure_of(code).hashes, spellings};
}

using Pairs = std::initializer_list<std::pair<std::string_view, std::string_view>>;

void expect_same(std::string_view language, Pairs pairs) {
  for (const auto& [written, formatted] : pairs)
    EXPECT_EQ(essence(language, written), essence(language, formatted)) << written;
}

void expect_different(std::string_view language, Pairs pairs) {
  for (const auto& [one, other] : pairs)
    EXPECT_NE(essence(language, one), essence(language, other)) << one;
}

TEST(Formatters, MayAddBracketsThatOnlyGroup) {
  expect_same("javascript", {{"f(async x => x ? 1 : 2)", "f(async (x) => (x ? 1 : 2))"},
                             {"f(a && b || c % 2 * d << 1)", "f((a && b) || (((c % 2) * d) << 1))"},
                             {"f(a && (b && c), d * (-e))", "f(a && b && c, d * -e)"},
                             {"f((a?.b) || c, d * ((e + g)))", "f(a?.b || c, d * (e + g))"},
                             {"while (m = f()) g(m)", "while ((m = f())) g(m);"},
                             {"(function () { f() }(a))", "(function () { f(); })(a);"},
                             {"f(new a.B, `${(c) ? 1 : 2}`)", "f(new a.B(), `${c ? 1 : 2}`)"},
                             {"f(a && <b c={d} />)", "f(a && (\n<b c={d} />\n))"}});
  expect_same("python", {{"for a, b in c: return a, b", "for (a, b,) in c: return (a, b,)"},
                         {"a, b = f()", "(\n  a,\n  b,\n) = f()"},
                         {"class A():\n  f()", "class A:\n  f()"},
                         {"class A:\n def f(self, x):\n  self.x = x\n  g()",
                          "class A:\n def f(self, x):\n  self.x = (\n x\n)\n  g()"},
                         {"class A:\n def f(self):\n  return self.x\ng()",
                          "class A:\n def f(self):\n  return (self.x)\ng()"}});
  std::string sum = "a";
  for (int term = 0; term < 300; ++term) sum += " + f(a)";
  expect_same("javascript", {{"return " + sum, "return (\n" + sum + "\n);"}});
}

TEST(Formatters, KeepBracketsThatChangeTheOrder) {
  expect_different("javascript", {{"f(!(a && b))", "f(!a && b)"},
                                  {"f((a + b).c)", "f(a + b.c)"},
                                  {"f((-a).b)", "f(-a.b)"},
                                  {"f((a ? b : c) + d)", "f(a ? b : c + d)"},
                                  {"f((a, b) => c)", "f(a, b => c)"},
                                  {"f(a * ((b + c)))", "f(a * b + c)"}});
  expect_different("cpp", {{"f((T) a);", "f(T a);"},
                           {"a << (b + c);", "a << b + c;"},
                           {"a.operator=(b);", "a.operator= b;"}});
  expect_different("rust", {{"f!(a);", "f! a;"}});
}

TEST(Formatters, MayChangeSeparators) {
  expect_same("javascript", {{"f(a, [b], {c}); g()", "f(a, [b,], {c,},)\ng()"},
                             {"{ a = b ? f(c) : d }", "{ a = b ? f(c,) : d }"},
                             {"f(); [a] = g();", "f()\n;[a] = g()"},
                             {"if (f(() => { g() })) h()", "if (f(() => {\n g();\n})) h();"},
                             {"for (a of [{b: 1, c: 2}]) f()", "for (a of [{\nb: 1, c: 2}]) f()"}});
  expect_same("typescript", {{"type A = {b: B, c?: C}", "type A = {\n b: B;\n c?: C;\n};"},
                             {"type A = B | C", "type A =\n | B\n | C"},
                             {"f<A, B>(c, d)", "f<\n A,\n B,\n>(c, d)"}});
  expect_same("rust", {{"f(A { b, c });", "f(A {\n b,\n c,\n},\n);"}});
  expect_same("css", {{"a{b:c}", "a {\n b: c;\n}"}});
  EXPECT_EQ(essence("javascript", "for (;;) f()").first, essence("c", "for (;;) f();").first);
}

TEST(Formatters, MayBreakAStatementAnywhere) {
  expect_same("javascript",
              {{"a = b ? c : d", "a = b\n ? c\n : d"},
               {"a = b => c?.d(e) * g", "a = (b) =>\n c\n ?.d(e) *\n g"},
               {"a = b > c && d in e", "a = b >\n c\n && d in\n e"},
               {"class A extends B { f() { g() } }", "class A\n extends B\n{ f() { g() } }"},
               {"a = `${b}c`", "a = `${\n b\n}c`"},
               {"a = <b />; f(a)", "a = <b />\nf(a)"},
               {"a++; --b; f(a)", "a++\n--b\nf(a)"}});
  expect_same("typescript", {{"f = g as Set<T>; f()", "f = g as Set<T>\nf()"}});
  expect_same("python", {{"from a import b, c\nf()", "from a import (\n b,\n c,\n)\nf()"},
                         {"from a import b, c\nf()", "from a import b, \\\n c\nf()"}});
  expect_same("scss", {{"@import 'a', 'b'; a {b: c}", "@import \"a\",\n \"b\"; a {b: c}"}});
}

TEST(Formatters, MayWrapText) {
  expect_same(
      "javascript",
      {{"a = <p b='c' d>It's <i>x</i> and {y} isn't</p>",
        "a = (\n<p\n b=\"c\"\n d\n>\n It's{\" \"}\n <i>x</i>{' '}\n and {y}\n isn't\n</p>\n);"}});
  expect_different("javascript", {{"a = <p>one</p>", "a = <p>two</p>"}});
  expect_same("c", {{"f(\"one two\");", "f(\"one \"\n  \"two\");"}});
}

TEST(Formatters, MayRespellTokens) {
  expect_same("javascript", {{"f(.50, 5., 0XFF, 1E+3)", "f(0.5, 5.0, 0xff, 1e3)"},
                             {"f({'a': 1, 'default': 2, '3': b})", "f({a: 1, default: 2, 3: b})"}});
  expect_different("javascript", {{"f(10.0)", "f(1.0)"}, {"{ f ? 'a' : b }", "{ f ? a : b }"}});
  expect_same("cpp", {{"f<set<int> >();", "f<set<int>>();"}});
  expect_same("css", {{"[a=b]{COLOR : #FFF;top:.50PX}", "[a=\"b\"] { color: #fff; top: 0.5px; }"}});
  expect_same("html", {{"<!DOCTYPE html><ul><li>a<br><li>b</ul>",
                        "<!doctype html><ul><li>a<br /></li><li>b</li></ul>"},
                       {"<a style=color:#FFF onclick=\"f('b')\">",
                        "<a style=\"color: #fff\" onclick='f(\"b\");'>"}});
  expect_same("vue", {{"<a :b='c.map(d=>e)'>{{f+'g'}}</a>",
                       "<a :b='c.map((d) => e)'>{{ f + \"g\" }}</a>"}});
}

}  // namespace
}  // namespace kindred::test
