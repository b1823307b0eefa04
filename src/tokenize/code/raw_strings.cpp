#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/code/characters.h"
#include "tokenize/code/string_literals.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

template <class Predicate>
std::string tag_at(std::string_view text, std::size_t from, Predicate belongs) {
  std::string tag;
  while (tag.size() < kLongestTag && belongs(peek(text, from + tag.size()))) {
    tag += text[from + tag.size()];
  }
  return tag;
}

char closing_bracket(char open) {
  constexpr std::string_view kOpening = "([{<";
  const std::size_t which = kOpening.find(open);
  return which == std::string_view::npos ? '\0' : std::string_view(")]}>")[which];
}

/// Matches an opening that consists of `prefix`, a tag and `suffix`, as C++'s R"tag( does. The
/// string then closes with `before`, the same tag and `after`.
template <class Predicate>
std::optional<RawOpening> tagged(std::string_view text, std::string_view prefix, Predicate belongs,
                                 char suffix, const char* before, const char* after) {
  if (!text.starts_with(prefix)) return std::nullopt;
  const std::string tag = tag_at(text, prefix.size(), belongs);
  const std::size_t end = prefix.size() + tag.size();
  if (peek(text, end) != suffix) return std::nullopt;
  return RawOpening{end + 1, before + tag + after};
}

std::optional<RawOpening> r_opening(std::string_view text) {
  const char quote = peek(text, 1);
  if (to_lower(text[0]) != 'r' || (quote != '"' && quote != '\'')) return std::nullopt;
  const std::string dashes = tag_at(text, 2, [](char c) { return c == '-'; });
  const char close = closing_bracket(peek(text, 2 + dashes.size()));
  if (close == '\0') return std::nullopt;
  return RawOpening{3 + dashes.size(), close + dashes + quote};
}

/// Where the text that the delimiter at `at` opens ends, or npos. Brackets nest.
std::size_t delimited_end(std::string_view text, std::size_t at) {
  const char open = peek(text, at);
  const char close = closing_bracket(open) != '\0' ? closing_bracket(open) : open;
  for (int depth = 1; ++at < text.size();) {
    if (text[at] == '\\') {
      ++at;
    } else if (text[at] == close) {
      if (--depth == 0) return at + 1;
    } else if (text[at] == open) {
      ++depth;
    }
  }
  return std::string_view::npos;
}

std::optional<RawOpening> percent_opening(std::string_view text) {
  if (text[0] != '%' || !contains("wWiIqQrsx", peek(text, 1)) ||
      !contains("([{</|!", peek(text, 2)))
    return std::nullopt;
  return RawOpening{.size = 2, .delimited_parts = 1};
}

std::optional<RawOpening> perl_opening(std::string_view text) {
  const std::string word = tag_at(text, 0, is_name_character);
  if (!contains("([{</|!#", peek(text, word.size()))) return std::nullopt;
  if (is_listed("q qq qw qr qx m", word))
    return RawOpening{.size = word.size(), .delimited_parts = 1};
  if (is_listed("s tr y", word)) return RawOpening{.size = word.size(), .delimited_parts = 2};
  return std::nullopt;
}

}  // namespace

std::string_view raw_string_openers(RawStrings style) {
  switch (style) {
    case RawStrings::cpp:
      return "R";
    case RawStrings::rust:
      return "rb";
    case RawStrings::swift:
      return "#";
    case RawStrings::r:
      return "rR";
    case RawStrings::ocaml:
      return "{";
    case RawStrings::dollar:
      return "$";
    case RawStrings::percent:
      return "%";
    case RawStrings::perl:
      return "qmsty";
    case RawStrings::none:
      break;
  }
  return "";
}

std::optional<RawOpening> raw_string_opening(RawStrings style, std::string_view text) {
  const auto is_hash = [](char c) { return c == '#'; };
  const auto is_cpp_tag = [](char c) { return c > ' ' && !contains("()\\", c); };
  switch (style) {
    case RawStrings::cpp:
      return tagged(text, "R\"", is_cpp_tag, '(', ")", "\"");
    case RawStrings::rust:
      return tagged(text, text[0] == 'b' ? "br" : "r", is_hash, '"', "\"", "");
    case RawStrings::swift:
      return tagged(text, "#", is_hash, '"', "\"#", "");
    case RawStrings::r:
      return r_opening(text);
    case RawStrings::ocaml:
      return tagged(text, "{", is_lower, '|', "|", "}");
    case RawStrings::dollar:
      if (const auto tag = tagged(text, "$", is_name_character, '$', "", ""))
        return RawOpening{tag->size};
      break;
    case RawStrings::perl:
      return perl_opening(text);
    case RawStrings::percent:
      return percent_opening(text);
    case RawStrings::none:
      break;
  }
  return std::nullopt;
}

std::size_t raw_string_size(const RawOpening& opening, std::string_view text) {
  constexpr std::size_t kNone = std::string_view::npos;
  if (opening.delimited_parts == 0) {
    const std::size_t found = text.find(opening.close, opening.size);
    return found == kNone ? kNone : found + opening.close.size();
  }
  std::size_t end = delimited_end(text, opening.size);
  if (end != kNone && opening.delimited_parts == 2) {
    // In s{a}{b} the second part has an opening of its own, while in s/a/b/ the middle slash both
    // closes and opens.
    const bool opens_anew =
        closing_bracket(peek(text, end)) != '\0' && text[end - 1] != text[opening.size];
    end = delimited_end(text, opens_anew ? end : end - 1);
  }
  return end == kNone ? kNone : end + tag_at(text, end, is_lower).size();
}

std::optional<RawOpening> heredoc_opening(std::string_view op, std::string_view text) {
  if (op.empty() || !text.starts_with(op)) return std::nullopt;
  std::size_t at = op.size();
  if (contains("-~", peek(text, at))) ++at;
  const bool spaced = peek(text, at) == ' ';
  if (spaced) ++at;
  if (contains("'\"", peek(text, at))) ++at;
  const std::string tag = tag_at(text, at, is_name_character);
  // "list << item" is an append.
  if (tag.empty() || is_digit(tag[0]) || (spaced && !is_upper(tag[0]))) return std::nullopt;
  return RawOpening{at + tag.size(), tag};
}

std::size_t heredoc_end(std::string_view text, std::size_t from, std::string_view tag) {
  for (std::size_t at = line_end(text, from); at < text.size(); at = line_end(text, at)) {
    ++at;
    while (peek(text, at) == ' ' || peek(text, at) == '\t') ++at;
    if (text.substr(at).starts_with(tag) && !is_name_character(peek(text, at + tag.size()))) {
      return at + tag.size();
    }
  }
  return std::string_view::npos;
}

std::size_t regex_literal_size(std::string_view text) {
  text = text.substr(0, kLongestRegex);
  bool in_class = false;
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (text[at] == '\\') {
      ++at;
    } else if (text[at] == '[' || text[at] == ']') {
      in_class = text[at] == '[';
    } else if (text[at] == '/' && !in_class) {
      const std::string flags = tag_at(text, at + 1, is_lower);
      // Only a regular expression with the flag x may span lines.
      return contains(text.substr(0, at), '\n') && !contains(flags, 'x') ? 0
                                                                         : at + 1 + flags.size();
    }
  }
  return 0;
}

std::size_t character_literal_size(std::string_view text) {
  if (text.size() < 3 || text[1] == '\n') return 0;
  if (text[1] == '\\') {
    const std::size_t close = text.substr(0, kLongestEscape).find('\'', 3);
    return close == std::string_view::npos ? 0 : close + 1;
  }
  std::size_t at = 1;
  next_code_point(text, at);
  return peek(text, at) == '\'' ? at + 1 : 0;
}

}  // namespace kindred::tokenize
