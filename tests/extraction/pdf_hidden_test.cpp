// Hidden text and scanned pages in a PDF.
#include <zlib.h>

#include "extraction/pdf_survey.h"
#include "helpers/testing.h"

namespace kindred::test {
namespace {

std::string pdf_stream(const std::string& entries, const std::string& data) {
  return "<<" + entries + "/Length " + std::to_string(data.size()) + ">>stream\n" + data +
         "\nendstream";
}

std::string pdf_deflated(const std::string& data) {
  uLongf size = compressBound(data.size());
  std::string packed(size, '\0');
  compress(reinterpret_cast<Bytef*>(packed.data()), &size,
           reinterpret_cast<const Bytef*>(data.data()), data.size());
  return packed.substr(0, size);
}

/// A PDF of these pages, 600 by 800 points, with a form /X. Poppler makes up its missing table.
std::string pdf_drawing(const std::vector<std::string>& pages, const std::string& form = "") {
  std::vector<std::string> objects{
      "<</Type/Catalog/Pages 2 0 R>>", "",
      pdf_stream("/Subtype/Form/BBox[-900 0 600 800]/Group<</S/Transparency>>/Filter/FlateDecode",
                 pdf_deflated(form)),
      pdf_stream("/Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace/DeviceGray", "x"),
      pdf_stream("", "1000 0 d0")};
  std::string kids;
  for (const std::string& page : pages) {
    objects.push_back(pdf_stream("", page));
    objects.push_back("<</Type/Page/Parent 2 0 R/Contents[" + std::to_string(objects.size()) +
                      " 0 R]>>");
    kids += std::to_string(objects.size()) + " 0 R ";
  }
  objects[1] =
      "<</Type/Pages/Count " + std::to_string(pages.size()) + "/Kids[" + kids +
      "]/MediaBox[0 0 600 900]/CropBox[0 0 600 800]/Resources<<"
      "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>"
      "/T<</Type/Font/Subtype/Type3/FontMatrix[1 0 0 1 0 0]/FontBBox[0 0 9 9]/FirstChar 97"
      "/LastChar 97/Widths[9]/Encoding<</Differences[97/a]>>/CharProcs<</a 5 0 R>>>>>>"
      "/XObject<</X 3 0 R/I 4 0 R>>/ExtGState<</Clear<</ca 0>>/Faint<</ca .3>>/Full<</ca 1>>>>"
      "/ColorSpace<</Cal[/CalRGB<</WhitePoint[1 1 1]>>]/Lab[/Lab<</WhitePoint[1 1 1]>>]"
      "/Hex[/Indexed/DeviceRGB 1<000000FFFFFF>]/Octal[/Indexed/DeviceGray 1(\\n\\377)]"
      "/Ink[/Separation/A/DeviceGray<</FunctionType 2/Domain[0 1]/N 1/C0[1]/C1[0]>>]"
      "/Chalk[/Separation/B/DeviceGray<</FunctionType 2/Domain[0 1]/N 1/C0[1]/C1[1]>>]>>>>>>";
  std::string pdf = "%PDF-1.4\n";
  for (std::size_t at = 0; at < objects.size(); ++at)
    pdf += std::to_string(at + 1) + " 0 obj\n" + objects[at] + "\nendobj\n";
  return pdf + "trailer\n<</Root 1 0 R>>\n%%EOF\n";
}

std::string drawn(const std::string& text, const std::string& how = "", int y = 500) {
  return "q BT /F 10 Tf 50 " + std::to_string(y) + " Td " + how + " (" + text + ") Tj ET Q\n";
}

/// The text, and then the message of each flag.
std::string pdf_reading(const std::string& pdf) {
  const Sandbox sandbox({{"a.pdf", pdf}});
  const auto file = std::get<File>(extract("a.pdf", {}));
  std::string reading = file.text;
  for (const Flag& flag : file.flags) reading += flag.message;
  return reading;
}

/// Of a page that has the line "Seen" too.
std::string page_reading(const std::string& page, const std::string& form = "") {
  return pdf_reading(pdf_drawing({drawn("Seen", "", 700) + page}, form));
}

constexpr const char* kPadIsHidden =
    "Seen\n3 characters of hidden, white or tiny text, not compared: \"pad\"";
constexpr const char* kPadStays = "Seen\npad\n";
constexpr const char* kPagePicture = "q 600 0 0 800 0 0 cm /I Do Q\n";
constexpr const char* kDarkBox = "40 490 200 30 re f\n";

TEST(PdfHidden, EachWayOfHidingIsLeftOutAndFlagged) {
  for (const char* how : {"1 g",
                          ".98 .97 1 rg",
                          "0 0 0 0 k",
                          "/DeviceRGB cs 1 1 1 sc",
                          "/Cal cs 1 1 1 scn",
                          "/Lab cs 100 0 0 sc",
                          "/Hex cs 1 sc",
                          "/Octal cs 1 sc",
                          "/Ink cs 0 scn",
                          "/Chalk cs 1 scn",
                          "3 Tr",
                          "7 Tr",
                          "1 Tr 1 G",
                          "/Clear gs",
                          "/Faint gs .9 g",
                          "/F 2 Tf",
                          "1 Tz",
                          ".1 0 0 .1 50 500 Tm",
                          "-900 0 Td",
                          "0 390 Td",
                          "900 Ts",
                          "900 TL T*",
                          "0 -300 TD T*"})
    EXPECT_EQ(page_reading(drawn("pad", how)), kPadIsHidden) << how;
}

TEST(PdfHidden, WhatCanBeReadStays) {
  for (const char* how :
       {".8 g", "1 1 0 rg", "0 0 0 1 k", "/Lab cs 0 0 0 sc", "/Hex cs 0 sc", "/Ink cs 1 scn",
        "1 g 2 Tr", "/Faint gs", "/F 4 Tf", "1 g /Cal cs", "/F 1 Tf 10 0 0 10 50 500 Tm"})
    EXPECT_EQ(page_reading(drawn("pad", how)), kPadStays) << how;
  EXPECT_EQ(page_reading(drawn("a", "/T 1 Tf")), "Seen\na\n");
}

TEST(PdfHidden, LettersBetweenTheVisibleOnesGo) {
  EXPECT_THAT(page_reading("BT /F 10 Tf 50 500 Td (one) Tj 1 g [(x)] TJ 0 g (t) Tj /F 1 Tf (q) Tj "
                           "/F 10 Tf (wo) Tj ET"),
              StartsWith("Seen\none two\n3 characters"));
}

TEST(PdfHidden, WhiteTextNeedsADarkGround) {
  for (const char* ground : {kDarkBox, "q 99 0 0 99 0 450 cm /I Do Q\n",
                             "40 490 m 240 490 l 240 520 l f\n", "q 30 w 40 510 m 240 510 l S Q\n",
                             "q 99 0 0 99 0 450 cm BI /W 1 /H 1 /BPC 8 /CS /G ID ( EI Q\n"})
    EXPECT_EQ(page_reading(ground + drawn("pad", "1 g")), kPadStays) << ground;
  for (const char* ground :
       {"40 100 200 30 re f\n", "40 490 200 30 re S\n", "q 1 g 0 0 600 600 re f Q\n",
        "q 0 0 9 9 re W n 40 490 200 30 re f Q\n", "0 0 600 600 re f 1 g 40 490 200 30 re f\n"})
    EXPECT_EQ(page_reading(ground + drawn("pad", "1 g")), kPadIsHidden) << ground;
}

TEST(PdfHidden, AnOutlineOrAHaloIsNotHidden) {
  EXPECT_THAT(page_reading(drawn("pad", "1 g") + drawn("pad")), Not(HasSubstr("hidden")));
  EXPECT_THAT(page_reading(drawn("b", "1 g") + drawn("a", "/T 1 Tf")), Not(HasSubstr("hidden")));
  EXPECT_THAT(page_reading(drawn("pad", "1 g") + drawn("other")), HasSubstr("hidden"));
}

TEST(PdfHidden, TheTextOfAScanStaysButPaddingOnABackgroundDoesNot) {
  const std::string text = "recognized words";
  for (const std::string& page :
       {kPagePicture + drawn(text, "3 Tr"), drawn(text, "1 g") + kPagePicture})
    EXPECT_EQ(
        pdf_reading(pdf_drawing({drawn("Seen", "", 700) + page, drawn(paragraph(1), "/F 3 Tf"),
                                 drawn(paragraph(2), "/F 3 Tf")}))
            .substr(0, 21),
        "Seen\n" + text);
  EXPECT_EQ(page_reading(kDarkBox + drawn("pad", "3 Tr")), kPadStays);
  EXPECT_EQ(page_reading("0 0 600 800 re f " + drawn("pad", "3 Tr")), kPadIsHidden);
}

TEST(PdfHidden, ATinyLabelOfAFigureStays) {
  const std::string axis = "40 495 m 240 495 l S\n";
  EXPECT_EQ(page_reading(axis + drawn("pad", "/F 1 Tf")), kPadStays);
  EXPECT_EQ(page_reading(axis + drawn("pad", "1 g")), kPadIsHidden);
  EXPECT_THAT(page_reading(axis + drawn(std::string(80, 'x'), "/F 1 Tf")), HasSubstr("hidden"));
  EXPECT_THAT(page_reading(axis + drawn("pad", "(Text) Tj /F 1 Tf")), HasSubstr("hidden"));
}

TEST(PdfHidden, WhatOnlySlipsOverTheEdgeMakesNoFlag) {
  const std::string caption = drawn("A caption", "", -30);
  EXPECT_EQ(page_reading(caption), "Seen\n");
  EXPECT_EQ(page_reading(drawn("rest", "(code) Tj 900 0 Td")), "Seen\ncode\n");
  EXPECT_EQ(page_reading("/X Do", drawn("cut", "-800 0 Td")), "Seen\n");
  EXPECT_THAT(page_reading(caption + drawn("Text") + caption), HasSubstr("hidden"));
  EXPECT_THAT(page_reading(drawn(std::string(200, 'x'), "", -30)), HasSubstr("hidden"));
}

TEST(PdfHidden, AFormIsJudgedWhereItIsDrawn) {
  EXPECT_EQ(page_reading("1 g /X Do", drawn("pad")), kPadIsHidden);
  EXPECT_EQ(page_reading("/Clear gs /X Do", drawn("pad", "/Full gs")), kPadIsHidden);
  EXPECT_THAT(page_reading("/X Do 1 0 0 1 0 -99 cm 1 g /X Do", drawn("pad")),
              Not(HasSubstr("hidden")));
}

TEST(PdfHidden, HiddenLinesDoNotMakeTheRestAQuotation) {
  const std::string line = "The river carried fine silt down to the old harbour and its boats.";
  std::string page = drawn(line, "50 0 Td", 600) + drawn(line, "50 0 Td", 588);
  for (const int y : {500, 488, 476}) page += drawn(line, "1 g", y);
  EXPECT_THAT(page_reading(page), StartsWith("Seen\n" + line));
}

TEST(PdfHidden, PackedObjectsAndBase85AreRead) {
  // The later objects replace the page and its content, which is "BT /F 9 Tf 9 9 Td 3 Tr(pad)'".
  const std::string update =
      "8 0 obj" +
      pdf_stream("/Filter[/ASCII85Decode]", R"x(6<#'\7Na]6<+[75+?:QDA0<ZN<,sC+@:Uf7~>)x") +
      " endobj 9 0 obj" +
      pdf_stream("/Type/ObjStm/N 1/First 4/Filter/FlateDecode",
                 pdf_deflated("7 0 <</Type/Page/Parent 2 0 R/Contents[6 0 R 8 0 R]>>"));
  const std::string copy =
      extraction::survey_pdf(pdf_drawing({drawn("Seen")}) + update).sorted_copy;
  EXPECT_THAT(copy, HasSubstr("BDC (pad)' EMC"));
}

TEST(PdfHidden, APlainFileNeedsNoCopy) {
  EXPECT_EQ(extraction::survey_pdf(pdf_drawing({drawn("Seen") + drawn(" ", "1 g", 9)})).sorted_copy,
            "");
}

TEST(PdfHidden, AHostileFileIsGivenUp) {
  const std::string hiding = pdf_drawing({drawn("pad", "1 g")});
  for (const std::string& pdf :
       {pdf_drawing({"/X Do"}, "/X Do /X Do" + std::string(9999, ' ')), std::string(1'000'000, '['),
        replaced(hiding, "/Kids[", "/Kids[2 0 R "), hiding + "999999999 0 obj 0",
        replaced(hiding, "/Root", "/Encrypt<<>>/Root")})
    EXPECT_EQ(extraction::survey_pdf(pdf).sorted_copy, "");
}

TEST(PdfScans, SomeScannedPagesAreFlaggedButFiguresAreNot) {
  const auto with_typed = [](int count, std::vector<std::string> pages) {
    for (int at = 0; at < count; ++at) pages.push_back(drawn(paragraph(at), "/F 3 Tf"));
    return pdf_reading(pdf_drawing(pages));
  };
  const std::string scan = kPagePicture;
  const std::string stamped = scan + drawn("Scanned with a phone");
  const std::string chart = "q 300 0 0 300 0 0 cm /I Do Q";
  EXPECT_THAT(with_typed(3, {scan, scan}), HasSubstr("on 2 of its 5 pages"));
  EXPECT_THAT(with_typed(3, {stamped, stamped}), HasSubstr("on 2 of its 5 pages"));
  for (const std::string& reading :
       {with_typed(2, {scan}), with_typed(7, {scan, scan}), with_typed(3, {"", ""}),
        with_typed(3, {chart, chart}),
        with_typed(3, {scan + drawn("Figure 1: The site"), scan + drawn("Figure 2: The river")})})
    EXPECT_THAT(reading, Not(HasSubstr("OCR")));
}

}  // namespace
}  // namespace kindred::test
