#include "extraction/word_reader.h"

#include "extraction/losses.h"

namespace kindred::extraction {
namespace {

/// The elements that have formatting of their own: paragraph, run, table, cell and text box.
bool is_scope(std::string_view name) { return is_listed("p r tbl tc txbxContent", name); }
bool is_note(std::string_view name) { return name == "footnote" || name == "endnote"; }

bool is_left_out(const Element& element) {
  // A text box is stored twice: as a Choice, and again as its Fallback.
  return is_listed(
             "del moveFrom Fallback rPrChange pPrChange tabs rt hdr ftr comments glossaryDocument "
             "docDefaults numbering lists",
             element.name) ||
         (element.name == "annotation" && element.attribute("type") != "Word.Insertion") ||
         (element.name == "part" && contains(element.attribute("name"), "/diagrams/drawing"));
}

void read_property(const Element& property, Visibility& visibility) {
  const std::string_view value = property.attribute("val");
  if (property.name == "vanish") {
    visibility.removed = !is_listed("0 false off", value);
  } else if (property.name == "color") {
    visibility.white = is_near_white(value);
  } else if (property.name == "sz") {
    visibility.tiny = is_listed("0 1 2 3 4", value);  // In half points.
  } else if (property.name == "shd") {
    const std::string_view fill = property.attribute("fill");
    visibility.shaded |= (!fill.empty() && fill != "auto" && !is_near_white(fill));
  } else if (property.name == "highlight") {
    visibility.shaded |= !is_listed("none white", value);
  }
}

}  // namespace

bool WordReader::open(const Element& element) {
  const std::string_view name = element.name;
  if (is_left_out(element) || (name == "rPr" && in_paragraph_properties_)) return false;
  if (name == "style") {
    style_ = &styles_[std::string(element.attribute("styleId"))];
  } else if (style_ != nullptr) {
    read_property(element, *style_);
  } else if (is_scope(name)) {
    visibility_.push_back(visibility_.back());
    // A shape's fill is not known here, so white text in it counts as visible.
    if (name == "txbxContent") visibility_.back() = {.shaded = true};
    if (name == "p") out().end_paragraph();
  } else if (name == "pPr") {
    in_paragraph_properties_ = true;
  } else if (is_listed("pStyle rStyle tblStyle", name)) {
    const auto style = styles_.find(element.attribute("val"));
    if (style == styles_.end()) return true;
    // A table style's colours apply only to some of its rows.
    visibility_.back().overlay(name == "tblStyle" ? Visibility{.shaded = style->second.shaded}
                                                  : style->second);
  } else if (name == "background") {
    visibility_[0].shaded = visibility_.back().shaded = !is_near_white(element.attribute("color"));
  } else if (name == "altChunk" && read_chunk_) {
    out().add_document(read_chunk_(element.attribute("id")));
  } else {
    read_property(element, visibility_.back());
    add_special_character(element);
  }
  if (is_note(name)) ++note_depth_;
  return true;
}

void WordReader::close(std::string_view name) {
  if (is_note(name)) --note_depth_;
  if (name == "style") style_ = nullptr;
  if (style_ != nullptr) return;
  if (is_scope(name) && visibility_.size() > 1) visibility_.pop_back();
  if (name == "p") out().end_paragraph();
  if (name == "pPr") in_paragraph_properties_ = false;
  if (name == "t") in_text_ = false;
}

void WordReader::text(std::string_view text) {
  if (!in_text_) return;
  const Visibility& visibility = visibility_.back();
  if (trim(text).empty() || !visibility.is_hidden()) {
    out().add(text);
    return;
  }
  body_.add_hidden(text);
  if (!visibility.takes_no_room()) out().space();  // White letters look like a space.
}

void WordReader::add_special_character(const Element& element) {
  const std::string_view name = element.name;
  if (name == "t") in_text_ = true;
  if (name == "tab" || name == "ptab") out().add("\t");
  if (name == "br" || name == "cr") out().end_line();
  if (name == "noBreakHyphen") out().add("-");
  if (name == "textpath")
    out().add_document({.text = std::string(element.attribute("string"))});  // WordArt.
}

File WordReader::finish() && {
  body_.add_document(std::move(notes_).finish());
  return std::move(body_).finish();
}

}  // namespace kindred::extraction
