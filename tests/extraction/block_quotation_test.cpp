#include "extraction/formats.h"
#include "helpers/testing.h"
#include "support/strings.h"

namespace kindred::test {
namespace {

std::string own_text() {
  return repeated("The town should plant fewer trees. ", 5) + "One guide says:";
}
std::string quotation() { return "A sapling in compacted soil has no reserves at all."; }

std::string extracted_text(const std::string& name, const std::string& bytes) {
  const Sandbox sandbox({{name, bytes}});
  return std::get<File>(extract(name, {})).text;
}

bool has_block(const std::string& name, const std::string& bytes) {
  return contains(extracted_text(name, bytes), "> ");
}

std::string word_paragraph(const std::string& properties, const std::string& text) {
  return "<w:p><w:pPr>" + properties + "</w:pPr><w:r><w:t>" + text + "</w:t></w:r></w:p>";
}

std::string docx_with(const std::string& properties, const std::string& text = quotation()) {
  return docx_of(
      docx_paragraph(own_text()) + word_paragraph(properties, text) + docx_paragraph(quotation()),
      {{"word/styles.xml",
        "<styles><style styleId='Mine'><basedOn val='a1'/></style>"
        "<style styleId='a1'><name val='Intense Quote'/></style>"
        "<style styleId='Inset'><pPr><ind left='720'/></pPr></style>"
        "<style styleId='Loop'><basedOn val='Loop'/></style></styles>"}});
}

TEST(BlockQuotations, InDocxHaveAStyleOrALeftIndent) {
  for (const char* properties :
       {"<w:pStyle w:val='Quote'/>", "<w:pStyle w:val='Zitat'/>", "<w:pStyle w:val='Mine'/>",
        "<w:pStyle w:val='Inset'/>", "<w:ind w:left='720' w:firstLine='0'/>"})
    EXPECT_EQ(extracted_text("a.docx", docx_with(properties)),
              own_text() + "\n\n> " + quotation() + "\n\n" + quotation() + "\n")
        << properties;
  for (const char* properties :
       {"<w:ind w:left='720' w:hanging='720'/>", "<w:ind w:firstLine='720'/>",
        "<w:ind w:left='100'/>", "<w:numPr/><w:ind w:left='720'/>",
        "<w:pStyle w:val='ListParagraph'/><w:ind w:left='720'/>",
        "<w:pStyle w:val='Inset'/><w:ind w:left='0'/>", "<w:pStyle w:val='Loop'/>"})
    EXPECT_FALSE(has_block("a.docx", docx_with(properties))) << properties;
}

TEST(BlockQuotations, AreNeitherListingsNorTheMargin) {
  const std::string indent = "<w:ind w:left='720'/>";
  for (const char* line : {"return total.", "print(\"The total of all the values is too large.\")",
                           "# Adds up all the values that the user has typed.",
                           "SELECT name, age FROM students ORDER BY name"})
    EXPECT_FALSE(has_block("a.docx", docx_with(indent, line))) << line;
  EXPECT_FALSE(has_block("a.docx", docx_with(indent, repeated(quotation() + " ", 10))));
}

TEST(BlockQuotations, InOdtHaveAStyleOrALeftIndent) {
  const auto odt = [](const std::string& style, const std::string& body) {
    return odt_of(style + "<text:p>" + own_text() + "</text:p>" + body);
  };
  const std::string quoted = "<text:p style-name='P1'>" + quotation() + "</text:p>";
  const std::string indent = "<style name='P1'><paragraph-properties margin-left='1cm' ";
  EXPECT_TRUE(has_block("a.odt", odt("<style name='P1' parent-style-name='Quotations'/>", quoted)));
  EXPECT_TRUE(has_block("a.odt", odt(indent + "text-indent='0cm'/></style>", quoted)));
  EXPECT_FALSE(has_block("a.odt", odt(indent + "text-indent='-1cm'/></style>", quoted)));
  EXPECT_FALSE(has_block("a.odt", odt(indent + "/></style>", "<list>" + quoted + "</list>")));
}

TEST(BlockQuotations, InRtfHaveAStyleOrALeftIndent) {
  const auto rtf = [](const std::string& controls) {
    return R"({\rtf1{\stylesheet{Normal;}{\s15 Quote;}})" + own_text() + "\\par" + controls + " " +
           quotation() + "\\par\\pard " + quotation() + "}";
  };
  for (const char* controls : {"\\li720", "\\s15"})
    EXPECT_EQ(extracted_text("a.rtf", rtf(controls)),
              own_text() + "\n\n> " + quotation() + "\n\n" + quotation() + "\n");
  for (const char* controls : {"\\li720\\fi-360", "\\li720\\ls1"})
    EXPECT_FALSE(has_block("a.rtf", rtf(controls))) << controls;
}

TEST(BlockQuotations, InLatexLeaveListingsInPlace) {
  const File file =
      extraction::read_latex("\\begin{quote}" + quotation() + "\\cite{lane}\n\\begin{verbatim}" +
                             quotation() + "\\end{verbatim}\\end{quote}" + quotation());
  EXPECT_EQ(file.text, "> " + quotation() + "†\n\n" + quotation() + "\n\n" + quotation() + "\n");
  ASSERT_THAT(file.parts, SizeIs(3));
  EXPECT_EQ(file.parts[1].first_byte, file.text.find("\n\n") + 2);
}

TEST(NoteMarks, StandWhereTheNoteWas) {
  EXPECT_EQ(extracted_text("a.docx",
                           docx_of("<w:p><w:r><w:t>“So”</w:t><w:footnoteReference/></w:r></w:p>")),
            "“So”†\n");
  EXPECT_EQ(extraction::read_latex("\\enquote{So \\emph{it} is}\\footnote{Lane} here").text,
            "“So it is”† here\n\n† Lane\n");
}

TEST(NoteMarks, OpenNotesAndTheEntriesOfABibliography) {
  EXPECT_EQ(
      extracted_text("a.docx", docx_of(word_paragraph("<w:pStyle w:val='Bibliography'/>", "Lane"))),
      "† Lane\n");
  EXPECT_EQ(extraction::read_latex("\\bibitem{lane} Lane").text, "† Lane\n");
}

TEST(Cells, EndInATab) {
  EXPECT_THAT(extraction::read_latex("one & two").text, HasSubstr("one\t"));
  const std::string cell = "<w:tc>" + docx_paragraph("one") + "</w:tc>";
  EXPECT_THAT(extracted_text("a.docx", docx_of("<w:tbl><w:tr>" + cell + cell + "</w:tr></w:tbl>")),
              HasSubstr("one\t"));
}

TEST(Csquotes, PutMarksAroundTheQuotedWordsAlone) {
  for (const char* command :
       {"\\enquote", "\\say", "\\textquote", "\\blockquote", "\\foreignquote{german}"})
    EXPECT_EQ(extraction::read_latex(std::string(command) + "{So it is}").text, "“So it is”\n");
  for (const char* command : {"\\textcquote[4]{lane}", "\\blockcquote{lane}", "\\textquote[Lane]"})
    EXPECT_EQ(extraction::read_latex(std::string(command) + "{So it is}").text, "“So it is”†\n");
}

TEST(BlockQuotations, InDocxGoOnInAParagraphWhoseFirstLineIsIndentedToo) {
  const std::string second = word_paragraph("<w:ind w:left='720' w:firstLine='720'/>", quotation());
  const std::string own = docx_paragraph(own_text()) + docx_paragraph(own_text());
  EXPECT_THAT(
      extracted_text("a.docx",
                     docx_of(own + word_paragraph("<w:ind w:left='720'/>", quotation()) + second)),
      EndsWith("> " + quotation() + "\n\n> " + quotation() + "\n"));
  EXPECT_FALSE(has_block("a.docx", docx_of(own + second)));
}

TEST(BlockQuotations, InAPdfAreIndentedLines) {
  const auto pdf = [](int indent) {
    const PdfLine own{"The town should plant fewer trees, and should water them well."};
    const PdfLine quoted{quotation(), indent};
    return pdf_of({{own, own, {"One guide to street trees says:"}, quoted, quoted, own}});
  };
  EXPECT_THAT(extracted_text("a.pdf", pdf(90)),
              HasSubstr(":\n> " + quotation() + "\n> " + quotation() + "\nThe town"));
  EXPECT_FALSE(has_block("a.pdf", pdf(50)));
}

TEST(Cells, InAPdfNeedThreeColumns) {
  const auto pdf = [](int columns) {
    std::vector<PdfLine> lines(4,
                               {"The town should plant fewer trees, and should water them well."});
    for (int column = 0; column < columns; ++column)
      lines.push_back({"Silver birch", 50 + 170 * column, 500});
    return extracted_text("a.pdf", pdf_of({lines}));
  };
  EXPECT_THAT(pdf(3), AllOf(HasSubstr("birch\t\n"), Not(HasSubstr("well.\t"))));
  EXPECT_THAT(pdf(2), Not(HasSubstr("\t")));
}

}  // namespace
}  // namespace kindred::test
