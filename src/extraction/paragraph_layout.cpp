#include "extraction/paragraph_layout.h"

#include <algorithm>
#include <cstdlib>
#include <string>

#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::extraction {
namespace {

bool looks_like_code(std::string_view word) {
  if (contains(word, "://")) return false;
  const std::size_t bracket = word.find('(', 1);
  const bool is_call = bracket != std::string_view::npos && is_letter(word[bracket - 1]);
  return is_call || word.find_first_of("{}=_\\") != std::string_view::npos ||
         is_listed("// /* /** */ << <-", word);
}

}  // namespace

void ParagraphLayout::read_style_name(std::string_view name) {
  const std::string lowered = to_lower(name);
  for (const std::string_view piece :
       split("quot|block text|blocktext|zitat|cita|cytat|sitat|idézet|alıntı|Цитат|цитат|引用|인용",
             '|'))
    has_quotation_style |= contains(lowered, piece);
  is_reference |= contains(lowered, "bibliogra") || contains(lowered, "literaturverz");
  is_list_item |= lowered.starts_with("list");
}

void ParagraphLayout::set_left_indent(double twips) {
  // Half a centimetre. Converters leave smaller indents on ordinary paragraphs.
  constexpr double kLeastIndent = 280;
  is_indented = twips >= kLeastIndent;
}

void ParagraphLayout::inherit(const ParagraphLayout& parent) {
  has_quotation_style |= parent.has_quotation_style;
  is_list_item |= parent.is_list_item;
  if (!is_indented) is_indented = parent.is_indented;
  is_reference |= parent.is_reference;
  if (!first_line) first_line = parent.first_line;
}

SetOff ParagraphLayout::set_off() const {
  if (has_quotation_style) return SetOff::as_quotation;
  if (is_indented != true || first_line.value_or(0) < 0 || is_list_item || is_reference)
    return SetOff::no;
  return first_line.value_or(0) > 0 ? SetOff::by_both_indents : SetOff::by_indent;
}

double twips_of(std::string_view length) {
  const double number = std::strtod(std::string(length).c_str(), nullptr);
  if (length.ends_with("in")) return number * 1440;
  if (length.ends_with("cm")) return number * 567;
  if (length.ends_with("mm")) return number * 56.7;
  return length.ends_with("pt") ? number * 20 : number;
}

bool is_running_prose(std::string_view paragraph) {
  // Most lines of a listing are shorter than this, and no quotation that needs a block is.
  constexpr std::size_t kShortestProse = 40;
  paragraph = trim(paragraph);
  if (paragraph.size() < kShortestProse || contains("#%*/-@<>", paragraph.front()) ||
      paragraph.back() == ';')
    return false;
  const bool has_sentence_end =
      contains(paragraph, ". ") || contains(".?!)]\"", paragraph.back()) || !is_ascii(paragraph);
  return has_sentence_end && std::ranges::none_of(split(paragraph), looks_like_code);
}

}  // namespace kindred::extraction
