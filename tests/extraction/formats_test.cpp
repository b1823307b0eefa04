#include "extraction/formats.h"

#include "helpers/testing.h"
#include "support/strings.h"

namespace kindred::test {
namespace {

std::variant<File, Skipped> read_as(const std::string& name, const std::string& bytes,
                                    const InputOptions& options = {}) {
  const Sandbox sandbox({{name, bytes}});
  return extract(name, options);
}

/// The text, or the cause of the refusal.
std::string text_of(const std::string& name, const std::string& bytes,
                    const InputOptions& options = {}) {
  const auto result = read_as(name, bytes, options);
  const File* file = std::get_if<File>(&result);
  return file != nullptr ? file->text : std::string(to_string(std::get<Skipped>(result).cause));
}

std::vector<std::string> flags_of(const std::string& name, const std::string& bytes) {
  std::vector<std::string> kinds;
  const auto file = std::get<File>(read_as(name, bytes));
  for (const Flag& flag : file.flags) kinds.push_back(flag.kind);
  return kinds;
}

std::string relationship(const std::string& id, const std::string& type,
                         const std::string& target) {
  return "<Relationship Id='" + id + "' Type='http://x/" + type + "' Target='" + target + "'/>";
}

TEST(Docx, HasTheDocumentsThatItInserts) {
  const std::string body =
      docx_paragraph("Before") + "<w:altChunk id='c'/>" + docx_paragraph("After");
  const Entries::value_type links{"word/_rels/document.xml.rels",
                                  "<r>" + relationship("c", "aFChunk", "/word/chunk.dat") + "</r>"};
  for (const std::string& chunk : {std::string("<p>Inside"), std::string("{\\rtf1 Inside}"),
                                   docx_of(docx_paragraph("Inside"))})
    EXPECT_EQ(text_of("a.docx", docx_of(body, {links, {"word/chunk.dat", chunk}})),
              "Before\n\nInside\n\nAfter\n");
  EXPECT_THAT(flags_of("a.docx", docx_of(body, {links})), ElementsAre("partly-read"));
}

TEST(Pptx, FollowsTheShowWithItsNotes) {
  const auto slide = [](const std::string& text) {
    return "<s><p><t>" + text + "</t><fld><t>7</t></fld></p></s>";
  };
  EXPECT_EQ(
      text_of(
          "a.pptx",
          archive_of({{"ppt/presentation.xml",
                       "<p xmlns:r='r'><sldId id='256' r:id='z'/><sldId id='257' r:id='a'/></p>"},
                      {"ppt/_rels/presentation.xml.rels",
                       "<r>" + relationship("a", "slide", "s/1.xml") +
                           relationship("z", "slide", "s/2.xml") + "</r>"},
                      {"ppt/s/_rels/2.xml.rels",
                       "<r>" + relationship("n", "notesSlide", "../n.xml") + "</r>"},
                      {"ppt/s/1.xml", slide("Second")},
                      {"ppt/s/2.xml", slide("First")},
                      {"ppt/n.xml", slide("Spoken")}})),
      "First\n\nSpoken\n\nSecond\n");
}

TEST(Formats, DocumentsInOneXmlOrMimeFileAreRead) {
  EXPECT_EQ(text_of("a.xml", "<?xml version='1.0'?><w:wordDocument xmlns:w='w'><w:hdr>" +
                                 docx_paragraph("Margin") + "</w:hdr>" + docx_paragraph("Body") +
                                 "</w:wordDocument>"),
            "Body\n");
  EXPECT_EQ(text_of("a.fodt",
                    "<office:document "
                    "xmlns:office='o'><master-styles><p>Margin</p></master-styles><p>Body</p></"
                    "office:document>"),
            "Body\n");
  EXPECT_EQ(
      text_of("a.odp", archive_of({{"mimetype", "application/vnd.oasis.opendocument.presentation"},
                                   {"content.xml", "<page><frame><p>Slide</p></frame></page>"}})),
      "Slide\n");
  EXPECT_EQ(
      text_of(
          "a.doc",
          "MIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n\tboundary=\"b\"\r\n\r\n--b\r\n"
          "Content-Type: text/html; charset=windows-1251\r\nContent-Transfer-Encoding: "
          "quoted-printable\r\n\r\n<p>=E4=\r\n=E0\r\n--b\r\n"
          "Content-Type: text/html\r\nContent-Transfer-Encoding: "
          "base64\r\n\r\nPHA+dHdv\r\n--b--\r\n"),
      "да\n\ntwo\n");
}

TEST(Formats, HiddenTextIsFlaggedAndLeftOutInEach) {
  const Entries files{
      {"a.html", "<p>Se<span hidden>x</span>en"},
      {"a.html", "<p>Se<span style='font-size: 1px'>x</span>en"},
      {"a.html", "<style>.a, b { color: #FFF }</style><p>Seen<i class='z a'>x</i>"},
      {"a.md", "Se<span style='display:none'>x</span>en"},
      {"a.rtf", R"({\rtf1 Se{\v x}en})"},
      {"a.odt", odt_of("<style name='h'><text-properties display='none'/></style><p>Se<span "
                       "style-name='h'>x</span>en</p>")}};
  for (const auto& [name, bytes] : files) {
    EXPECT_EQ(text_of(name, bytes), "Seen\n") << bytes;
    EXPECT_THAT(flags_of(name, bytes), ElementsAre("hidden-text")) << bytes;
  }
  EXPECT_EQ(text_of("a.html", "<div style='background: navy'><p style='color: white'>Seen"),
            "Seen\n");
  EXPECT_EQ(text_of("a.html",
                    "<style>.t{display:none} .t.on{display:block} @media "
                    "print{p{display:none}}</style><p class='t on'>Seen"),
            "Seen\n");
}

TEST(Html, TextIsHiddenOnlyIfNothingCanShowIt) {
  for (const std::string page : {"<p>Seen<i style='opacity: 0'>x</i>",
                                 "<style><!-- i { display: none } --></style><p>Seen<i>x</i>",
                                 "<link rel=stylesheet href=dark.css><p style='color: white'>Seen",
                                 "<body style='display: none'><p>Seen"})
    EXPECT_EQ(text_of("a.html", page), "Seen\n") << page;
}

TEST(Docx, WhiteTextOnAColourIsVisible) {
  const std::string white = "<w:color w:val='FFFFFF'/>";
  const std::string seen = docx_paragraph("Seen", white);
  const Entries styles{{"word/styles.xml",
                        "<w:styles xmlns:w='w'><w:style w:styleId='t'><w:vanish/><w:shd "
                        "w:fill='000080'/></w:style></w:styles>"}};
  for (const std::string& body :
       {"<w:background w:color='000000'/>" + seen, "<w:txbxContent>" + seen + "</w:txbxContent>",
        "<w:tbl><w:tblStyle w:val='t'/>" + seen + "</w:tbl>",
        docx_paragraph("Seen", white + "<w:highlight w:val='blue'/>")})
    EXPECT_EQ(text_of("a.docx", docx_of(body, styles)), "Seen\n") << body;
}

TEST(Formats, UnusualPackagesAreRead) {
  EXPECT_EQ(text_of("a.docx", docx_of("<w:textpath string='WordArt'/>")), "WordArt\n");
  EXPECT_EQ(text_of("a.odt", archive_of({{"META-INF/manifest.xml", "<m/>"},
                                         {"styles.xml", "<s/>"},
                                         {"content.xml", "<p>Text</p>"}})),
            "Text\n");
  const auto with_main_part = [](const std::string& name) {
    return archive_of({{"[Content_Types].xml", "<a/>"},
                       {"_rels/.rels", "<r>" + relationship("m", "officeDocument", name) + "</r>"},
                       {name, "<p><t>Text</t></p>"}});
  };
  EXPECT_EQ(text_of("a.docx", with_main_part("document.xml")), "Text\n");
  EXPECT_EQ(text_of("a.vsdx", with_main_part("visio/document.xml")), "unsupported");
}

TEST(Mht, FallsBackOnPlainTextAndLeavesOutWordsHeaders) {
  EXPECT_EQ(
      text_of("a.mht",
              "MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n"
              "--b\nContent-Type: text/plain\n\nText\n"
              "--b\nContent-Type: text/html\nContent-Location: a/header.htm\n\n<p>Page 1\n--b--\n"),
      "Text\n");
}

TEST(Formats, MarkupThatIsOnlyMentionedHidesNothing) {
  EXPECT_EQ(text_of("a.md", "The <title> tag.\n\nMore, and </title>."),
            "The <title> tag.\n\nMore, and .\n");
  EXPECT_EQ(text_of("a.tex", R"(Use \verb|%| or \lstinline{a%b} here.)"), "Use % or a%b here.\n");
  EXPECT_EQ(text_of("a.rtf", R"({\rtf1 {\b0\*\cs7 one} two} three})"), "one two three\n");
  EXPECT_EQ(
      text_of(
          "a.ipynb",
          R"({"cells": [{"cell_type": "code", "source": "x\ud800", "outputs": [NaN, "\q"]}], "n": -Infinity})"),
      "x\uFFFD\n");
}

TEST(Formats, TextThatIsLostIsFlagged) {
  const std::string text = essay(1, 12);
  const std::string pdf = pdf_of({{{"kept"}}, {{"lost"}}});
  const std::string docx = docx_of(docx_paragraph(text));
  const Entries files{
      {"a.tex", "Short.\\begin{comment}" + text},
      {"a.html", "<p>Short.<!-- " + text},
      {"a.rtf", "{\\rtf1 Short.{\\*\\unknown " + text + "}}"},
      {"a.rtf", "{\\rtf1 cut {sho"},
      {"a.docx", docx_of(docx_paragraph("Short.") + "<w:unknown>" + text + "</w:unknown>")},
      {"a.docx", docx.substr(0, docx.size() - 30)},
      {"a.pdf", replaced(pdf, "%%EOF", "")},
      {"a.pdf", replaced(pdf, "(lost) Tj", "(lost) Qz")}};
  for (const auto& [name, bytes] : files)
    EXPECT_THAT(flags_of(name, bytes), ElementsAre("partly-read")) << bytes.substr(0, 40);
  EXPECT_THAT(flags_of("a.pdf", pdf), IsEmpty());
  EXPECT_THAT(flags_of("a.docx", docx), IsEmpty());
  EXPECT_THAT(flags_of("a.tex", "Short.\n% " + paragraph(1) + paragraph(2) + paragraph(3)),
              IsEmpty());
}

TEST(Markdown, AListingWithManyBracketsStaysWhole) {
  const std::string code = repeated("a[i] = *b[j] * 2;\n", 1500);
  EXPECT_EQ(replaced(text_of("a.md", "```c\n" + code + "```\n"), "\n\n", "\n"), code);
}

TEST(Pdf, RightToLeftTextGetsItsStopsAndLigaturesInOrder) {
  EXPECT_EQ(extraction::in_reading_order("\u202Bعام\u202A .1850 \u202Cال األب\u202C"),
            "عام 1850. لا الأب");
}

TEST(Docx, HasTablesNotesAndBoxesOnceWithChangesAccepted) {
  const std::string box = "<w:txbxContent>" + docx_paragraph("Box") + "</w:txbxContent>";
  const std::string body =
      "<w:p><w:r><w:t>Ke</w:t><w:softHyphen/><w:t>pt "
      "</w:t></w:r><w:del><w:r><w:delText>gone</w:delText></w:r></w:del>"
      "<w:moveFrom><w:r><w:t>moved</w:t></w:r></w:moveFrom><w:ins><w:r><w:t>&amp; "
      "new</w:t></w:r></w:ins></w:p>"
      "<w:tbl><w:tr><w:tc>" +
      docx_paragraph("A") + "</w:tc><w:tc>" + docx_paragraph("B") +
      "</w:tc></w:tr></w:tbl>"
      "<mc:AlternateContent><mc:Choice>" +
      box + "</mc:Choice><mc:Fallback>" + box + "</mc:Fallback></mc:AlternateContent>";
  const auto part = [](const char* text) {
    return R"(<w:x xmlns:w="w">)" + docx_paragraph(text) + "</w:x>";
  };
  const std::string docx =
      docx_of(body, {{"word/footnotes.xml", part("Note")}, {"word/comments.xml", part("Remark")}});
  for (const char* name : {"a.docx", "a.zip", "a"})
    EXPECT_EQ(text_of(name, docx), "Kept & new\n\nA\t\n\nB\t\n\nBox\n\nNote\n");
}

TEST(Docx, HiddenTextIsFlaggedAndLeftOut) {
  const std::string styles =
      R"(<w:styles xmlns:w="w"><w:style w:styleId="x"><w:vanish/></w:style></w:styles>)";
  for (const char* look : {"<w:vanish/>", R"(<w:color w:val="FFFFFF"/>)", R"(<w:sz w:val="2"/>)",
                           R"(<w:rStyle w:val="x"/>)"}) {
    const auto file = std::get<File>(
        read_as("a.docx", docx_of(docx_paragraph("Seen") + docx_paragraph("unseen", look),
                                  {{"word/styles.xml", styles}})));
    EXPECT_EQ(file.text, "Seen\n");
    EXPECT_THAT(file.flags, ElementsAre(AllOf(Field(&Flag::kind, "hidden-text"),
                                              Field(&Flag::message, HasSubstr("unseen")))));
  }
  const std::string dark_cell = R"(<w:tc><w:tcPr><w:shd w:fill="000080"/></w:tcPr>)" +
                                docx_paragraph("Head", R"(<w:color w:val="FFFFFF"/>)") + "</w:tc>";
  EXPECT_EQ(
      text_of("a.docx", docx_of(dark_cell + docx_paragraph("Shown", R"(<w:vanish w:val="0"/>)"))),
      "Head\t\n\nShown\n");
}

TEST(Docx, LoadsNoEntityAndKeepsToTheSizeLimit) {
  const Sandbox sandbox(Entries{{"secret", "classified"}});
  const std::string xml = "<!DOCTYPE d [<!ENTITY e SYSTEM '" +
                          std::filesystem::absolute("secret").native() + "'>]><d><t>a &e;</t></d>";
  EXPECT_EQ(text_of("a.docx", archive_of({{"word/document.xml", xml}})), "corrupt");
  EXPECT_EQ(text_of("a.docx", docx_of(docx_paragraph(std::string(100'000, 'a'))),
                    {.max_file_size = 10'000}),
            "too-large");
}

TEST(Odt, HasNotesLastAndNoComments) {
  EXPECT_EQ(
      text_of("a.odt",
              odt_of("<text:tracked-changes><text:p>gone</text:p></"
                     "text:tracked-changes><text:p>One<text:note>"
                     "<text:note-citation>1</text:note-citation><text:p>Note</text:p></"
                     "text:note><text:s/>two"
                     "<office:annotation><text:p>remark</text:p></office:annotation></text:p>")),
      "One† two\n\n† Note\n");
}

TEST(Epub, FollowsTheSpine) {
  EXPECT_EQ(
      text_of("a.epub",
              archive_of({{"mimetype", "application/epub+zip"},
                          {"META-INF/container.xml", "<c><rootfile full-path='b/book.opf'/></c>"},
                          {"b/book.opf",
                           "<p><item id='a' href='a&amp;.xhtml'/><item id='z' "
                           "href='z%20z.xhtml'/><itemref idref='z'/><itemref idref='a'/></p>"},
                          {"b/a&.xhtml", "<p>Second</p>"},
                          {"b/z z.xhtml", "<p>First</p>"}})),
      "First\n\nSecond\n");
}

TEST(Rtf, DecodesCodePagesAndSkipsWhatIsNotText) {
  EXPECT_EQ(
      text_of(
          "a.doc",
          R"({\rtf1\ansi\ansicpg1252{\fonttbl{\f1\fcharset204 Font;}}{\*\generator x}{\info{\title t}}caf\'e9 {\f1\'e4\'e0} )"
          R"(\u-10179?\u-8704? \{x\}{\deleted gone}{\footnote Note}\par next})"),
      "café да 😀 {x}†\n\nnext\n\n† Note\n");
}

TEST(Doc, GoesThroughAntiword) {
  EXPECT_THAT(text_of("a.doc", doc_of("Plain old Word text.")), HasSubstr("Plain old Word text."));
}

TEST(Pdf, ReadsColumnsInOrderAndJoinsHyphenation) {
  const std::string pdf = pdf_of({{{"left one", 50, 700},
                                   {"left hy-", 50, 686},
                                   {"phenated", 320, 700},
                                   {"right two", 320, 686},
                                   {"1", 300, 30}},
                                  {{"next"}}});
  const auto file = std::get<File>(read_as("a", pdf));
  EXPECT_EQ(file.text, "left one\nleft hyphenated\nright two\nnext\n");
  EXPECT_THAT(file.parts, ElementsAre(Field(&Part::first_byte, 0), Field(&Part::first_byte, 35)));
}

TEST(Pdf, MayStartLateAndHaveItsPageNumberOnTop) {
  EXPECT_EQ(text_of("a.pdf", "\n" + pdf_of({{{"1"}, {"text"}}})), "text\n");
}

TEST(Pdf, AScanIsFlaggedButABlankPageIsNot) {
  const std::vector<std::vector<PdfLine>> pages{{{"The title page"}}, {}};
  EXPECT_THAT(flags_of("a.pdf", pdf_of(pages)), IsEmpty());
  EXPECT_THAT(flags_of("a.pdf", pdf_of(pages, "/Scan(" + std::string(30'000, 'x') + ")")),
              ElementsAre("partly-read"));
}

TEST(Pdf, AStampOrACaptionDoesNotMakeAScanText) {
  const std::vector<std::vector<PdfLine>> stamped{{{"Scanned, page 1"}}, {{"Scanned, page 2"}}};
  EXPECT_THAT(flags_of("a.pdf", pdf_of(stamped, "/Scan(" + std::string(50'000, 'x') + ")")),
              ElementsAre("partly-read"));
  EXPECT_THAT(flags_of("a.pdf", pdf_of({{{.text = "Scanned with a phone", .picture = 600}}})),
              ElementsAre("partly-read"));
  EXPECT_THAT(flags_of("a.pdf", pdf_of({{{.text = "A logo", .picture = 100}}})), IsEmpty());
  std::vector<PdfLine> recognized(10, {"The words that OCR has found in the picture behind them."});
  recognized[0].picture = 600;
  EXPECT_THAT(flags_of("a.pdf", pdf_of({recognized})), IsEmpty());
}

/// The text, and a picture of 15 by 19 centimetres, in each way that a document may hold one.
Entries documents_with_a_picture(const std::string& text) {
  return {
      {"a.docx", docx_of(docx_paragraph(text) +
                         R"(<w:p><w:extent cx="5400000" cy="6840000"/><w:blip/></w:p>)")},
      {"b.docx", docx_of(docx_paragraph(text) +
                         R"(<w:shape style="width:425pt;height:540pt"><w:imagedata/></w:shape>)")},
      {"c.odt", odt_of("<text:p>" + text +
                       R"(<frame width="15cm" height="19cm"><image/></frame></text:p>)")},
      {"d.rtf", "{\\rtf1 " + text + R"({\*\shppict{\pict\picwgoal8500\pichgoal10800 00}}})"}};
}

TEST(Pictures, AreFlaggedUnderAnOpeningButNotInAnEssay) {
  for (const auto& [name, bytes] : documents_with_a_picture(paragraph(1, 3)))
    EXPECT_THAT(flags_of(name, bytes), ElementsAre("partly-read")) << name;
  for (const auto& [name, bytes] : documents_with_a_picture(essay(1, 6)))
    EXPECT_THAT(flags_of(name, bytes), IsEmpty()) << name;
}

TEST(Pictures, FailAStrictRun) {
  const Sandbox sandbox;
  write_files("c", documents_with_a_picture(paragraph(1, 3)));
  EXPECT_THAT(run({"compare", "c", "--strict"}).errors, HasSubstr("only a part of 4 files"));
  EXPECT_EQ(run({"index", "add", "past.db", "c", "--strict"}).status, 1);
  EXPECT_THAT(run({"index", "add", "past.db", "c"}).errors, HasSubstr("a.docx: it is mostly pic"));
}

TEST(Html, ShowsWhatABrowserShows) {
  EXPECT_EQ(text_of("a.html",
                    "<title>t</title><style>p{}</style><p>One\n  "
                    "<b>tw</b>o&nbsp;&eacute;<script>if (a<b) x('<p>')</script><td>A<td>B"),
            "One two\u00A0é\n\nA\tB\t\n");
  EXPECT_EQ(text_of("a.htm", "<meta charset=windows-1251><p>\xE4\xE0"), "да\n");
  EXPECT_EQ(text_of("a.htm", "<meta charset=iso-8859-1><p>\x93so\x94"), "“so”\n");
  EXPECT_EQ(text_of("a.html", repeated("<span>", 20'000) + "deep"), "deep\n");
  EXPECT_EQ(text_of("a.html", "<p>source</p>", {.language = "generic"}), "<p>source</p>");
}

TEST(Markdown, DropsItsMarkup) {
  EXPECT_EQ(text_of("a.md",
                    "---\ntitle: x\n---\n# Head\n\nSome *very* [good](http://example.org) "
                    "text.\n\n> Quoted\n"),
            "Head\n\nSome very good text.\n\n> Quoted\n");
}

TEST(Latex, KeepsOnlyTheProse) {
  EXPECT_EQ(text_of("a.tex",
                    "\\documentclass{article}\\usepackage{x}\n\\begin{document}\\section{Head}\nA "
                    "\\emph{caf\\'e} % remark\n"
                    "costs 5\\%~\\cite[p.~1]{key}``so''.\n\nNext\\end{document}after"),
            "Head\n\nA cafe\u0301 costs 5% †“so”.\n\nNext\n");
}

TEST(Latex, DropsDrawingsAndNamesTheBibliography) {
  EXPECT_EQ(
      text_of(
          "a.tex",
          R"(\begin{tikzpicture}draw;\end{tikzpicture}\begin{thebibliography}{9}\bibitem{a}A book.)"),
      "References\n\n† A book.\n");
}

TEST(Formats, AreToldByContentWhenTheNameSaysLittle) {
  EXPECT_EQ(text_of("a.doc", "<html><p>Text"), "Text\n");
  EXPECT_EQ(text_of("a.txt", "\\documentclass{a}\\begin{document}Text"), "Text\n");
  EXPECT_EQ(text_of("a.json", R"({"cells": [{"cell_type": "code", "source": "x"}]})"), "x\n");
  EXPECT_EQ(text_of("a.php", "<html><p>Text"), "<html><p>Text");
}

TEST(Notebooks, CompareCodeAsCodeAndTextAsProseByCell) {
  const std::string code =
      R"(def total(items):\n    return sum(item.price * item.count for item in items if item.count > 0)\n)";
  const auto notebook = [&](const std::string& first_cells, const std::string& source) {
    return R"({"cells": [)" + first_cells + R"({"cell_type": "markdown", "source": [")" +
           paragraph(1) + R"("]}, {"cell_type": "code", "source": ")" + source +
           R"(", "outputs": [{"text": "printed"}]}]})";
  };
  const Report report = compare_documents(
      {{"a", "a.ipynb", notebook("", code)},
       {"b", "b.ipynb",
        notebook(R"({"cell_type": "code", "source": []},)", replaced(code, "item", "row"))}});
  EXPECT_THAT(report.submissions[0].files[0].text, Not(HasSubstr("printed")));
  const std::vector<Match>& matches = report.pairs.at(0).matches;
  ASSERT_THAT(matches, ElementsAre(Field(&Match::kind, MatchKind::exact),
                                   Field(&Match::kind, MatchKind::renamed)));
  EXPECT_EQ(matches[1].left.start_part, 2);
  EXPECT_EQ(matches[1].right.end_part, 3);
}

TEST(Formats, BadFilesGetTheirCause) {
  const std::string pdf = pdf_of({{{"text"}}});
  const std::string docx = docx_of(docx_paragraph(essay(1)));
  const std::string key = "(" + std::string(32, 'x') + ")";
  EXPECT_EQ(text_of("a.pdf", pdf_of({{}})), "no-text");
  EXPECT_EQ(text_of("a.pdf", pdf.substr(0, 60)), "corrupt");
  EXPECT_EQ(
      text_of("a.pdf", pdf_of({{{"text"}}}, "/ID[(a)(a)]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O" +
                                                key + "/U" + key + ">>")),
      "encrypted");
  EXPECT_EQ(text_of("a.docx", docx.substr(0, docx.size() / 2)), "corrupt");
  EXPECT_EQ(text_of("a.docx", docx_of("")), "no-text");
  EXPECT_EQ(text_of("a.docx", repeated("\x01\x02\x03", 100)), "corrupt");
  EXPECT_EQ(text_of("a.docx", "\xD0\xCF\x11\xE0" + encoded("EncryptedPackage", "utf-16le")),
            "encrypted");
  EXPECT_EQ(text_of("a.doc", doc_of("text", true)), "encrypted");
  EXPECT_EQ(text_of("a.odt", odt_of("", {{"META-INF/manifest.xml", "<encryption-data/>"}})),
            "encrypted");
  EXPECT_EQ(text_of("a.xlsx", archive_of({{"[Content_Types].xml", "<a/>"}})), "unsupported");
  EXPECT_EQ(text_of("a.rtf", R"({\rtf1 {\fonttbl cu)"), "corrupt");
  EXPECT_EQ(text_of("a.ipynb", R"({"cells": [)"), "corrupt");
  EXPECT_EQ(text_of("a.txt", "12345", {.max_file_size = 4}), "too-large");
}

TEST(Formats, OneEssayMatchesItselfInAllOfThem) {
  const std::string text = essay(1, 12);
  std::string body;
  std::vector<std::vector<PdfLine>> pages(1);
  for (const std::string_view paragraph : split(text, '\n')) {
    body += docx_paragraph(std::string(paragraph));
    for (std::size_t at = 0; at < paragraph.size(); at += 70) {
      const bool divides_word =
          is_letter(peek(paragraph, at + 69)) && is_letter(peek(paragraph, at + 70));
      if (pages.back().size() == 40) pages.emplace_back();
      pages.back().push_back({std::string(paragraph.substr(at, 70)) + (divides_word ? "-" : "")});
    }
  }
  const Report report = compare_documents(
      {{"a", "a.txt", text}, {"b", "b.docx", docx_of(body)}, {"c", "c.pdf", pdf_of(pages)}});
  ASSERT_THAT(report.pairs, SizeIs(3));
  for (const Pair& pair : report.pairs)
    EXPECT_GE(std::min(pair.left_coverage, pair.right_coverage), 0.99);
  EXPECT_EQ(find_pair(report, "a", "c")->matches.back().right.end_part, pages.size());
}

}  // namespace
}  // namespace kindred::test
