#include <span>
#include <vector>

#include "support/strings.h"
#include "tokenize/code/lexicon.h"
#include "tokenize/code/marks.h"

namespace kindred::tokenize {
namespace {

constexpr bool is_infix_word(std::uint32_t symbol) {
  return is_any<keyword("as"), keyword("extends"), keyword("implements"), keyword("in"),
                keyword("instanceof"), keyword("of")>(symbol);
}

bool may_end_statement(const LexedFile& file, std::uint32_t token) {
  const std::uint32_t symbol = file.symbol(token);
  if (kind_of(symbol) != TokenKind::punctuation)
    return !is_infix_word(symbol) || file.symbol(token - 1) == kDot;
  // The ">" of a comparison follows a space. That of a tag or of `Set<T>` does not.
  if (is_any<kGreater, punctuation(">>")>(symbol)) {
    return file.code.starts_line(token) || file.symbol(token - 1) == punctuation("/") ||
           file.code.spans[token - 1].end == file.code.spans[token].begin;
  }
  return nesting_step(symbol) < 0 ||
         is_any<kEnd, kOpenBrace, kIncrement, kDecrement, punctuation("!")>(symbol);
}

bool may_start_statement(const LexedFile& file, std::uint32_t token) {
  const std::uint32_t symbol = file.symbol(token);
  if (kind_of(symbol) != TokenKind::punctuation)
    return !is_infix_word(symbol) || file.symbol(token + 1) == kColon;
  return is_any<kEnd, kCloseBrace, kIncrement, kDecrement, punctuation("!"), punctuation("@"),
                punctuation("#")>(symbol);
}

/// Reads the key in `{"a": 1}` as that in `{a: 1}`.
void unquote(const LexedFile& file, std::uint32_t key) {
  const std::string_view text = file.text_of(key);
  if (text.size() < 3 || !contains("\"'", text[0])) return;
  // The spelling of a string is that of the same word, inverted.
  const std::uint32_t spelling = file.code.spellings[key] = ~file.code.spellings[key];
  if (is_digit(text[1])) return;
  file.code.symbols[key] =
      Lexicon::of(file.language).find(text.substr(1, text.size() - 2), spelling).symbol;
}

/// Reads what may be the key of an object, or a member of a type, by the colon after it. Members
/// may be separated by commas, semicolons or line ends.
void read_key(const LexedFile& file, std::uint32_t colon) {
  const std::uint32_t key = colon - (file.symbol(colon - 1) == punctuation("?") ? 2 : 1);
  const std::uint32_t before = file.symbol(key - 1);
  if (before == kComma && kind_of(file.symbol(key)) != TokenKind::punctuation) {
    file.code.spacings[key - 1] |= CodeTokens::kOptional;
    file.code.spacings[key] |= CodeTokens::kStartsStatement;
  }
  if (file.symbol(key) == kLiteral &&
      (is_any<kOpenBrace, kEnd>(before) || file.code.has(key, CodeTokens::kStartsStatement)))
    unquote(file, key);
}

}  // namespace

[[gnu::flatten]] void read_javascript(const LexedFile& file) {
  const HashSpan symbols = file.code.symbols;
  const std::span<std::uint32_t> spacings = file.code.spacings;
  std::vector<std::uint32_t> open;
  for (std::uint32_t at = file.first; at < symbols.size(); ++at) {
    if ((spacings[at] & CodeTokens::kStartsStatement) != 0 &&
        !is_any<0, kEnd>(file.symbol(at - 1)) &&
        !(may_end_statement(file, at - 1) && may_start_statement(file, at)))
      spacings[at] &= ~CodeTokens::kStartsStatement;
    if (kind_of(symbols[at]) != TokenKind::punctuation) continue;
    switch (symbols[at]) {
      case kOpenParen:
      case kOpenSquare:
      case kOpenBrace:
        open.push_back(symbols[at]);
        break;
      case kCloseParen:
      case kCloseSquare:
      case kCloseBrace:
        if (!open.empty()) open.pop_back();
        break;
      case kColon:
        if (!open.empty() && open.back() == kOpenBrace) read_key(file, at);
        break;
      case punctuation("|"):
        // A union of types may have a bar before its first member.
        if (is_any<kAssign, kColon, kComma, kOpenParen, kOpenSquare, kLess, punctuation("=>"),
                   keyword("as"), keyword("extends")>(file.symbol(at - 1)))
          spacings[at] |= CodeTokens::kOptional;
        break;
      default:
        break;
    }
  }
}

}  // namespace kindred::tokenize
