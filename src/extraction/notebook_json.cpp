#include <algorithm>

#include "extraction/formats.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

/// The position after the string that starts at `at`.
std::size_t json_string_end(std::string_view source, std::size_t at) {
  for (++at; at < source.size() && source[at] != '"'; ++at) at += source[at] == '\\' ? 1 : 0;
  return std::min(at + 1, source.size());
}

/// The position after the list or object that starts at `at`.
std::size_t json_group_end(std::string_view source, std::size_t at) {
  for (std::size_t depth = 0; at < source.size();) {
    const char c = source[at];
    at = c == '"' ? json_string_end(source, at) : at + 1;
    if (c == '[' || c == '{') ++depth;
    if ((c == ']' || c == '}') && --depth == 0) break;
  }
  return at;
}

/// Whether the text starts with the escape of a UTF-16 surrogate whose second digit is in `digits`.
bool starts_with_surrogate(std::string_view text, std::string_view digits) {
  return text.size() >= 6 && text.starts_with("\\u") && to_lower(text[2]) == 'd' &&
         contains(digits, to_lower(text[3]));
}

/// Copies a string, with the lone surrogates and raw control characters that JSON forbids replaced.
void append_json_string(std::string& kept, std::string_view text) {
  while (!text.empty()) {
    std::size_t size = text[0] == '\\' ? 2 : 1;
    if (starts_with_surrogate(text, "89ab") && starts_with_surrogate(text.substr(6), "cdef")) {
      kept += text.substr(0, size = 12);
    } else if (starts_with_surrogate(text, "89abcdef")) {
      kept += "\\ufffd";
      size = 6;
    } else if (static_cast<unsigned char>(text[0]) < ' ') {
      kept += "\\u00" + hex_byte(text[0]);
    } else {
      kept += text.substr(0, size);
    }
    text.remove_prefix(std::min(size, text.size()));
  }
}

}  // namespace

std::string without_outputs(std::string_view source) {
  // Each list or object takes dozens of bytes once it is parsed. A cell has about three.
  constexpr std::size_t kMostGroups = 1'000'000;
  std::string kept;
  std::string_view last_string;
  std::size_t groups = 0;
  for (std::size_t at = 0; at < source.size();) {
    const char c = source[at];
    const std::size_t start = at;
    const bool opens = c == '[' || c == '{';
    if (c == '"') {
      at = json_string_end(source, at);
      last_string = source.substr(start, at - start);
      append_json_string(kept, last_string);
    } else if (opens && kept.ends_with("\":") &&
               is_listed(R"("outputs" "attachments" "widgets")", last_string)) {
      at = json_group_end(source, at);
      kept += "null";
    } else if (c == 'N' || c == 'I') {  // NaN or Infinity.
      while (is_letter(peek(source, at))) ++at;
      kept += '0';
    } else {
      if (opens && ++groups > kMostGroups)
        throw Refusal(Cause::too_large, worded("skipped.many-cells"));
      if (!is_space(c)) kept += c;
      ++at;
    }
  }
  return kept;
}

}  // namespace kindred::extraction
