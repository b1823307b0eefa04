// Recognizes a block quotation by how its paragraph is laid out. The extracted text keeps no
// layout, so TextBuilder starts the lines of such a paragraph with "> ".
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace kindred::extraction {

/// How a paragraph is set off from the text around it.
enum class SetOff : std::uint8_t {
  no,
  by_indent,
  by_both_indents,  ///< Its first line too. It is set off only if it follows one that is.
  as_quotation,
};

/// What a style or a paragraph says of its layout. What it leaves open, it inherits.
struct ParagraphLayout {
  bool has_quotation_style = false;
  bool is_list_item = false;
  std::optional<bool> is_indented;
  bool is_reference = false;
  std::optional<double> first_line;  ///< Its further indent, which is negative if it hangs.

  /// Takes what the name of a style tells, as "Intense Quote" or "Bibliography" does.
  void read_style_name(std::string_view name);
  /// A twip is a twentieth of a point.
  void set_left_indent(double twips);
  void inherit(const ParagraphLayout& parent);

  [[nodiscard]] SetOff set_off() const;
};

/// A length such as "1.27cm" in twips. A number without a unit is in twips already.
double twips_of(std::string_view length);

/// Whether the paragraph is made of sentences. Listings are indented too, and must stay as they
/// are.
bool is_running_prose(std::string_view paragraph);

}  // namespace kindred::extraction
