#include "extraction/page_styles.h"

#include <algorithm>
#include <utility>

#include "extraction/losses.h"
#include "support/decimal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

/// Takes the number off the front. Empty if there is none.
std::optional<double> take_css_number(std::string_view& value) {
  return take_decimal(value, Exponent::forbidden);
}

bool is_css_white(std::string_view color) {
  constexpr double kPalest = 0xF0;
  if (!color.starts_with("rgb")) return is_near_white(color);
  for (int channel = 0; channel < 3; ++channel) {
    color.remove_prefix(std::min(color.find_first_of("0123456789"), color.size()));
    if (take_css_number(color).value_or(0) < kPalest) return false;
  }
  return true;
}

/// Whether a CSS font size is too small to read: about two points or less.
bool is_tiny_font(std::string_view size) {
  const std::optional<double> number = take_css_number(size);
  const double most = size == "%"                ? 15
                      : is_listed("px pt", size) ? 2
                      : size.ends_with("em")     ? 0.15
                                                 : 0;
  return number && *number <= most;
}

bool is_css_name(std::string_view name) {
  return std::ranges::all_of(name, [](char c) { return is_alphanumeric(c) || contains("-_", c); });
}

}  // namespace

void Visibility::declare(std::string_view declarations) {
  const std::string lowered = to_lower(declarations);
  for (const std::string_view declaration : split(lowered, ';')) {
    const std::size_t colon = declaration.find(':');
    if (colon == std::string_view::npos) continue;
    const std::string_view name = trim(declaration.substr(0, colon));
    std::string_view value = declaration.substr(colon + 1);
    value = trim(value.substr(0, value.find('!')));
    if (name == "display") removed = value == "none";
    if (name == "visibility") invisible = value != "visible";
    if (name == "opacity") invisible = take_css_number(value) == 0.0;
    if (name == "font-size") tiny = is_tiny_font(value);
    if (name == "color" && value != "inherit")
      white = is_css_white(value) || value == "transparent";
    if (is_listed("background background-color background-image text-shadow", name))
      shaded =
          shaded || !(is_css_white(value) || is_listed("none transparent inherit initial", value));
  }
}

void Visibility::overlay(const Visibility& other) {
  if (other.removed) removed = other.removed;
  if (other.invisible) invisible = other.invisible;
  if (other.tiny) tiny = other.tiny;
  if (other.white) white = other.white;
  shaded = shaded || other.shaded;
}

PageStyles::PageStyles(std::string_view html) {
  const std::string page = to_lower(html);
  has_unknown_backgrounds_ = contains(page, "stylesheet");
  for (std::size_t at = 0; (at = page.find("<style", at)) != std::string::npos;) {
    const std::size_t start = page.find('>', at);
    const std::size_t end = page.find("</style", start);
    if (end == std::string::npos) break;
    if (!contains(std::string_view(page).substr(at, start - at), "print"))
      read_sheet(std::string_view(page).substr(start + 1, end - start - 1));
    at = end;
  }
}

void PageStyles::read_sheet(std::string_view sheet) {
  std::string piece;
  std::string selectors;
  int depth = 0;
  for (std::size_t at = 0; at < sheet.size(); ++at) {
    const char c = sheet[at];
    if (sheet.substr(at).starts_with("/*")) {
      at = std::min(sheet.find("*/", at + 2), sheet.size()) + 1;
    } else if (c == '{') {
      ++depth;
      selectors = std::exchange(piece, {});
    } else if (c == '}') {
      Visibility declared;
      declared.declare(std::exchange(piece, {}));
      for (const std::string_view selector : split(selectors, ','))
        add_rule(trim(selector), declared, depth > 1);
      selectors.clear();
      depth = std::max(depth - 1, 0);
    } else if (depth == 0 && (c == ';' || piece.ends_with("<!--"))) {
      piece = c == ';' ? "" : std::string(1, c);
    } else {
      piece += c;
    }
  }
}

void PageStyles::add_rule(std::string_view selector, const Visibility& declared,
                          bool is_conditional) {
  if (selector.empty()) return;
  const std::size_t mark = std::min(selector.find_first_of(".#"), selector.size() - 1);
  if (!is_conditional && is_css_name(selector.substr(0, mark)) &&
      is_css_name(selector.substr(mark + 1)) &&
      (contains(".#", selector[mark]) || is_css_name(selector))) {
    rules_[std::string(selector)].overlay(declared);
    return;
  }
  // It is not known which elements this rule applies to. So keep only what makes text visible, and
  // apply that to each name, class and id at the end of the selector.
  has_unknown_backgrounds_ = has_unknown_backgrounds_ || declared.shaded;
  Visibility shows = declared;
  for (auto* property : {&shows.removed, &shows.invisible, &shows.tiny, &shows.white}) {
    if (*property == true) property->reset();
  }
  selector.remove_prefix(selector.find_last_of(" >+~") + 1);
  for (std::size_t at = 0; at < selector.size();) {
    const std::size_t end = std::min(selector.find_first_of(".#:[", at + 1), selector.size());
    rules_[std::string(selector.substr(at, end - at))].overlay(shows);
    at = end;
  }
}

Visibility PageStyles::of(const Element& element, Visibility parent) const {
  Visibility own{.shaded = has_unknown_backgrounds_};
  for (const auto& [name, value] : element.attributes) {
    if (name == "hidden") own.removed = true;
    if (name == "color" && element.name == "font") own.white = is_near_white(value);
    if (name == "background" || (name == "bgcolor" && !is_near_white(value))) own.shaded = true;
  }
  if (!rules_.empty()) {
    const auto apply = [&](const std::string& selector) {
      if (const auto rule = rules_.find(selector); rule != rules_.end()) own.overlay(rule->second);
    };
    const std::string name(element.name);
    const std::string classes = to_lower(element.attribute("class"));
    apply(name);
    for (const std::string& prefix : {std::string("."), name + '.'}) {
      for (const std::string_view one : split(classes)) apply(prefix + std::string(one));
    }
    const std::string id = '#' + to_lower(element.attribute("id"));
    apply(id);
    apply(name + id);
  }
  own.declare(element.attribute("style"));
  // A page that starts out hidden is shown by its script.
  if (is_listed("html body", element.name)) own.removed = own.invisible = false;
  if (parent.removed == true) own.removed = true;
  parent.overlay(own);
  return parent;
}

}  // namespace kindred::extraction
