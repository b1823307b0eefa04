// OpenDocument text and slides: the body with tracked changes accepted, then the notes.
#include <algorithm>

#include "extraction/formats.h"
#include "extraction/markup.h"
#include "extraction/page_styles.h"
#include "extraction/text_builder.h"
#include "support/basics.h"
#include "support/decimal.h"
#include "support/refusal.h"

namespace kindred::extraction {
namespace {

class OdtReader : public MarkupVisitor {
 public:
  bool open(const Element& element) override {
    const std::string_view name = element.name;
    if (is_listed("annotation tracked-changes note-citation binary-data desc title master-styles "
                  "page-number ruby-text forms",
                  name))
      return false;
    read_style(element);
    read_layout(element);
    read_picture(element);
    visibility_.push_back(visibility_.back());
    if (const auto style = styles_.find(element.attribute("style-name")); style != styles_.end())
      visibility_.back().overlay(style->second);
    visibility_.back().shaded |= page_.shaded;
    // The background of a shape or a slide is not known here, so white text on it counts as
    // visible.
    if (is_listed("frame custom-shape page", name)) visibility_.back() = {.shaded = true};
    if (name == "note" && !visibility_.back().is_hidden()) current().add(kNoteMark);
    if (name == "note" && ++note_depth_ == 1) notes_.begin_note();
    if (name == "list") ++list_depth_;
    if (name == "p" || name == "h") {
      ++paragraph_depth_;
      current().end_paragraph();
      const auto layout = layouts_.find(element.attribute("style-name"));
      const bool is_styled = layout != layouts_.end();
      current().set_off(is_styled && list_depth_ == 0 ? layout->second.set_off() : SetOff::no);
      if (is_styled && layout->second.is_reference) current().begin_note();
    }
    if (name == "s") add_spaces(element.attribute("c"));
    if (name == "tab") current().add("\t");
    if (name == "line-break") current().end_line();
    return true;
  }

  void close(std::string_view name) override {
    visibility_.pop_back();
    if (name == "style") {
      style_ = nullptr;
      layout_ = nullptr;
    }
    if (name == "list") --list_depth_;
    if (name == "note") --note_depth_;
    if (name == "table-cell") current().end_cell();
    if (name == "p" || name == "h") {
      --paragraph_depth_;
      current().end_paragraph();
      current().set_off(SetOff::no);
    }
  }

  void text(std::string_view text) override {
    if (paragraph_depth_ == 0) return;
    const Visibility& visibility = visibility_.back();
    if (trim(text).empty() || !visibility.is_hidden()) {
      current().add_collapsing(text);
      return;
    }
    body_.add_hidden(text);
    if (!visibility.takes_no_room()) current().space();
  }

  File finish() && {
    body_.add_document(std::move(notes_).finish());
    return std::move(body_).finish();
  }

 private:
  /// The properties that can hide text have the same names and values as in CSS.
  void read_style(const Element& element) {
    if (element.name == "style") {
      const auto parent = styles_.find(element.attribute("parent-style-name"));
      style_ = &styles_[std::string(element.attribute("name"))];
      *style_ = parent != styles_.end() ? parent->second : Visibility();
    }
    if (!element.name.ends_with("-properties")) return;
    // A page's colour lies behind everything.
    Visibility* visibility = element.name == "page-layout-properties" ? &page_ : style_;
    for (const auto& [name, value] : element.attributes) {
      if (visibility != nullptr &&
          (name == "background-color" ||
           (element.name == "text-properties" && is_listed("display color font-size", name))))
        visibility->declare(std::string(name) + ':' + std::string(value));
    }
  }

  void read_layout(const Element& element) {
    if (element.name == "style") {
      const auto parent = layouts_.find(element.attribute("parent-style-name"));
      const ParagraphLayout inherited =
          parent != layouts_.end() ? parent->second : ParagraphLayout();
      layout_ = &(layouts_[std::string(element.attribute("name"))] = inherited);
      for (const char* name : {"name", "display-name", "parent-style-name"})
        layout_->read_style_name(element.attribute(name));
    }
    if (element.name != "paragraph-properties" || layout_ == nullptr) return;
    for (const auto& [name, value] : element.attributes) {
      if (name == "margin-left") layout_->set_left_indent(twips_of(value));
      if (name == "text-indent") layout_->first_line = twips_of(value);
    }
  }

  void read_picture(const Element& element) {
    // Slides are meant to be mostly pictures.
    is_slide_show_ |= element.name == "presentation";
    if (element.name == "frame")
      frame_ = {twips_of(element.attribute("width")), twips_of(element.attribute("height"))};
    if (element.name != "image" || is_slide_show_) return;
    // A frame may hold one picture in several formats.
    body_.add_picture(frame_.first, frame_.second);
    frame_ = {};
  }

  /// <text:s text:c="4"/> stands for four spaces. A listing's indentation is stored that way.
  void add_spaces(std::string_view count) {
    constexpr std::uint64_t kDeepestIndentation = 80;
    const auto spaces = whole_number_in<std::uint64_t>(count, 1);
    current().add(std::string(clamped_size(std::min(spaces, kDeepestIndentation)), ' '));
  }

  TextBuilder& current() { return note_depth_ > 0 ? notes_ : body_; }

  std::map<std::string, Visibility, std::less<>> styles_;
  Visibility* style_ = nullptr;  ///< The one being defined.
  std::map<std::string, ParagraphLayout, std::less<>> layouts_;
  ParagraphLayout* layout_ = nullptr;  ///< That of the style being defined.
  Visibility page_;
  std::vector<Visibility> visibility_ = std::vector<Visibility>(1);
  TextBuilder body_;
  TextBuilder notes_;
  std::pair<double, double> frame_;  ///< The width and height of the latest, in twips.
  bool is_slide_show_ = false;
  int note_depth_ = 0;
  int list_depth_ = 0;
  int paragraph_depth_ = 0;
};

}  // namespace

File read_odt(const Package& package) {
  const auto manifest = package.find("META-INF/manifest.xml");
  if (manifest != package.end() && contains(manifest->second, "encryption-data")) {
    throw Refusal::encrypted();
  }
  OdtReader reader;
  if (const auto styles = package.find("styles.xml"); styles != package.end())
    visit_xml(styles->second, reader);
  visit_xml(required_part(package, "content.xml"), reader);
  return std::move(reader).finish();
}

File read_flat_odt(std::string_view bytes) {
  OdtReader reader;
  visit_xml(bytes, reader);
  return std::move(reader).finish();
}

}  // namespace kindred::extraction
