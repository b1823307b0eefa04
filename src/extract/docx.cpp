// Word documents: the body, then footnotes and endnotes, with tracked changes accepted.
//
// Text that a reader cannot see is left out and flagged. Left in, a few hidden letters between
// the words would hide a copied passage.
#include <algorithm>
#include <optional>

#include "extract/formats.h"
#include "extract/markup.h"
#include "extract/text_builder.h"
#include "support/utf8.h"

namespace kindred {
namespace {

struct Look {
  std::optional<bool> vanishes;
  std::optional<bool> white;
  std::optional<bool> tiny;
  bool shaded = false;

  void read(const Element& property) {
    const std::string_view value = property.attribute("val");
    if (property.name == "vanish") {
      vanishes = !is_listed("0 false off", value);
    } else if (property.name == "color") {
      white = is_near_white(value);
    } else if (property.name == "sz") {
      tiny = is_listed("0 1 2 3 4", value);  // In half points.
    } else if (property.name == "shd") {
      const std::string_view fill = property.attribute("fill");
      shaded = shaded || (!fill.empty() && fill != "auto" && !is_near_white(fill));
    } else if (property.name == "highlight") {
      shaded = shaded || !is_listed("none white", value);
    }
  }

  void overlay(const Look& other) {
    if (other.vanishes) vanishes = other.vanishes;
    if (other.white) white = other.white;
    if (other.tiny) tiny = other.tiny;
    shaded = shaded || other.shaded;
  }

  static bool is_near_white(std::string_view color) {
    const std::string hex = to_lower(color);
    return hex == "white" || (hex.size() == 6 && hex[0] == 'f' && hex[2] == 'f' && hex[4] == 'f');
  }
};

class StyleReader : public MarkupVisitor {
 public:
  std::map<std::string, Look, std::less<>> styles;

  bool open(const Element& element) override {
    if (element.name == "style") {
      current_ = &styles[std::string(element.attribute("styleId"))];
    } else if (current_ != nullptr) {
      current_->read(element);
    }
    return true;
  }

 private:
  Look* current_ = nullptr;
};

class BodyReader : public MarkupVisitor {
 public:
  explicit BodyReader(const StyleReader& styles) : styles_(styles) {}

  TextBuilder visible;
  std::string hidden;

  bool open(const Element& element) override {
    const std::string_view name = element.name;
    // A text box is stored twice: as a Choice, and again as its Fallback.
    if (is_listed("del moveFrom Fallback rPrChange pPrChange tabs rt", name)) return false;
    if (name == "rPr" && in_paragraph_properties_) return false;
    if (is_scope(name)) {
      looks_.push_back(looks_.back());
      // A shape's fill is not known here, so white text in it gets the benefit of the doubt.
      if (name == "txbxContent") looks_.back() = {.shaded = true};
      if (name == "p") visible.end_paragraph();
    } else if (name == "pPr") {
      in_paragraph_properties_ = true;
    } else if (is_listed("pStyle rStyle tblStyle", name)) {
      const auto style = styles_.styles.find(element.attribute("val"));
      if (style != styles_.styles.end()) apply_style(style->second, name == "tblStyle");
    } else if (name == "background") {
      looks_[0].shaded = looks_.back().shaded = !Look::is_near_white(element.attribute("color"));
    } else {
      looks_.back().read(element);
      add_special_character(name);
    }
    return true;
  }

  void close(std::string_view name) override {
    if (is_scope(name)) looks_.pop_back();
    if (name == "p") visible.end_paragraph();
    if (name == "pPr") in_paragraph_properties_ = false;
    if (name == "t") in_text_ = false;
  }

  void text(std::string_view text) override {
    if (!in_text_) return;
    const Look& look = looks_.back();
    const bool vanishes = look.vanishes == true || look.tiny == true;
    if (trim(text).empty() || (!vanishes && (look.white != true || look.shaded))) {
      visible.add(text);
      return;
    }
    hidden.append(text);
    if (!vanishes) visible.space();  // White letters look like a space.
  }

 private:
  static bool is_scope(std::string_view name) { return is_listed("p r tbl tc txbxContent", name); }

  /// A table style's colours apply only to some of its rows.
  void apply_style(const Look& style, bool of_table) {
    looks_.back().overlay(of_table ? Look{.shaded = style.shaded} : style);
  }

  void add_special_character(std::string_view name) {
    if (name == "t") in_text_ = true;
    if (name == "tab" || name == "ptab") visible.add("\t");
    if (name == "br" || name == "cr") visible.end_line();
    if (name == "noBreakHyphen") visible.add("-");
  }

  const StyleReader& styles_;
  std::vector<Look> looks_ = std::vector<Look>(1);
  bool in_paragraph_properties_ = false;
  bool in_text_ = false;
};

Flag hidden_text_flag(std::string_view hidden) {
  constexpr std::size_t kExcerptBytes = 80;
  std::size_t end = std::min(hidden.size(), kExcerptBytes);
  while (is_continuation_byte(peek(hidden, end))) ++end;
  return {"hidden-text", counted(count_code_points(hidden), "character") +
                             " of hidden, white or tiny text, not compared: \"" +
                             std::string(hidden.substr(0, end)) +
                             (end < hidden.size() ? "...\"" : "\"")};
}

}  // namespace

File read_docx(const Package& package) {
  StyleReader styles;
  if (package.contains("word/styles.xml"))
    visit_xml(required_part(package, "word/styles.xml"), styles);
  BodyReader body(styles);
  // Word Online calls the body document2.xml.
  const char* main =
      package.contains("word/document2.xml") ? "word/document2.xml" : "word/document.xml";
  visit_xml(required_part(package, main), body);
  for (const char* notes : {"word/footnotes.xml", "word/endnotes.xml"}) {
    if (package.contains(notes)) visit_xml(required_part(package, notes), body);
  }
  File file{.text = std::move(body.visible).finish()};
  if (!body.hidden.empty()) file.flags.push_back(hidden_text_flag(body.hidden));
  return file;
}

}  // namespace kindred
