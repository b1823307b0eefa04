#include <algorithm>
#include <string>

#include "support/strings.h"
#include "tokenize/sections/banner.h"
#include "tokenize/sections/sections.h"

namespace kindred::tokenize {
namespace {

/// Empty for a script that holds a template, which is more markup.
std::string_view language_in(std::string_view tag, std::string_view script_language) {
  if (tag.starts_with("<style")) return "css";
  const std::string words = plain_words(tag);
  if (has_any(words, " type text template | type text x | type text html ")) return "";
  if (!script_language.empty()) return script_language;
  if (has_any(words, " lang ts | lang tsx | typescript ")) return "typescript";
  return has_any(words, " type py | type text python ") ? "python" : "javascript";
}

}  // namespace

void add_page_sections(std::string_view text, const Section& page, std::string_view script_language,
                       std::vector<Section>& sections) {
  const std::string lowered = to_lower(text.substr(page.bytes.begin, page.bytes.size()));
  const std::string_view source = lowered;
  const auto find = [&](std::string_view piece, std::size_t from) {
    return std::min(source.find(piece, from), source.size());
  };
  std::size_t done = 0;
  const auto add_up_to = [&](std::size_t end, std::string_view language) {
    if (done < end)
      sections.push_back({byte_range(page.bytes.begin + done, page.bytes.begin + end), language});
    done = end;
  };
  for (std::size_t at = find("<", 0); at < source.size(); at = find("<", at + 1)) {
    if (source.substr(at).starts_with("<!--")) {
      at = find("-->", at);
      continue;
    }
    std::size_t name_end = at + 1;
    while (is_letter(peek(source, name_end)) || peek(source, name_end) == '-') ++name_end;
    const std::string_view name = source.substr(at + 1, name_end - at - 1);
    if (name != "script" && name != "style") continue;
    const std::size_t body = std::min(find(">", at) + 1, source.size());
    const std::string_view tag = source.substr(at, body - at);
    const std::string_view language = language_in(tag, script_language);
    at = body - 1;
    if (language.empty() || tag.ends_with("/>")) continue;
    at = find("</" + std::string(name), body);
    if (trim(source.substr(body, at - body)).empty()) continue;
    add_up_to(body, page.language);
    add_up_to(at, language);
  }
  add_up_to(source.size(), page.language);
}

}  // namespace kindred::tokenize
