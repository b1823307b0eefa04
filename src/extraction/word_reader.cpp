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

void read_layout(const Element& property, ParagraphLayout& layout) {
  if (property.name == "numPr" || property.name == "listPr") layout.is_list_item = true;
  if (property.name != "ind") return;
  for (const auto& [name, value] : property.attributes) {
    if (name == "left" || name == "start") layout.set_left_indent(twips_of(value));
    if (is_listed("hanging firstLine first-line", name))
      layout.first_line = (name == "hanging" ? -1 : 1) * twips_of(value);
  }
}

}  // namespace

void WordReader::read_style(const Element& element) {
  if (element.name == "name") style_->layout.read_style_name(element.attribute("val"));
  if (element.name == "basedOn") style_->parent = element.attribute("val");
  read_layout(element, style_->layout);
  read_property(element, style_->visibility);
}

ParagraphLayout WordReader::paragraph_layout() const {
  // Real styles have a few ancestors, but those of a damaged file may form a circle.
  constexpr int kMostAncestors = 10;
  ParagraphLayout layout = layout_;
  std::string_view id = paragraph_style_;
  for (int step = 0; step < kMostAncestors && !id.empty(); ++step) {
    layout.read_style_name(id);
    const auto style = styles_.find(id);
    if (style == styles_.end()) break;
    layout.inherit(style->second.layout);
    id = style->second.parent;
  }
  return layout;
}

bool WordReader::open(const Element& element) {
  const std::string_view name = element.name;
  if (is_left_out(element) || (name == "rPr" && in_paragraph_properties_)) return false;
  if (name == "style") {
    style_ = &styles_[std::string(element.attribute("styleId"))];
  } else if (style_ != nullptr) {
    read_style(element);
  } else if (is_scope(name)) {
    visibility_.push_back(visibility_.back());
    // A shape's fill is not known here, so white text in it counts as visible.
    if (name == "txbxContent") visibility_.back() = {.shaded = true};
    if (name == "p") out().end_paragraph();
  } else if (name == "pPr") {
    in_paragraph_properties_ = true;
    layout_ = {};
    paragraph_style_.clear();
  } else if (is_listed("pStyle rStyle tblStyle", name)) {
    if (name == "pStyle") paragraph_style_ = element.attribute("val");
    const auto style = styles_.find(element.attribute("val"));
    if (style == styles_.end()) return true;
    // A table style's colours apply only to some of its rows.
    visibility_.back().overlay(name == "tblStyle"
                                   ? Visibility{.shaded = style->second.visibility.shaded}
                                   : style->second.visibility);
  } else if (name == "background") {
    visibility_[0].shaded = visibility_.back().shaded = !is_near_white(element.attribute("color"));
  } else if (name == "altChunk" && read_chunk_) {
    out().add_document(read_chunk_(element.attribute("id")));
  } else {
    read_property(element, visibility_.back());
    if (in_paragraph_properties_) read_layout(element, layout_);
    add_special_character(element);
    read_picture(element);
  }
  if (is_note(name) && ++note_depth_ == 1) notes_.begin_note();
  return true;
}

void WordReader::close(std::string_view name) {
  if (is_note(name)) --note_depth_;
  if (name == "style") style_ = nullptr;
  if (style_ != nullptr) return;
  if (is_scope(name) && visibility_.size() > 1) visibility_.pop_back();
  if (name == "p") {
    out().end_paragraph();
    out().set_off(SetOff::no);
  }
  if (name == "pPr") {
    in_paragraph_properties_ = false;
    const ParagraphLayout layout = paragraph_layout();
    out().set_off(layout.set_off());
    if (layout.is_reference) out().begin_note();
  }
  if (name == "tc") out().end_cell();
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
  // Word 2003 has the note itself where later versions have a reference to it.
  const bool is_note_in_place = is_note(name) && visibility_.size() > 1;
  if ((is_note_in_place || is_listed("footnoteReference endnoteReference", name)) &&
      !visibility_.back().is_hidden())
    out().add(kNoteMark);
  if (name == "noBreakHyphen") out().add("-");
  if (name == "textpath")
    out().add_document({.text = std::string(element.attribute("string"))});  // WordArt.
}

void WordReader::read_picture(const Element& element) {
  constexpr double kUnitsPerTwip = 635;  // A drawing is measured in "English metric units".
  if (element.name == "extent") {
    frame_ = {twips_of(element.attribute("cx")) / kUnitsPerTwip,
              twips_of(element.attribute("cy")) / kUnitsPerTwip};
  } else if (element.name == "shape") {
    for (std::string_view property : split(element.attribute("style"), ';')) {
      property = trim(property);
      const std::string_view value = property.substr(property.find(':') + 1);
      if (property.starts_with("width:")) frame_.first = twips_of(value);
      if (property.starts_with("height:")) frame_.second = twips_of(value);
    }
  } else if (element.name == "blip" || element.name == "imagedata") {
    // A group of pictures has one frame, which counts once.
    body_.add_picture(frame_.first, frame_.second);
    frame_ = {};
  }
}

File WordReader::finish() && {
  body_.add_document(std::move(notes_).finish());
  return std::move(body_).finish();
}

}  // namespace kindred::extraction
