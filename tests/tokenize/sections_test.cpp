#include "tokenize/sections/sections.h"

#include "helpers/testing.h"
#include "pipeline/reading.h"
#include "support/strings.h"
#include "tokenize/code/language.h"
#include "tokenize/sections/line_kind.h"
#include "tokenize/tokenized.h"

namespace kindred::test {
namespace {

constexpr const char* kIntroduction = "This is the program that I wrote for the second task.";
constexpr const char* kSumInC =
    "#include <stdio.h>\nint sum(int *values, int count) {\n/* It adds up all of the values\n"
    "that the caller has given to it. */\nint total = 0;\nwhile (count > 0)\n"
    "total += values[--count];\nprintf(\"the sum of all the values is %d\", total);\n"
    "return total;\n}\n";
constexpr const char* kPageWithScript =
    "<html><head><style>p { color: red }</style></head><body><p>My list</p>\n<!-- <script> -->"
    "<SCRIPT>const items = [];\nfunction add(text) { items.push(text); draw(items.length); }\n"
    "document.querySelector('p').onclick = add;</SCRIPT></body></html>\n";

File file_from(const std::string& name, const std::string& bytes,
               const std::string& language = "") {
  const InputOptions options{.language = language};
  return std::get<File>(pipeline::make_reader(options).read(bytes, name).at(0).content);
}

std::string languages_in(const File& file) {
  std::string names;
  for (const tokenize::Section& section : tokenize::sections_of(file))
    names += (names.empty() ? "" : " ") + std::string(section.language);
  return names;
}

Hashes symbols_in(const File& file) { return tokenize::tokenize({&file, 1}).code.symbols; }

TEST(Sections, AListingInADocumentGivesTheTokensOfItsSourceFile) {
  std::string body = docx_paragraph(kIntroduction);
  for (const std::string_view line : split(kSumInC, '\n')) {
    std::string escaped;
    for (const char c : line) escaped += c == '<' ? std::string("&lt;") : std::string(1, c);
    body += docx_paragraph(escaped);
  }
  const File report = file_from("a.docx", docx_of(body + docx_paragraph(kIntroduction)));
  EXPECT_EQ(languages_in(report), "prose c prose");
  EXPECT_EQ(symbols_in(report), symbols_in(file_from("a.c", kSumInC)));
}

TEST(Sections, NumbersHeadersAndWrapsAreNoPartOfAListing) {
  const std::string pdf = pdf_of({{{"sum.c page 1"},
                                   {"8: #include <stdio.h>"},
                                   {"9: int sum(int *values, int count) {"},
                                   {"10: int total = 0; // the sum"},
                                   {"of all values"},
                                   {"11: while (count > 0)"}},
                                  {{"sum.c page 2"},
                                   {"12: total += values[--count];"},
                                   {"13: printf(\"the sum of all"},
                                   {"The values is %d\", total);"},
                                   {"14: return total;"},
                                   {"15: }"}}});
  EXPECT_EQ(symbols_in(file_from("a.pdf", pdf)), symbols_in(file_from("a.c", kSumInC)));

  const Report report = compare_documents({{"a", "a.pdf", pdf}, {"b", "b.c", kSumInC}});
  const Location where = report.pairs.at(0).matches.back().left;
  EXPECT_THAT(text_at(submission_of(report, "a"), where), EndsWith("14: return total;\n15: }"));
  EXPECT_EQ(where.end_part, 2);
}

TEST(Sections, WithoutLineNumbersAWrappedStringOrCommentIsJoined) {
  for (const auto& [start, rest] : std::vector<std::pair<std::string, std::string>>{
           {"printf(\"after adding them up one by one, the sum of all", "values is %d\", total);"},
           {"label = \"after adding them up one by one, the sum of all",
            "the values that were given to it is\";"},
           {"total += values[--count]; // go from the last value", "down to the very first one"}}) {
    const std::string pdf = pdf_of({{{"#include <stdio.h>"},
                                     {"int sum(int *values, int count) {"},
                                     {start},
                                     {rest},
                                     {"return total;"},
                                     {"}"}}});
    std::string source = "#include <stdio.h>\nint sum(int *values, int count) {\n";
    source.append(start).append(" ").append(rest).append("\nreturn total;\n}\n");
    EXPECT_EQ(symbols_in(file_from("a.pdf", pdf)), symbols_in(file_from("a.c", source))) << start;
  }
}

TEST(Sections, LineNumbersStartOverButQuestionNumbersAreText) {
  const auto numbered_lines = [](const std::string& text) {
    const std::vector<tokenize::PrintedLine> lines =
        tokenize::printed_lines({.text = text}, tokenize::byte_range(0, text.size()));
    return std::ranges::count_if(
        lines, [](const tokenize::PrintedLine& line) { return line.body != line.bytes.begin; });
  };
  EXPECT_EQ(numbered_lines(repeated("1 a\n2 b\n3 c\n", 2)), 6);
  EXPECT_EQ(numbered_lines("1 a\n2 b\n3 f(\n50);\n4 d\n"), 4);
  EXPECT_EQ(numbered_lines("1. Why?\na\nb\n2. How?\na\nb\n3. When?\n"), 0);
}

TEST(Sections, ALineIsJudgedByItsWordsAndByTheLanguageIfKnown) {
  EXPECT_EQ(tokenize::kind_of_line(
                "then we call list.add(x) so that it has one more item than before", nullptr),
            tokenize::LineKind::sentence);
  EXPECT_EQ(tokenize::kind_of_line("这个程序把所有输入的数字加在一起", nullptr),
            tokenize::LineKind::sentence);
  EXPECT_EQ(tokenize::kind_of_line("addi $t0, $t0, 1", tokenize::find_language("mips")),
            tokenize::LineKind::code);
  EXPECT_EQ(tokenize::kind_of_line("a < b", tokenize::find_language("python")),
            tokenize::LineKind::statement);
  EXPECT_EQ(tokenize::kind_of_line("a < b", nullptr), tokenize::LineKind::unclear);
}

TEST(Sections, MathematicsIsProse) {
  EXPECT_EQ(languages_in(file_from("a.md",
                                   "1. f(x) = x^2 + 2x + 1;\n2. g(x) = sin(x) + f(x);\n"
                                   "3. h(x) = max(f(x), g(x));\n\nS = {1, 2, 3}\n\nif x > 0:\n\n"
                                   "a_n = a_(n-1) + d;\n\nP(A|B) = P(B|A) P(A) / P(B);\n\n"
                                   "let y = f(x);\n\nfor all x in S:\n\nx << y;\n\nif f(x) > "
                                   "0:\n\nf(x) = {\n\nf(g(x));\n\ng(x) = {\n")),
            "prose");
}

TEST(Sections, EachSignOfCodeMakesAListing) {
  for (const std::string line :
       {"x <- y + 1", "items.append(x)", "while (i != n)", "struct point {", "total += x;",
        "for item in items:", "import math", "void swap (int a)", "SELECT a, b",
        "if a == b:", "print(x)", "#include <a.h>"}) {
    const std::string text = std::string(kIntroduction) + "\nx = 1\n" + repeated(line + "\n", 2);
    EXPECT_THAT(languages_in(file_from("a.txt", essay(1) + text)), StartsWith("prose ")) << line;
  }
}

TEST(Sections, ALicenceNoticeIsCutOutAndTokensKeepTheirPlaces) {
  const File file = file_from("a.c", "/* MIT License */\nint a; // mine\n");
  const tokenize::CodeTokens code = tokenize::tokenize({&file, 1}).code;
  EXPECT_THAT(code.comment_words, SizeIs(1));
  EXPECT_EQ(code.text_of(code.segments.at(0), 0), "int");
}

TEST(Sections, AScriptsTagTellsItsLanguage) {
  EXPECT_EQ(languages_in(file_from("a.vue", "<script type='py'>a = 1</script>")), "vue python vue");
  EXPECT_EQ(languages_in(file_from("a.vue", "<script type='text/template'><p></script>")), "vue");
}

TEST(Sections, APageWithoutAScriptIsKnownByItsLayoutOrItsVariety) {
  for (const std::string body :
       {"<form><input name='a'></form>", "<link rel=stylesheet href=a.css><p>A",
        "<h1>A</h1><h2>B</h2><ul></ul><img><a>C</a><hr>"})
    EXPECT_EQ(file_from("a.html", "<html><head></head><body>" + body).language, "html") << body;
  const std::string head = "<html><head><style>p {}</style></head><body><p>";
  EXPECT_EQ(file_from("a.html", head + essay(1)).language, "prose");
  const std::string data = "<script type='application/json'>" + repeated("[1]", 50) + "</script>";
  EXPECT_EQ(file_from("a.html", data + "<p>Text").language, "prose");
  EXPECT_EQ(file_from("a.html", head + repeated("<span>word </span>", 9)).language, "prose");
}

TEST(Sections, FencesAndEnvironmentsNameTheirLanguage) {
  EXPECT_EQ(languages_in(file_from("a.Rmd",
                                   "Text\n\n```{r one, echo=FALSE}\nx <- 1\n```\nMore\n"
                                   "```py\nx = 1\n```\n```text\nx = 1\n```\n")),
            "prose r prose python prose");
  EXPECT_EQ(
      languages_in(file_from("a.tex",
                             "\\lstset{language=Java}Text\\begin{lstlisting}\nx = 1;\n"
                             "\\end{lstlisting}More\\begin{minted}{python}\nx\n\\end{minted}")),
      "prose java prose python");
  EXPECT_EQ(languages_in(file_from("a.tex", "\\begin{lstlisting}[language={[Sharp]C}]\nx = 1;\n")),
            "csharp");
  EXPECT_EQ(languages_in(file_from("a.md", std::string("Text\n\n```\n") + kSumInC + "```\n")),
            "prose c");
}

TEST(Sections, TheLanguageOptionReachesListings) {
  const std::string text = std::string(kIntroduction) + "\n\n```\n" + kSumInC + "```\n";
  EXPECT_EQ(languages_in(file_from("a.md", text, "java")), "prose java");
  EXPECT_THAT(symbols_in(file_from("a.md", text, "prose")), IsEmpty());
  EXPECT_THAT(symbols_in(file_from("a.txt", text, "prose")), IsEmpty());
  EXPECT_EQ(languages_in(file_from("a.md", essay(1), "java")), "prose");
  EXPECT_EQ(languages_in(file_from("a.html", kPageWithScript, "typescript")),
            "html css html typescript html prose");
}

TEST(Sections, AHandWrittenPageIsMarkupCodeAndText) {
  const File page = file_from("a.html", kPageWithScript);
  EXPECT_EQ(languages_in(page), "html css html javascript html prose");
  EXPECT_EQ(page.text, std::string(kPageWithScript) + "\nMy list\n");
  EXPECT_EQ(languages_in(file_from("a.vue",
                                   "<template><p/></template><script lang=\"ts\">let a"
                                   "</script>")),
            "vue typescript vue");
}

TEST(Sections, AnEssaySavedAsHtmlIsOnlyItsText) {
  for (const std::string opening :
       {"<html><head><style>p { margin: 0 }</style></head><body><p class=MsoNormal>",
        "<html><head><style>.c1 { margin: 0 }</style></head><body class='c1 doc-content'><p>",
        "<html><head><meta name=Generator content=Writer><style>p {}</style></head><body><p>",
        "<!-- saved from url=(0014)about:internet --><html><head><style>p {}</style></head><p>",
        "<!DOCTYPE html><html><body><p dir=ltr style='text-align: left'>"}) {
    EXPECT_EQ(file_from("a.html", opening + kIntroduction).text, std::string(kIntroduction) + '\n');
  }
}

TEST(Sections, AnOdtListingKeepsItsIndentation) {
  EXPECT_EQ(file_from("a.odt", odt_of("<text:p><text:s text:c='4'/>pass</text:p>")).text,
            "    pass\n");
}

TEST(Sections, ListingsAreKnownByTheFormsOfTheirLines) {
  for (const auto& [name, code] : std::vector<std::pair<std::string, std::string>>{
           {"a.m", "function y = half(x)\nif x > 0\ny = x / 2;\nend\nend\n"},
           {"a.pas", "program sum;\nvar n: integer;\nbegin\nreadln(n);\nn := n + 1\nend.\n"},
           {"a.f90", "program sum\nimplicit none\ninteger :: n\nn = 1\nend program sum\n"},
           {"a.vb", "Sub Main()\nDim n As Integer\nIf n > 0 Then\nn = 1\nEnd If\nEnd Sub\n"},
           {"a.hs", "size :: [a] -> Int\nsize [] = 0\nsize (x:xs) = 1 + size xs\n"},
           {"a.pro", "edge(a, b).\npath(X, Y) :- edge(X, Y).\npath(X, Y) :- path(Y, X).\n"},
           {"a.s", ".global main\nmain:\nmov r0, #0\nldr r1, [r2]\nbx lr\n"}}) {
    const File report =
        file_from("a.md", std::string(kIntroduction) + "\n\n```\n" + code + "```\n");
    EXPECT_EQ(symbols_in(report), symbols_in(file_from(name, code))) << name;
  }
}

TEST(Sections, PseudocodeHasNoLanguagesForms) {
  EXPECT_EQ(languages_in(file_from("a.md", std::string(kIntroduction) +
                                               "\n\n```\nbegin\ns := 0\nfor i := 1 to n do\n"
                                               "if f(i) > 0 then s := s + i\nend\n```\n")),
            "prose");
}

TEST(Sections, AliasesAreFollowedFromTheSubmissionsOwnHeaders) {
  std::vector<File> files{
      file_from("a.c", "#include \"inc/all.h\"\nvoid f() BEGIN WHEN (a) g(); }\n"),
      file_from("inc/all.h", "#include \"words.h\"\n#define BEGIN {\n"),
      file_from("inc/words.h", "#include \"all.h\"\n#define WHEN if\n")};
  files[1].path = "inc/all.h";
  files[2].path = "inc/words.h";
  const tokenize::CodeTokens code = tokenize::tokenize(files).code;
  EXPECT_THAT(symbols_in(file_from("a.c", "#include <a.h>\nvoid f() { if (a) g(); }\n")),
              testing::ElementsAreArray(slice(code.symbols, code.segments[0].tokens)));
}

}  // namespace
}  // namespace kindred::test
