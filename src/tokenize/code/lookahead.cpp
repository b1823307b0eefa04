#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/code/comments.h"
#include "tokenize/code/scanner.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {

/// Runs a search that may read the whole file, unless too many have failed already.
template <class Search>
std::size_t Lookahead::search_ahead(Search search) {
  if (failed_searches_ >= kMostFailedSearches) return std::string_view::npos;
  const std::size_t end = search();
  if (end == std::string_view::npos) ++failed_searches_;
  return end;
}

std::size_t Lookahead::end_of_comment(const CommentRule& rule, std::size_t at) {
  const auto search = [&] { return comment_end(*language_, rule, text_, at); };
  return rule.close.empty() ? search() : search_ahead(search);
}

std::size_t Lookahead::end_of_delimited_literal(std::size_t at) {
  const std::string_view rest = text_.substr(at);
  if (const auto raw = raw_string_opening(language_->raw_strings, rest)) {
    const std::size_t size = search_ahead([&] { return raw_string_size(*raw, rest); });
    return size == std::string_view::npos ? size : at + size;
  }
  if (const auto heredoc = heredoc_opening(language_->heredoc, rest))
    return search_ahead([&] { return heredoc_end(text_, at, heredoc->close); });
  const std::string_view prefix = language_->character_prefix;
  if (prefix.empty() || rest.size() <= prefix.size() || !rest.starts_with(prefix))
    return std::string_view::npos;
  std::size_t end = at + prefix.size();
  next_code_point(text_, end);
  while (is_letter(text_[end - 1]) && is_letter(peek(text_, end))) ++end;
  return end;
}

std::size_t Lookahead::end_of_import(std::size_t at) const {
  if (contains(".:", peek(text_, at))) return std::string_view::npos;
  for (; at < text_.size() && text_[at - 1] != ';'; ++at) {
    const char c = text_[at];
    if (c == '\n' && !contains(",\\", text_[at - 1])) break;
    if (c == '(' && !text_.substr(0, at).ends_with("import ")) return std::string_view::npos;
    if (c == '(' || c == '{') {
      // A list of names may span lines. The block of a namespace holds more than names.
      const std::size_t close = text_.find_first_of("(){};=", at + 1);
      if (peek(text_, close) == (c == '(' ? ')' : '}')) at = close;
    }
    if (is_space(text_[at - 1]) && comment_opening(*language_, text_, at, true) != nullptr) break;
  }
  while (is_space(text_[at - 1])) --at;
  return at;
}

StringPiece Lookahead::string_piece(const StringRule& rule, std::size_t body, bool is_nested) {
  StringPiece piece;
  if (rule.multiline)
    search_ahead([&] { return (piece = scan_long_string(rule, text_, body)).end; });
  // The quotes after a nested string may be those of the string around it.
  const bool is_open =
      piece.end == std::string_view::npos || (!is_nested && seems_left_open(rule, text_, piece));
  return is_open ? scan_string_in_line(rule, text_, body) : piece;
}

}  // namespace kindred::tokenize
