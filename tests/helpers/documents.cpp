#include "helpers/documents.h"

#include <unicode/unistr.h>

namespace kindred::test {
namespace {

void overwrite(std::string& bytes, std::size_t offset, std::size_t number, int size = 4) {
  std::string field;
  put(field, number, size);
  bytes.replace(offset, field.size(), field);
}

constexpr std::size_t kNoEntry = 0xFFFFFFFF;
constexpr std::size_t kEndOfChain = 0xFFFFFFFE;

std::string directory_entry(const std::string& name, int type, std::size_t sibling,
                            std::size_t child, std::size_t first_sector, std::size_t size) {
  std::string entry = encoded(name, "utf-16le");
  entry.resize(128);
  overwrite(entry, 0x40, 2 * name.size() + 2, 2);
  overwrite(entry, 0x42, type, 1);
  overwrite(entry, 0x44, kNoEntry);
  overwrite(entry, 0x48, sibling);
  overwrite(entry, 0x4C, child);
  overwrite(entry, 0x74, first_sector);
  overwrite(entry, 0x78, size);
  return entry;
}

/// An OLE container: the allocation table, the directory, then two streams of 8 sectors each.
std::string container_of(const std::string& document, const std::string& table) {
  std::string header = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";
  header.resize(0x4C);
  header.resize(512, '\xFF');
  for (const auto& [offset, number] :
       std::initializer_list<std::pair<std::size_t, std::size_t>>{{0x18, 0x3003E},
                                                                  {0x1C, 0x9FFFE},
                                                                  {0x20, 6},
                                                                  {0x2C, 1},
                                                                  {0x30, 1},
                                                                  {0x38, 4096},
                                                                  {0x3C, kEndOfChain},
                                                                  {0x44, kEndOfChain},
                                                                  {0x4C, 0}}) {
    overwrite(header, offset, number);
  }
  std::string allocation;
  for (std::size_t sector = 0; sector < 18; ++sector)
    put(allocation, sector < 2 || sector % 8 == 1 ? kEndOfChain : sector + 1, 4);
  allocation.resize(512, '\xFF');
  std::string directory = directory_entry("Root Entry", 5, kNoEntry, 1, kEndOfChain, 0) +
                          directory_entry("1Table", 2, 2, kNoEntry, 10, 4096) +
                          directory_entry("WordDocument", 2, kNoEntry, kNoEntry, 2, 4096) +
                          directory_entry("", 0, kNoEntry, kNoEntry, 0, 0);
  return header + allocation + directory + document + table;
}

}  // namespace

std::string docx_of(const std::string& body, Entries more_parts) {
  more_parts.emplace_back("[Content_Types].xml", "<Types/>");
  more_parts.emplace_back("word/document.xml", R"(<w:document xmlns:w="w" xmlns:mc="mc"><w:body>)" +
                                                   body + "</w:body></w:document>");
  return archive_of(more_parts);
}

std::string docx_paragraph(const std::string& text, const std::string& run_properties) {
  return "<w:p><w:r><w:rPr>" + run_properties + "</w:rPr><w:t>" + text + "</w:t></w:r></w:p>";
}

std::string odt_of(const std::string& body, Entries more_parts) {
  more_parts.emplace_back("mimetype", "application/vnd.oasis.opendocument.text");
  more_parts.emplace_back(
      "content.xml", R"(<office:text xmlns:office="o" xmlns:text="t">)" + body + "</office:text>");
  return archive_of(more_parts);
}

std::string pdf_of(const std::vector<std::vector<PdfLine>>& pages, const std::string& trailer) {
  std::vector<std::string> objects{
      "<</Type/Catalog/Pages 2 0 R>>", "",
      "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>"};
  std::string kids;
  for (const auto& lines : pages) {
    std::string content;
    int y = 780;
    for (const PdfLine& line : lines) {
      y = line.y != 0 ? line.y : y - 14;
      content += "BT /F 10 Tf " + std::to_string(line.x) + ' ' + std::to_string(y) + " Td (" +
                 line.text + ") Tj ET\n";
      if (line.picture == 0) continue;
      content += "q " + std::to_string(line.picture) + " 0 0 " + std::to_string(line.picture) +
                 " 0 0 cm BI /W 80 /H 80 /BPC 1 /ImageMask true ID " + std::string(800, 'x') +
                 " EI Q\n";
    }
    objects.push_back("<</Length " + std::to_string(content.size()) + ">>\nstream\n" + content +
                      "endstream");
    objects.push_back(
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F 3 0 R>>>>/Contents " +
        std::to_string(objects.size()) + " 0 R>>");
    kids += std::to_string(objects.size()) + " 0 R ";
  }
  objects[1] = "<</Type/Pages/Count " + std::to_string(pages.size()) + "/Kids[" + kids + "]>>";
  std::string pdf = "%PDF-1.4\n";
  std::string table = "xref\n0 " + std::to_string(objects.size() + 1) + "\n0000000000 65535 f \n";
  for (std::size_t at = 0; at < objects.size(); ++at) {
    table += std::to_string(10'000'000'000 + pdf.size()).substr(1) + " 00000 n \n";
    pdf += std::to_string(at + 1) + " 0 obj\n" + objects[at] + "\nendobj\n";
  }
  return pdf + table + "trailer<</Root 1 0 R/Size " + std::to_string(objects.size() + 1) + trailer +
         ">>\nstartxref\n" + std::to_string(pdf.size()) + "\n%%EOF\n";
}

std::string doc_of(const std::string& text, bool encrypted) {
  constexpr std::size_t kTextOffset = 0x400;
  std::string document(kTextOffset, '\0');
  document += text + '\r';
  document.resize(4096);
  overwrite(document, 0x00, 0x00C1A5EC);                      // Word 97.
  overwrite(document, 0x0A, encrypted ? 0x1300 : 0x1200, 2);  // The pieces are in 1Table.
  overwrite(document, 0x18, kTextOffset);
  overwrite(document, 0x4C, text.size() + 1);
  overwrite(document, 0x1A6, 21);  // The size of the table of pieces, which has one.
  for (const std::size_t field : {0xA2, 0x112}) {  // Tables of no styles and no fonts.
    overwrite(document, field, 0x100);
    overwrite(document, field + 4, 64);
  }
  std::string table(4096, '\0');
  overwrite(table, 0, 2, 1);
  overwrite(table, 1, 16);
  overwrite(table, 9, text.size() + 1);
  overwrite(table, 15, 0x40000000 + 2 * kTextOffset);
  return container_of(document, table);
}

std::string encoded(const std::string& utf8, const char* charset) {
  const icu::UnicodeString text = icu::UnicodeString::fromUTF8(utf8);
  std::string bytes(4 * utf8.size() + 4, '\0');
  bytes.resize(text.extract(0, text.length(), bytes.data(), bytes.size(), charset));
  return bytes;
}

}  // namespace kindred::test
