// Decides whether an HTML file is a web page whose markup the student wrote, or an essay that a
// word processor or an online editor saved as HTML. The markup of an essay must not be compared as
// code, since everyone who used the same program has the same.
//
// A file is a page if it is a frame with no text, or is a template with tags such as {% block %}. A
// long text is no page if a program exported it, or if it is a report: one with listings and
// nothing to click. Any other file is a page if it has a script of some size. Without one, it must
// show no sign of an editor, and have either a layout (a form, navigation or a style sheet) or
// varied markup around little text.
#include <algorithm>
#include <set>

#include "extraction/formats.h"
#include "extraction/markup.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

/// A script with fewer bytes than this, white space aside, is a redirect or a visitor counter.
constexpr std::size_t kLeastScript = 80;
/// A file with fewer bytes of visible text than this is too short to be an essay.
constexpr std::size_t kLeastEssay = 1000;
/// An essay needs paragraphs, headings, emphasis and lists, and few other kinds of element.
constexpr std::size_t kLeastElementKinds = 6;

class PageSurvey : public MarkupVisitor {
 public:
  std::size_t script_bytes = 0;
  std::size_t elements = 0;
  std::size_t font_changes = 0;  ///< Editors wrap each change of font in a span or font element.
  std::set<std::string, std::less<>> kinds;
  bool has_frame = false;  ///< It has something that a script or a style sheet could take hold of.
  bool has_controls = false;
  bool has_layout = false;
  bool is_exported = false;

  bool open(const Element& element) override {
    const std::string_view name = element.name;
    in_script_ = name == "script" && !contains(element.attribute("type"), "json") &&
                 !contains(element.attribute("type"), "math");
    const std::string_view style = element.attribute("class");
    // Word gives its paragraphs classes such as MsoNormal, and Google Docs its body doc-content.
    // Text that was pasted from Google Docs into a form has only its id. Jupyter names its own
    // frame.
    is_exported |= (name == "meta" && to_lower(element.attribute("name")) == "generator") ||
                   style.starts_with("Mso") || contains(style, "doc-content") ||
                   contains(style, "jp-Notebook") ||
                   element.attribute("id") == "notebook-container" ||
                   element.attribute("id").starts_with("docs-internal-guid");
    has_controls |= is_listed("nav form input button select textarea canvas", name) ||
                    (name == "link" && element.attribute("rel") == "stylesheet");
    has_layout |=
        has_controls || name == "style" || (name == "script" && !element.attribute("src").empty());
    has_frame |= has_controls || is_listed("script link", name) || !element.attribute("id").empty();
    if (is_listed("html head body meta title br", name)) return true;
    ++elements;
    if (name == "span" || name == "font") ++font_changes;
    if (!is_listed("span font b i u em strong sub sup thead tbody tr td th li", name))
      kinds.emplace(name);
    return true;
  }

  void close(std::string_view /*name*/) override { in_script_ = false; }

  void text(std::string_view text) override {
    if (in_script_) script_bytes += text.size() - std::ranges::count_if(text, is_space);
  }

 private:
  bool in_script_ = false;
};

/// Whether a server fills the page in, as Django, Jinja, Handlebars, EJS and Thymeleaf do.
bool is_template(std::string_view html) {
  return (contains(html, "{% ") && contains(html, " %}")) || contains(html, " th:") ||
         (contains(html, "<%") && contains(html, "%>")) || contains(html, "{{#") ||
         contains(html, ">{{");
}

}  // namespace

bool is_authored_page(std::string_view html, std::string_view visible) {
  PageSurvey survey;
  visit_html(html, survey);
  if (trim(visible).empty()) return !survey.is_exported && survey.has_frame;
  const bool is_report =
      survey.kinds.contains("pre") && !survey.has_controls && visible.size() >= kLeastEssay;
  const bool is_exported =
      survey.is_exported || is_report || contains(html, "<!-- saved from url=");
  if (survey.script_bytes >= kLeastScript) return !is_exported || visible.size() < kLeastEssay;
  if (!is_exported && is_template(html)) return true;
  const bool is_mostly_text = 3 * visible.size() > 2 * html.size();
  // An online editor stores a fragment, which has no head even if it is wrapped in a body.
  const std::string lowered = to_lower(html);
  if (is_exported || is_mostly_text || 3 * survey.font_changes > survey.elements ||
      (!contains(lowered, "<head") && !contains(lowered, "<form") && !contains(lowered, "<nav"))) {
    return false;
  }
  return survey.has_layout ||
         (survey.kinds.size() >= kLeastElementKinds && visible.size() < kLeastEssay);
}

}  // namespace kindred::extraction
