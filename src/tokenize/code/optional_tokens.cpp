#include <algorithm>

#include "tokenize/code/marks.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// How tightly an operator binds, from loosest to tightest, as far as all languages agree. A
/// boundary, such as a comma, binds nothing.
enum class Binding {
  boundary,
  logical_or,
  logical_and,
  comparison,
  sum,
  product,
  unknown,
  operand
};

Binding binding_of(std::uint32_t symbol) {
  switch (symbol) {
    case kAssign:
    case kAdd:
    case kSubtract:
    case kComma:
    case kEnd:
    case kColon:
    case kOpenParen:
    case kCloseParen:
    case kOpenSquare:
    case kCloseSquare:
    case kOpenBrace:
    case kCloseBrace:
    case kDedent:
    case keyword("return"):
    case keyword("then"):
    case keyword("do"):
    case keyword("assert"):
      return Binding::boundary;
    case punctuation("||"):
    case keyword("or"):
      return Binding::logical_or;
    case punctuation("&&"):
    case keyword("and"):
      return Binding::logical_and;
    case kLess:
    case kGreater:
    case punctuation("<="):
    case punctuation(">="):
    case punctuation("=="):
    case punctuation("!="):
    case punctuation("==="):
    case punctuation("!=="):
    case keyword("in"):
    case keyword("is"):
    case keyword("not"):
      return Binding::comparison;
    case kPlus:
    case kMinus:
      return Binding::sum;
    case kStar:
    case punctuation("/"):
    case punctuation("%"):
      return Binding::product;
    case kName:
    case kLiteral:
    case kDot:
    case kArrow:
    case punctuation("!"):
    case keyword("self"):
    case keyword("this"):
      return Binding::operand;
    default:
      return kind_of(symbol) == TokenKind::constant || kind_of(symbol) == TokenKind::builtin
                 ? Binding::operand
                 : Binding::unknown;
  }
}

/// Brackets are redundant if all that is inside them binds more tightly than what is around them.
void mark_if_redundant(const LexedFile& file, std::uint32_t open) {
  const std::uint32_t before = file.symbol(open - 1);
  if (before == kName || is_any<kCloseParen, kCloseSquare>(before) ||
      file.code.has(open, CodeTokens::kStartsStatement))
    return;
  const bool is_condition = is_any<kIf, kElif, kWhile, keyword("elsif"), keyword("elseif"),
                                   keyword("until"), keyword("unless")>(before);
  if (is_condition && !file.language.bare_conditions) return;
  const Binding left = is_condition ? Binding::boundary : binding_of(before);
  if (left >= Binding::unknown) return;
  Binding inside = Binding::operand;
  std::uint32_t close = open + 1;
  for (int depth = 0; depth > 0 || file.symbol(close) != kCloseParen; ++close) {
    const std::uint32_t symbol = file.symbol(close);
    if (symbol == 0 || close - open > kLongestHeader) return;
    if (depth == 0 && nesting_step(symbol) == 0) {
      inside = std::min(inside, binding_of(symbol));
      if (inside <= left || binding_of(symbol) == Binding::unknown) return;
    }
    depth += nesting_step(symbol);
  }
  const bool ends_statement =
      close + 1 == file.end() || file.code.has(close + 1, CodeTokens::kStartsStatement);
  const std::uint32_t after = file.symbol(close + 1);
  const Binding right = ends_statement ? Binding::boundary : binding_of(after);
  if (close == open + 1 || right >= Binding::unknown || right > inside ||
      (!ends_statement && bracket_step(after) > 0))
    return;
  for (const std::uint32_t bracket : {open, close})
    file.code.spacings[bracket] |= CodeTokens::kOptional;
}

/// Marks the hint from `begin` up to the next "=", "," or closing bracket, and returns its end.
std::uint32_t mark_hint(const LexedFile& file, std::uint32_t begin, std::uint32_t limit) {
  std::uint32_t end = begin + 1;
  for (int depth = 0; end < limit; ++end) {
    const std::uint32_t symbol = file.symbol(end);
    depth += bracket_step(symbol) + static_cast<int>(symbol == kLess) -
             static_cast<int>(symbol == kGreater) -
             2 * static_cast<int>(symbol == punctuation(">>"));
    if (depth < 0 || (depth == 0 && is_any<kAssign, kComma, kColon, punctuation("=>")>(symbol)))
      break;
  }
  file.mark({begin, end}, CodeTokens::kOptional);
  return end;
}

void mark_hints_of_function(const LexedFile& file, Range header) {
  int depth = 0;
  for (std::uint32_t at = header.begin; at + 1 < header.end; ++at) {
    const std::uint32_t symbol = file.symbol(at);
    depth += nesting_step(symbol);
    const bool of_parameter = depth == 1 && symbol == kColon && file.symbol(at - 1) == kName &&
                              is_any<kOpenParen, kComma, kStar>(file.symbol(at - 2));
    const bool of_result = depth == 0 && is_any<kColon, kArrow>(symbol) &&
                           file.symbol(at - 1) == kCloseParen &&
                           (symbol == kArrow || !file.language.indentation);
    if (of_parameter || of_result) at = mark_hint(file, at, header.end) - 1;
  }
}

void mark_hints(const LexedFile& file, const Statement& statement) {
  std::uint32_t at = statement.tokens.begin;
  while (at < statement.tokens.end &&
         (kind_of(file.symbol(at)) == TokenKind::modifier || file.symbol(at) == keyword("async")))
    ++at;
  const bool declares = kind_of(file.symbol(at)) == TokenKind::type;
  if (declares) ++at;
  if (file.symbol(at) == keyword("self") && file.symbol(at + 1) == kDot) at += 2;
  const bool is_method = statement.kind == Statement::Kind::header && file.symbol(at) == kName &&
                         !file.language.indentation;
  if ((declares || file.language.indentation) && file.symbol(at) == kName &&
      file.symbol(at + 1) == kColon && at + 2 < statement.tokens.end) {
    mark_hint(file, at + 1, statement.tokens.end);
  } else if (defines_function(file.symbol(at)) || is_method) {
    mark_hints_of_function(file, {at, statement.tokens.end});
  }
}

bool is_optional_separator(const LexedFile& file, std::uint32_t token) {
  const std::uint32_t symbol = file.symbol(token);
  const std::uint32_t next = file.symbol(token + 1);
  if (file.language.mnemonics) return is_any<kComma, punctuation("#")>(symbol);
  // A comma before ")" may make a tuple, as in `(a,)`, so it is optional only if the bracket starts
  // a line.
  if (symbol == kComma)
    return nesting_step(next) < 0 && (next != kCloseParen || file.code.starts_line(token + 1));
  return symbol == kEnd && (is_any<0, kCloseBrace, kDedent>(next) ||
                            file.code.has(token + 1, CodeTokens::kStartsStatement));
}

}  // namespace

void mark_optional_tokens(const LexedFile& file, const Statements& statements) {
  const Hashes& symbols = file.code.symbols;
  for (auto at = symbols.begin() + file.first;
       (at = std::find(at, symbols.end(), kOpenParen)) != symbols.end(); ++at) {
    mark_if_redundant(file, static_cast<std::uint32_t>(at - symbols.begin()));
  }
  if (file.language.type_hints) {
    for (const Statement& statement : statements) mark_hints(file, statement);
  }
  if (file.language.semicolons) return;
  for (std::uint32_t token = file.first; token < file.end(); ++token) {
    if (is_optional_separator(file, token)) file.code.spacings[token] |= CodeTokens::kOptional;
  }
}

}  // namespace kindred::tokenize
