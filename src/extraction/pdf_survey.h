// What pdftotext does not tell about a PDF: which text is hidden, and which pages are pictures.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kindred::extraction {

struct PdfSurvey {
  /// For each page, the share of it that pictures cover.
  std::vector<double> picture_shares;
  /// Empty if nothing is hidden. Otherwise a copy of the PDF, in which the hidden text has moved to
  /// an added last page. So it is still pdftotext alone that turns glyphs into letters.
  std::string sorted_copy;
};

/// Takes any bytes. It finds nothing in a file or on a page that it cannot read.
PdfSurvey survey_pdf(std::string_view bytes);

}  // namespace kindred::extraction
