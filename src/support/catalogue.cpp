// src/report/web/catalogue.js does the same for the pages, in every language.
#include "support/catalogue.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <unordered_map>

#include "support/strings.h"

namespace kindred {
namespace {

/// Each entry's text as it stands in the file, with its line breaks.
const std::unordered_map<std::string_view, std::string_view>& entries() {
  static const auto all = [] {
    std::unordered_map<std::string_view, std::string_view> found;
    std::string_view* last = nullptr;
    for (const std::string_view line : split(english_catalogue(), '\n')) {
      if (line.starts_with(' ')) {
        if (last != nullptr) *last = {last->data(), line.data() + line.size()};
      } else if (const std::size_t sign = line.find(" =");
                 !line.starts_with('#') && sign != std::string_view::npos) {
        last = &(found[line.substr(0, sign)] = line.substr(sign + 2));
      }
    }
    return found;
  }();
  return all;
}

/// Takes the first part in braces, and all before it, off `text`. Returns what is inside.
std::string_view take_braces(std::string_view& text) {
  const std::size_t start = text.find('{');
  std::size_t end = start;
  for (int depth = 1; depth > 0 && ++end < text.size();)
    depth += text[end] == '{' ? 1 : text[end] == '}' ? -1 : 0;
  const std::string_view inside = text.substr(start + 1, end - start - 1);
  text.remove_prefix(std::min(end + 1, text.size()));
  return inside;
}

std::string_view take_field(std::string_view& text) {
  const std::string_view field = text.substr(0, text.find(','));
  text.remove_prefix(std::min(field.size() + 1, text.size()));
  return trim(field);
}

/// The first branch that has one of these keys, or "other".
std::string_view branch_for(std::string_view branches, std::string_view exact,
                            std::string_view category) {
  while (contains(branches, '{')) {
    const std::string_view key = trim(branches.substr(0, branches.find('{')));
    const std::string_view branch = take_braces(branches);
    if (key == exact || key == category || key == "other") return branch;
  }
  return "";
}

std::string whole(double number) { return std::to_string(std::llround(number)); }

class Renderer {
 public:
  explicit Renderer(const Wording& wording) : wording_(wording) {}

  /// `count` is what a "#" stands for.
  [[nodiscard]] std::string render(std::string_view text, std::string_view count = "#") const {
    std::string said;
    while (!text.empty()) {
      if (text[0] == '{') {
        said += placeholder(take_braces(text), count);
      } else if (text[0] == '\n') {
        said += ' ';
        text.remove_prefix(std::min(text.find_first_not_of("\n "), text.size()));
      } else {
        said += text[0] == '#' ? count : text.substr(0, 1);
        text.remove_prefix(1);
      }
    }
    return said;
  }

 private:
  template <class Value>
  [[nodiscard]] const Value* find(std::string_view name) const {
    const auto found = std::ranges::find(wording_.arguments, name, &Wording::Argument::name);
    return found != wording_.arguments.end() ? std::get_if<Value>(&found->value) : nullptr;
  }

  [[nodiscard]] std::string text_of(std::string_view name, bool is_list) const {
    if (const auto* text = find<std::string>(name)) return *text;
    if (const auto* number = find<double>(name)) return whole(*number);
    std::string text;
    if (const auto* parts = find<std::vector<Wording>>(name)) {
      for (const Wording& part : *parts) {
        if (is_list && &part != parts->data()) text += &part == &parts->back() ? " and " : ", ";
        text += in_english(part);
      }
    }
    return text;
  }

  [[nodiscard]] std::string placeholder(std::string_view inside, std::string_view count) const {
    const std::string_view name = take_field(inside);
    const std::string_view style = take_field(inside);
    if (name.starts_with("--")) return std::string(name);
    if (name.starts_with('@')) return in_english({std::string(name.substr(1)), wording_.arguments});
    std::string text = text_of(name, style == "list");
    const double number = find<double>(name) != nullptr ? *find<double>(name) : 0;
    if (style == "select")
      return render(branch_for(inside, text.empty() ? "none" : text, "other"), count);
    if (style == "plural")
      return render(branch_for(inside, '=' + whole(number), number == 1 ? "one" : "other"), text);
    if (style == "percent") return whole(100 * number) + '%';
    if (style == "size") return text + " bytes";
    if (style == "capital" && is_lower(peek(text, 0)))
      text[0] = static_cast<char>(text[0] - 'a' + 'A');
    const std::string noun = "count." + std::string(style);
    return is_in_catalogue(noun) ? in_english(noun, {{"n", number}}) : text;
  }

  const Wording& wording_;
};

std::string kind_in(const Wording& wording) { return std::string(split(wording.code, '.').at(1)); }

}  // namespace

Wording worded(std::string code, std::initializer_list<Named> arguments) {
  return {std::move(code), {arguments.begin(), arguments.end()}};
}

Wording verbatim(std::string_view text) { return worded("verbatim", {{"text", text}}); }

Wording about(std::string_view subject, Wording what) {
  return worded("about", {{"names", subject}, {"more", 0}, {"what", std::move(what)}});
}

Wording wording_or(const Wording& wording, std::string_view message) {
  return wording.code.empty() ? verbatim(message) : wording;
}

bool is_in_catalogue(std::string_view code) { return entries().contains(code); }

std::string in_english(const Wording& wording) {
  const auto entry = entries().find(wording.code);
  return entry != entries().end() ? Renderer(wording).render(trim(entry->second)) : wording.code;
}

std::string in_english(std::string code, std::initializer_list<Named> arguments) {
  return in_english(worded(std::move(code), arguments));
}

Flag flag_of(Wording wording) {
  return {kind_in(wording), in_english(wording), std::move(wording)};
}

Warning warning_of(Wording wording, Warning subjects) {
  subjects.kind = kind_in(wording);
  subjects.message = in_english(wording);
  subjects.wording = std::move(wording);
  return subjects;
}

Wording wording_of(const std::exception& error) {
  const auto* said = dynamic_cast<const Worded*>(&error);
  return said != nullptr ? said->wording : verbatim(error.what());
}

}  // namespace kindred
