#pragma once

#include <set>
#include <string>
#include <string_view>

namespace kindred::extraction {

/// What only the layout of a PDF's page shows. pdftotext's raw mode gives the words in the best
/// order, but loses indents and columns. Its layout mode keeps those, as spaces.
class PageLayout {
 public:
  explicit PageLayout(std::string_view laid_out_page);

  /// These two take a line of the raw mode.
  [[nodiscard]] bool is_quoted(std::string_view line) const;
  [[nodiscard]] bool is_in_a_table(std::string_view line) const;

 private:
  // Both are without their spaces, in which the two modes differ.
  std::set<std::string> quoted_lines_;
  std::string table_lines_;
};

}  // namespace kindred::extraction
