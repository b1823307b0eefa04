#include "tokenize/code/structure.h"

#include "helpers/lexing.h"
#include "helpers/testing.h"

namespace kindred::test {
namespace {

Hashes structure(std::string_view language, std::string_view text) {
  Hashes hashes = tokenize::structure_of(lex(language, text)).hashes;
  EXPECT_THAT(hashes, Not(IsEmpty())) << text;
  return hashes;
}

TEST(Structure, AForLoopIsAWhileLoop) {
  EXPECT_EQ(structure("c", "for (int i = 0; i < n; i++) f(i);"),
            structure("c", "long k = 0; while (k < m) { g(k); k = k + 1; }"));
}

TEST(Structure, StepsAndBracesHaveOneForm) {
  EXPECT_EQ(structure("c", "++a[i]; if (a) { f(); }"), structure("c", "a[i] += 1; if (a) f();"));
}

TEST(Structure, TypesAndDeadStatementsAreDropped) {
  EXPECT_EQ(
      structure("cpp", "int h() { std::vector<int> v = f(); g(v); }"),
      structure("cpp",
                "int h() { const auto w = f(); int unused, spare = 3; int dead = w + 1; g(w); }"));
  EXPECT_EQ(structure("python", "if a:\n  n = n + 1\nf(n)"),
            structure("python", "if a:\n    spare = 0\n    '''Adds.'''\n    m += 1\nf(m)"));
}

TEST(Structure, WhatALanguageLeavesFreeChangesNothing) {
  for (const auto& [language, one, other] : std::to_array<std::array<std::string_view, 3>>(
           {{"c", "if (a[i] > b && 0 == n) return (x + 1);",
             "if ((b < a[i]) && (n == 0)) return x + 1;"},
            {"c", "#define LOOP while (\n#define END ;\nLOOP a) f() END", "while (a) f();"},
            {"python", "if (a < b) and (c):\n  x = (a * b) + 1\nelif d: f(x,\n)",
             "if a < b and c:\n  x = a * b + 1\nelse:\n  if d:\n    f(x)"},
            {"python", "def f(self, a: dict[str, int] = 1) -> str:\n  b: int = g(a)\n  self.h(b)",
             "def f(a=1):\n  b = g(a)\n  h(b)"},
            {"python", "for i in range(a, n):\n  f(i)", "k = a\nwhile k < n:\n  f(k)\n  k = k + 1"},
            {"python", "for x in s:\n  f(x)",
             "i = 0\nwhile i < len(s):\n  x = s[i]\n  i += 1\n  f(x)"},
            {"python", "for x in s:\n  f(x)", "for i in range(len(s)):\n  x = s[i]\n  f(x)"},
            {"javascript", "let a = b\n  .f(c)\nif (a == 1) g(a)\n",
             "const a = b.f(c);\nif (a === 1) { g(a); }"},
            {"typescript", "function f(a: Map<K, V>): number { let b: T = g(a); }",
             "function f(a) { let b = g(a) }"},
            {"r", "a <- f(b)", "a = f(b)"},
            {"octave", "if (a ~= b)\n f(a);\nendif", "if a != b\n f(a)\nend"},
            {"sql", "SELECT a AS b FROM t INNER JOIN u ON c <> d",
             "select a b from t join u on c != d"},
            {"riscv", "add a0, a1, a2", "add a0 a1 a2"}})) {
    EXPECT_EQ(structure(language, one), structure(language, other)) << one;
  }
}

TEST(Structure, OtherLogicStaysOther) {
  EXPECT_NE(structure("c", "f(a, b, a);"), structure("c", "f(a, b, b);"));
  EXPECT_NE(structure("python", "x = (a + b) * c"), structure("python", "x = a + b * c"));
  EXPECT_NE(structure("python", "x = a - (b - c)"), structure("python", "x = a - b - c"));
  EXPECT_NE(structure("python", "f((a, b))"), structure("python", "f(a, b)"));
  EXPECT_NE(structure("python", "x = max(a)"), structure("python", "x = len(a)"));
  EXPECT_NE(structure("c", "a += b;"), structure("c", "a -= b;"));
}

}  // namespace
}  // namespace kindred::test
