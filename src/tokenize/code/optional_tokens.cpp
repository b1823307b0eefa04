#include "tokenize/code/marks.h"

namespace kindred::tokenize {
namespace {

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

void mark_separators(const LexedFile& file) {
  Hashes& spacings = file.code.spacings;
  file.for_each(kComma, [&](std::uint32_t comma) {
    const std::uint32_t next = file.symbol(comma + 1);
    if (file.language.mnemonics || nesting_step(next) < 0 || next == kGreater)
      spacings[comma] |= CodeTokens::kOptional;
  });
  if (file.language.mnemonics) {
    file.for_each(punctuation("#"),
                  [&](std::uint32_t at) { spacings[at] |= CodeTokens::kOptional; });
    return;
  }
  if (file.language.semicolons && !file.language.properties) return;
  // Where a statement can end without one, a semicolon counts as a line end does. Only the second
  // one in `for (;;)` says more than that.
  file.for_each(kEnd, [&](std::uint32_t end) {
    if (file.symbol(end - 1) != kEnd) spacings[end] |= CodeTokens::kOptional;
    if (!is_any<0, kDedent>(file.symbol(end + 1)))
      spacings[end + 1] |= CodeTokens::kStartsStatement;
  });
}

}  // namespace

void mark_optional_tokens(const LexedFile& file, const Statements& statements) {
  mark_separators(file);
  mark_grouping_brackets(file);
  if (file.language.type_hints) {
    for (const Statement& statement : statements) mark_hints(file, statement);
  }
}

}  // namespace kindred::tokenize
