#include "tokenize/code/lexer.h"

#include <map>
#include <random>

#include "helpers/lexing.h"
#include "helpers/testing.h"
#include "support/strings.h"
#include "tokenize/code/language.h"
#include "tokenize/code/structure.h"
#include "tokenize/code/symbol.h"

namespace kindred::test {
namespace {

/// N for a name, L for a literal, I for an import, > and < for indentation.
std::string outline(std::string_view language, std::string_view text) {
  const tokenize::CodeTokens code = lex(language, text);
  const std::map<std::uint32_t, std::string_view> letters{{tokenize::kName, "N"},
                                                          {tokenize::kLiteral, "L"},
                                                          {tokenize::kImport, "I"},
                                                          {tokenize::kIndent, ">"},
                                                          {tokenize::kDedent, "<"}};
  std::string all;
  for (std::uint32_t token = 0; token < code.size(); ++token) {
    const auto letter = letters.find(code.symbols[token]);
    all.append(token > 0 ? " " : "")
        .append(letter != letters.end() ? letter->second : code.text_of(code.segments[0], token));
  }
  return all;
}

struct Snippet {
  std::string_view language;
  std::string_view text;
  std::string_view outline;
};

constexpr std::array kSnippets = std::to_array<Snippet>({
    {"c", "#include <a.h> // x\nint x=0x1F+1.5e-3; /* \"c */ s=\"a\\\"//\"; c='\\''; a\\\n<<=b;",
     "I int N = L + L ; N = L ; N = L ; N <<= N ;"},
    {"cpp", "using namespace std;\nauto s=R\"x(a)\" )x\"; n=1'000; p->q::r",
     "I auto N = L ; N = L ; N -> N :: N"},
    {"java", "import a.b.*; String $s=\"\"\"\n \" // \n\"\"\"; @Override", "I N N = L ; @ N"},
    {"python", "import os\nif a:  # c\n\tb = f'{x + 1}{{' r'\\''\n\n\tc = (1,\n  '''\n#''')\nd",
     "I if N : > N = L N + L L L N = ( L , L ) < N"},
    {"csharp", "using A.B;\nusing (var a = @\"c:\\\"\"\") s = $\"{a}\";",
     "I using ( var N = L ) N = L N L ;"},
    {"javascript", "let a = `x${b + `${c}`}`, r = /[/'\"]+/g, d = a / 2 / b;",
     "let N = L N + L N L L , N = L , N = N / L / N ;"},
    {"javascript", "a = <p b='\\'>It's {c} // if <br/></p>; `${/'/}`",
     "N = < N N = L > L { N } L < N / > < / N > ; L L L"},
    {"javascript", "{ a(<p>b) } if (c) d(<p></p>)", "{ N ( < N > L } if ( N ) N ( < N > < / N > )"},
    {"javascript", "a(<p><b>c</p>, i++ <p, d > e, '</b></p>')",
     "N ( < N > < N > L < / N > , N ++ < N , N > N , L )"},
    {"javascript", "import {\n a\n} from 'a'; import b from 'b'\nimport.meta", "I I N . N"},
    {"php", "namespace A {\n f();\n}", "I N ( ) ; }"},
    {"typescript", "a = <T>b; if (c) d('</p>')", "N = < N > N ; if ( N ) N ( L )"},
    {"typescript", "interface A { b?: number }", "interface N { N ? : number }"},
    {"go", "package main\ns := `a\\`\nr := '\"'", "I N := L N := L"},
    {"rust", "fn f<'a>(c: &'a str) { /* a /* b */ c */ r#\"\"x\"\"#; '\\n'; 0..9 }",
     "fn N < ' N > ( N : & ' N str ) { L ; L ; L .. L }"},
    {"kotlin", "val s = \"${a(\"}\")}\" /* /* */ */ + \"\"\"\\\"\"\"", "val N = L N ( L ) L + L"},
    {"swift", "let s = \"a\\(f(1))\" + #\"\"\\\"#", "let N = L N ( L ) L + L"},
    {"scala", "val s = s\"${a}\" + \"${b}\" + 'c' + 'sym", "val N = L N L + L + L + ' N"},
    {"php", "$a = <<<END\n it's\n END; # c\nECHO $a;", "N = L ; ECHO N ;"},
    {"php", "<p>It's <?php f('a') // c ?></p>", "< p > L N ( L ) ?> < / p >"},
    {"python", "f\"{a:#x} {b:{w}}\" + Rb", "L N L N L N L + N"},
    {"python", "print(“it’s”, ‘a’)", "print ( L , L )"},
    {"python", "f(a\nif b:\n  c", "N ( N if N : > N <"},
    {"r", "a <- \"open\nb <- c(\"x\", \"y\")\nd <- \"two\nlines\"",
     "N <- L N <- N ( L , L ) N <- L"},
    {"ruby", "a = /\n [']\n/x + %q(a (b) ')", "N = L + L"},
    {"scala", "f\"\"\"${a} \" b\"\"\"", "L N L"},
    {"haskell", "a --> b -- c", "N -- > N"},
    {"matlab", "a = 1 + ... it's\n 2 # c", "N = L + L"},
    {"html", "<!-- it's --><P class=a id='b>'>It's 1 < 2<br/><script>f('<')</script>",
     "< P class = L id = L > L < br / > < script > N ( L ) < / script >"},
    {"vue", "<li v-for=\"a in b\" @click=\"f\">{{ a }}</li>",
     "< li v-for = L @click = L > L < / li >"},
    {"css", "/* ' */ .a-b { font-size: 1.5em; x: url(http://a) } // c",
     ". N { font-size : L ; x : N ( http : / / N ) }"},
    {"lua", "--[==[ ]] ' ]==] local s = [[\n']] .. #t -- c", "local N = L .. # N"},
    {"dart",
     "var s = '${a}' + r'\\' + '"
     "''\n''"
     "'; /* /* */ */",
     "var N = L N L + L + L ;"},
    {"perl", "=pod\n'\n=cut\nmy $n = $#a; s/'/\"/g; qw(a ' b); # c", "my N = N # N ; L ; L ;"},
    {"julia", "#= #= ' =# =# a' * 'c' * \"$(b)\" # c", "N ' * L * L N L"},
    {"pascal", "{ ' } BEGIN (* ' *) s := 'it''s\\' END // c", "BEGIN N := L END"},
    {"vb", "REM it's\nDim remark = \"a\"\"\\\" & _\n b ' c", "Dim N = L & N"},
    {"fortran", "IF (a .GT. 1) c = 'it''s' ! c", "IF ( N .GT. L ) N = L"},
    {"f77", "Count, it's\n      CALL c", "CALL N"},
    {"objc", "#import <A.h>\n@interface A // '\n[a b:@\"c\"];", "I @interface N [ N N : L ] ;"},
    {"prolog", "a(X) :- X is 0'a, 'b c'. % it's", "N ( N ) : - N is L , L ."},
    {"powershell", "<# ' #> Get-Item \"a`\"$($b)\\\" -eq @'\n'\n'@ # c", "N L N L - eq L"},
    {"arm", "loop: ADD r0, r0, #1 @ it's\n# c\n b loop", "N : ADD N , N , # L b N"},
    {"coq", "Lemma a' (* (* ' *) *) : b.", "Lemma N : N ."},
    {"puppet", "if $a { 'b' } # it's", "if N { L }"},
    {"c", "#define B {\n#define W while (1)\nW B", "# N N { # N N while ( L ) W  L  B"},
    {"ruby", "=begin\n'\n=end\n@a = \"#{b.empty?}\" + %w(' x)\nc << d\ne = <<~T\n '\n T\nf",
     "N = L N . N L + L N << N N = L N"},
    {"r", "my.var <- r\"-(a)\")-\" # c", "N <- L"},
    {"matlab", "%{\n'\n%}\na = b' * c'; s = 'it''s'; % c", "N = N ' * N ' ; N = L ;"},
    {"sql", "SELECT a -- c\nfrom t WHERE b = 'it''s' # it's\nAS $x$ END $x$",
     "SELECT N from N WHERE N = L AS L END L"},
    {"haskell", "f x' = 'a' {- a {- b -} c -} -- d\n  where y", "N N = L > where N <"},
    {"ocaml", "let f (x' : 'a) = (* a (* b *) *) {id| \" |id}", "let N ( N : ' N ) = L"},
    {"scheme", "#lang racket\n(define (list->sum? a) #| #| |# |# #\\( #t) ; c",
     "I ( define ( N N ) L #t )"},
    {"shell", "echo $# \"a $(ls \"b\")\" '\\' # c\ncat <<-'E'\n\t\"\n\tE\nfi",
     "echo $ # L N L L L cat L fi"},
    {"verilog", "`timescale 1ns/1ps\nassign a = 8'hFF + 'b1; $display", "I assign N = L + L ; N"},
    {"vhdl", "LIBRARY ieee;\nIF clk'event and a = '1' THEN b <= x\"FF\"; -- c",
     "I IF N ' N and N = L THEN N <= L ;"},
    {"mips", "loop: addi $t0, $t0, 1 # c\n  j loop", "N : addi N , N , L j N"},
    {"riscv", "lw a0, 4(sp)", "lw N , L ( N )"},
    {"x86", "MOV eax, dword [ebx] ; c\nmovl $1, %eax", "MOV N , dword [ N ] movl N , N"},
    {"generic", "x := \"a\"; # don't", "N := L ;"},
    {"c", "a = \"open\nb; /* open\nc\u00A0=\u200B1;", "N = L N ; / * N N = L ;"},
    {"python", "a = '''open\nb", "N = L N"},
});

TEST(Lexer, FollowsEachLanguagesRules) {
  for (const auto& [language, text, expected] : kSnippets)
    EXPECT_EQ(outline(language, text), expected) << language;
  for (const tokenize::Language& language : tokenize::all_languages()) {
    EXPECT_TRUE(std::ranges::any_of(kSnippets,
                                    [&](const Snippet& snippet) {
                                      return tokenize::find_language(snippet.language) == &language;
                                    }))
        << language.name << " has no test";
  }
}

TEST(Lexer, ExpandsNeitherConstantsNorMacrosWithParameters) {
  EXPECT_EQ(outline("c", "#define SIZE 10\nSIZE"), "# N N L N");
  EXPECT_EQ(outline("c", "#define F(x) x\nF"), "# N N ( N ) N N");
}

TEST(Lexer, KeepsTheUseOfAnEmptyMacroAsAToken) {
  EXPECT_EQ(outline("c", "#define EMPTY\n1 EMPTY 2"), "# N N L N L");
}

TEST(Lexer, GivesNoTwoSpellingsOneSymbol) {
  std::map<std::uint32_t, std::string> spellings;
  for (const tokenize::Language& language : tokenize::all_languages()) {
    for (const std::string_view list : {language.keywords, language.types, language.modifiers,
                                        language.constants, tokenize::kLongOperators}) {
      for (const std::string_view word : split(list)) {
        if (list == tokenize::kLongOperators && language.name != "c") continue;
        const std::string text = (language.name == "scheme" ? "( " : ", ") + std::string(word);
        const tokenize::CodeTokens code = lex(language.name, text);
        ASSERT_EQ(code.size(), 2) << language.name << ' ' << word;
        EXPECT_EQ(spellings.try_emplace(code.symbols[1], word).first->second, word)
            << language.name;
      }
    }
  }
}

TEST(Lexer, ReadsAnEvaluatedStringAsAProgram) {
  const std::string program =
      "def area(width, height):\n  print('the area is')\n  return width * height\n";
  const std::string plain = outline("python", program);
  EXPECT_EQ(outline("python", "p = \"\"\"" + program + "\"\"\"\nexec(p)"),
            "N = " + plain + " N ( N )");
  EXPECT_EQ(
      outline("python", "exec('" + replaced(replaced(program, "\n", "\\n"), "'", "\\'") + "')"),
      "N ( " + plain + " )");
  EXPECT_EQ(outline("python", "p = \"\"\"" + program + "\"\"\"\nshow(p)"), "N = L N ( N )");
}

TEST(Lexer, SpellsAStringAlikeInAnyQuotes) {
  for (const char* other : {"'it\\'s'", "\"\"\"it's\"\"\"", "“it’s”", "r\"it's\""})
    EXPECT_EQ(lex("python", other).spellings, lex("python", "\"it's\"").spellings) << other;
}

TEST(Lexer, KeepsTokensInOrderWhateverTheText) {
  const std::vector<std::string_view> pieces = split(
      "(~)~{~}~[~]~\"~'~\"\"\"~`~\\~\n~\n  ~ ~;~:~,~=~==~>~<~a~b~0~1~if ~else~while ~for a in "
      "range(~def ~int ~print(~eval(~"
      "\n#define a ~\n#if 0\n~\n#else\n~\n#endif\n~<?~?>~<a "
      "~<script>~</~<!--~/*~#~${~$~f\"~“~é~s/~%w(~++~.~self~->~<a>~</a>~/>~{\" \"}~import ~new ~|",
      '~');
  std::mt19937 random(1);
  for (const tokenize::Language& language : tokenize::all_languages()) {
    for (int round = 0; round < 200; ++round) {
      std::string text;
      for (auto count = random() % 80; count > 0; --count) text += pieces[random() % pieces.size()];
      const tokenize::CodeTokens code = lex(language.name, text);
      std::uint32_t passed = 0;
      for (const Range span : code.spans) {
        ASSERT_TRUE(passed <= span.begin && span.begin <= span.end && span.end <= text.size())
            << language.name << '\n'
            << text;
        passed = span.end;
      }
      EXPECT_THAT(tokenize::structure_of(code).pieces, SizeIs(1));
    }
  }
}

TEST(Languages, ThatShareAnExtensionAreToldByContent) {
  for (const auto& [path, text, language] : std::to_array<std::array<std::string_view, 3>>(
           {{"a.m", "function y = f(x)\n% c\nend", "matlab"},
            {"a.m", "#import \"A.h\"\n@implementation A\n@end\n", "objective-c"},
            {"a.h", "#include <a.h>\nint f();", "cpp"},
            {"a.h", "@interface A\n@end\n", "objective-c"},
            {"a.v", "module a(input b); endmodule", "verilog"},
            {"a.v", "Lemma a : b.\nProof. auto. Qed.", "coq"},
            {"a.pl", "use strict;\nmy $a = f(1);", "perl"},
            {"a.pl", "a(X) :- b(X).\n", "prolog"},
            {"a.pp", "begin a := 1 end.", "pascal"},
            {"a.pp", "file { 'a': ensure => present }", "puppet"},
            {"a.s", "addi $t0, $t0, 1 # c", "assembly"},
            {"a.s", "add r0, r0, #1", "arm"},
            {"a.json", "{}", "generic"}})) {
    EXPECT_EQ(tokenize::detect_language(path, text), language) << text;
  }
}

TEST(Languages, IncludeEveryNameOfMoss) {
  for (const std::string_view name :
       split("c cc java ml pascal ada lisp scheme haskell fortran ascii vhdl perl matlab python "
             "mips prolog spice vb csharp modula2 a8086 javascript plsql verilog"))
    EXPECT_NO_THROW(tokenize::canonical_language(name)) << name;
}

TEST(Languages, AreToldByExtensionInterpreterOrLook) {
  EXPECT_EQ(tokenize::detect_language("a/Main.JAVA", ""), "java");
  EXPECT_EQ(tokenize::detect_language("a.txt", "So: " + repeated("d[0]=1;x", 2000) + " is it."),
            "prose");
  EXPECT_EQ(tokenize::detect_language("run", "#!/usr/bin/env python3\nprint"), "python");
  EXPECT_EQ(tokenize::detect_language("a.txt", "#include <a>\n" + program(1)), "cpp");
  EXPECT_EQ(tokenize::detect_language("a.txt", "<?php\n" + program(1)), "php");
  EXPECT_EQ(tokenize::detect_language("a.txt", "using System;\n" + program(1)), "csharp");
  EXPECT_EQ(tokenize::detect_language("a.txt", "import java.util.*;\n" + program(1)), "java");
  EXPECT_EQ(tokenize::detect_language("a.txt", "def f(a):\n  return g(a)\n"), "python");
  EXPECT_EQ(tokenize::detect_language("a.xyz", program(1)), "generic");
  EXPECT_EQ(tokenize::detect_language(
                "README", "Plain words (with an aside); nothing more than that is in this file."),
            "prose");
  EXPECT_EQ(tokenize::detect_language(
                "a.txt", "Let f(x) = (x + 1)^2 = y;\nthen g(y) = [f(x)] holds.\nSo h(x) = 2.\n"),
            "prose");
  EXPECT_EQ(tokenize::canonical_language("CC"), "cpp");
  EXPECT_THROW(tokenize::canonical_language("cobol-2"), UsageError);
}

TEST(Lexer, ALongStringLeftOpenEndsWithItsLine) {
  const auto expect_one_line_lost = [](std::string_view language, const std::string& quote,
                                       const std::string& rest) {
    const std::string start = "s = " + quote + "x";
    EXPECT_EQ(lex(language, start + "\nf(s)\n" + rest).symbols,
              lex(language, start + quote + "\nf(s)\n" + rest).symbols)
        << language << ": " << rest;
  };
  expect_one_line_lost("javascript", "`", "g(`${a}`);\n");
  expect_one_line_lost("go", "`", "g(`a b`)\n");
  expect_one_line_lost("shell", "\"", "n=$(ls)\nf $n\necho \"$n\"\n");
  for (const char* language : {"shell", "ruby", "php", "r", "rust"}) {
    for (const char* rest : {"g(\"a\");\n", "g(a, \", \");\n", "g(\" is it\");\n", "g(\"\");\n"})
      expect_one_line_lost(language, "\"", rest);
  }
}

TEST(Lexer, ALongStringThatIsClosedKeepsItsLines) {
  EXPECT_EQ(lex("javascript", "s = `<ul>${a.map(x => `\n<li>\n`).join('')}</ul>`;").symbols,
            lex("javascript", "s = `<ul>${a.map(x => `<li>`).join('')}</ul>`;").symbols);
  EXPECT_EQ(lex("php", "$s = \"a\nb (\" . $x . \")\nc\";").symbols,
            lex("php", "$s = \"a\" . $x . \"c\";").symbols);
}

TEST(Lexer, KnowsTheUsualCommentsOfAnUnknownLanguage) {
  for (const char* text : {"// a\nx",
                           "/** a\n * b */ x",
                           "x /*a*/",
                           "x // two words",
                           "x\t//a",
                           "# a\n#\n##a\nx",
                           "-- a\n--two words\nx",
                           "x -- two words",
                           ";;a\nx  ; b",
                           "x ; two words",
                           "% a\n%%\nx",
                           "x % two words",
                           "x # 两个词",
                           "(* a\n*) x",
                           "{- a -} x",
                           "#| a\nb |# x",
                           "<!-- a --> x",
                           "REM two words\nx",
                           "! two words\nx",
                           "* a\nx"})
    EXPECT_EQ(outline("generic", text), "N") << text;
  EXPECT_EQ(outline("generic", "f(x); //a\n{ -- b"), "N ( N ) ; {");
}

TEST(Lexer, TakesNoOperatorOfAnUnknownLanguageForAComment) {
  for (const char* text :
       {"x = a // b", "x = total // len(xs)", "#include <a.h>", "#define MAX SIZE", "x-- ; y",
        "--x;", "a % b == 0", "%macro push 1", "mov %eax, %ebx", "ldr r0, #4", "for (i; ; j) k",
        "a = 1 ; b = 2", "(* width height) (f *limit*)", "cp src/*.c lib/*/x", "http://a.b/c",
        "#{a b}", "rem r1, r2"}) {
    const tokenize::CodeTokens code = lex("generic", text);
    EXPECT_THAT(code.comment_words, IsEmpty()) << text;
    EXPECT_EQ(code.spans.back().end, std::string_view(text).size()) << text;
  }
}

}  // namespace
}  // namespace kindred::test
