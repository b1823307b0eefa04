#include "tokenize/code/comments.h"

#include "support/strings.h"

namespace kindred::tokenize {
namespace {

bool stands_apart(std::string_view text, std::size_t at) {
  const std::size_t last = text.substr(0, at).find_last_not_of(' ');
  if (last == std::string_view::npos || at - last > 2) return true;
  // In `for (i = 0; ; ++i)`, the second semicolon opens no comment.
  return contains("\t;{},", text[last]) && text[last] != text[at];
}

/// A lone letter is more often a variable than a word. Three bytes beyond ASCII may be a whole word
/// of a script without spaces, so a few of those are enough.
bool starts_with_two_words(std::string_view text) {
  constexpr std::size_t kUnspacedWords = 6;
  const auto is_wide = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
  std::size_t at = 0;
  for (int word = 0; word < 2; ++word) {
    while (peek(text, at) == ' ') ++at;
    const std::size_t begin = at;
    while (is_letter(peek(text, at)) || is_wide(peek(text, at))) ++at;
    if (at - begin < 2) return false;
    if (at - begin >= kUnspacedWords && is_wide(text[begin])) break;
  }
  return true;
}

}  // namespace

const CommentRule* comment_opening(const Language& language, std::string_view text, std::size_t at,
                                   bool starts_line) {
  for (const CommentRule& rule : language.comments) {
    if (text[at] != rule.open[0] || !text.substr(at).starts_with(rule.open)) continue;
    const char before = at > 0 ? text[at - 1] : '\n';
    const char after = at + rule.open.size() < text.size() ? text[at + rule.open.size()] : '\n';
    const bool is_misplaced =
        (rule.starts_line && !starts_line) || (rule.after_space && !is_space(before)) ||
        (rule.before_space && !is_space(after)) || (rule.first_column && before != '\n') ||
        (rule.stands_apart && !starts_line && !stands_apart(text, at)) ||
        (rule.before_words && !starts_with_two_words(text.substr(at + rule.open.size())));
    if (!is_misplaced && !contains(rule.not_after, before) && !contains(rule.not_before, after))
      return &rule;
  }
  return nullptr;
}

std::size_t comment_end(const Language& language, const CommentRule& rule, std::string_view text,
                        std::size_t at) {
  if (rule.close.empty()) {
    if (!language.within_markup) return line_end(text, at);
    while (at < text.size() && text[at] != '\n' && !text.substr(at).starts_with("?>")) ++at;
    return at;
  }
  at += rule.open.size();
  if (!rule.nests) {
    const std::size_t found = text.find(rule.close, at);
    if (found == std::string_view::npos || (rule.closes_after_space && !is_space(text[found - 1])))
      return std::string_view::npos;
    return found + rule.close.size();
  }
  for (int depth = 1; at < text.size();) {
    if (text.substr(at).starts_with(rule.close)) {
      at += rule.close.size();
      if (--depth == 0) return at;
    } else if (text.substr(at).starts_with(rule.open)) {
      at += rule.open.size();
      ++depth;
    } else {
      ++at;
    }
  }
  return std::string_view::npos;
}

}  // namespace kindred::tokenize
