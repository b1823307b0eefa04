#include "tokenize/code/string_literals.h"

#include <algorithm>

#include "support/hash.h"
#include "support/strings.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

bool is_quote(char c) { return c == '"' || c == '\''; }

StringPiece scan_string(const StringRule& rule, std::string_view text, std::size_t body,
                        bool multiline) {
  const std::string_view embed = rule.interpolation;
  const char embed_start = embed.empty() ? '\n' : embed[0];
  const char escape = rule.escape == Escape::backtick ? '`' : '\\';
  StringPiece piece;
  const auto until = [&](std::size_t at, std::size_t delimiter) {
    piece.body = text.substr(body, at - body);
    piece.end = at + delimiter;
    return piece;
  };
  for (std::size_t at = body; at < text.size(); ++at) {
    const char c = text[at];
    if (c != '\n' && c != escape && c != rule.close[0] && c != embed_start) continue;
    if (c == '\n' && !multiline) return until(at, 0);
    if (!embed.empty() && text.substr(at).starts_with(embed)) {
      piece.opens_code = embed != "{" || peek(text, at + 1) != '{';
      if (piece.opens_code) return until(at, embed.size());
      ++at;
    } else if (c == escape &&
               (rule.escape == Escape::backslash || rule.escape == Escape::backtick)) {
      piece.escapes_quotes |= is_quote(peek(text, ++at));
    } else if (text.substr(at).starts_with(rule.close)) {
      if (rule.escape != Escape::doubling || peek(text, at + 1) != c)
        return until(at, rule.close.size());
      ++at;
    }
  }
  return multiline ? piece : until(text.size(), 0);
}

/// Guesses whether the text after a quote is the content of a string, rather than code.
bool seems_quoted(std::string_view after, std::string_view quote) {
  if (is_alphanumeric(peek(after, 0))) return true;
  const std::string_view line = after.substr(0, line_end(after, 0));
  if (quote.size() > 1 || std::ranges::count(line, quote[0]) % 2 == 0) return false;
  if (!contains(" .,;)", line[0])) return true;
  // Either a string such as ", " follows, or code that opens another long string.
  const std::size_t last = line.rfind(quote[0]);
  const std::string_view between = trim(line.substr(0, last));
  if (between.size() <= 1 && last + 1 < line.size()) return contains(");,", line[last + 1]);
  return !between.empty() && !contains(".+,(=:?&|", between.back()) &&
         trim(line.substr(last + 1)).find_first_not_of(");") == std::string_view::npos;
}

/// Past the bracket that ends an interpolation on the line where it starts, or npos.
std::size_t interpolation_end(std::string_view text, std::size_t at) {
  for (int depth = 1; at < text.size() && text[at] != '\n'; ++at) {
    depth +=
        static_cast<int>(contains("({", text[at])) - static_cast<int>(contains(")}", text[at]));
    if (depth == 0) return at + 1;
  }
  return std::string_view::npos;
}

}  // namespace

const StringRule* string_opening(const Language& language, std::string_view text) {
  const StringRule* longest = nullptr;
  for (const StringRule& rule : language.strings) {
    if (text[0] == rule.open[0] && text.starts_with(rule.open) &&
        (longest == nullptr || rule.open.size() > longest->open.size())) {
      longest = &rule;
    }
  }
  return longest;
}

StringPiece scan_string_in_line(const StringRule& rule, std::string_view text, std::size_t body) {
  return scan_string(rule, text, body, false);
}

StringPiece scan_long_string(const StringRule& rule, std::string_view text, std::size_t body) {
  return scan_string(rule, text, body, true);
}

bool seems_left_open(const StringRule& rule, std::string_view text, StringPiece piece) {
  if (!contains("\"'`", rule.close[0]) || !contains(piece.body, '\n')) return false;
  for (int passed = 0; piece.opens_code; ++passed) {
    const std::size_t body = interpolation_end(text, piece.end);
    if (body == std::string_view::npos || passed == kMostInterpolationsAhead) return false;
    piece = scan_long_string(rule, text, body);
  }
  return piece.end == std::string_view::npos || seems_quoted(text.substr(piece.end), rule.close);
}

std::uint32_t spelling_of(const StringPiece& piece) {
  // The hash is inverted, so that the string "n" differs from the name n.
  if (!piece.escapes_quotes) return ~hash32(piece.body);
  std::string plain;
  for (std::size_t at = 0; at < piece.body.size(); ++at) {
    if (piece.body[at] != '\\' || !is_quote(peek(piece.body, at + 1))) plain += piece.body[at];
  }
  return ~hash32(plain);
}

}  // namespace kindred::tokenize
