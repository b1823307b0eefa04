// Small but real files in each format.
#pragma once

#include <string>
#include <vector>

#include "helpers/files.h"

namespace kindred::test {

/// `body` is the XML inside w:body.
std::string docx_of(const std::string& body, Entries more_parts = {});
std::string docx_paragraph(const std::string& text, const std::string& run_properties = "");

std::string odt_of(const std::string& body, Entries more_parts = {});

struct PdfLine {
  std::string text;
  int x = 50;
  int y = 0;        ///< 0 for the line below the last.
  int picture = 0;  ///< The side of a square picture that is drawn with it, in points.
};
std::string pdf_of(const std::vector<std::vector<PdfLine>>& pages, const std::string& trailer = "");

/// Word 97. The text is ASCII.
std::string doc_of(const std::string& text, bool encrypted = false);

std::string encoded(const std::string& utf8, const char* charset);

}  // namespace kindred::test
