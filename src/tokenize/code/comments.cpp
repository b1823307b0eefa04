#include "tokenize/code/comments.h"

#include <utility>

#include "support/strings.h"

namespace kindred::tokenize {

const CommentRule* comment_opening(const Language& language, std::string_view text, std::size_t at,
                                   bool starts_line) {
  for (const CommentRule& rule : language.comments) {
    if (text[at] != rule.open[0] || !text.substr(at).starts_with(rule.open)) continue;
    const char before = at > 0 ? text[at - 1] : '\n';
    const char after = at + rule.open.size() < text.size() ? text[at + rule.open.size()] : '\n';
    const bool is_misplaced =
        (rule.starts_line && !starts_line) || (rule.after_space && !is_space(before)) ||
        (rule.before_space && !is_space(after)) || (rule.first_column && before != '\n');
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
    return found == std::string_view::npos ? found : found + rule.close.size();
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

void add_comment_words(std::string_view comment, Hashes& words) {
  std::uint32_t word = 0;
  for (const char c : comment) {
    if (is_alphanumeric(c) || static_cast<unsigned char>(c) >= 0x80) {
      word = (word + static_cast<unsigned char>(to_lower(c))) * 0x9E3779B1U;
    } else if (word != 0) {
      words.push_back(std::exchange(word, 0));
    }
  }
  if (word != 0) words.push_back(word);
}

}  // namespace kindred::tokenize
