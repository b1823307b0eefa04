#include <algorithm>
#include <charconv>
#include <optional>

#include "support/strings.h"
#include "tokenize/code/marks.h"
#include "tokenize/plain_words.h"

namespace kindred::tokenize {
namespace {

/// The value of a whole number or of a constant such as `false`.
std::optional<std::int64_t> value_of(const LexedFile& file, std::uint32_t token) {
  const std::uint32_t symbol = file.symbol(token);
  if (symbol != kLiteral && kind_of(symbol) != TokenKind::constant) return std::nullopt;
  const std::string_view text = file.text_of(token);
  if (symbol != kLiteral) {
    if (to_lower(text) == "true") return 1;
    return is_listed("false none null nil", to_lower(text)) ? std::optional(0L) : std::nullopt;
  }
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  return error == std::errc() && end == text.end() ? std::optional(value) : std::nullopt;
}

/// What a condition comes to, if that is plain without running the program.
std::optional<bool> truth_of(const LexedFile& file, Range condition) {
  if (!condition.empty() && file.symbol(condition.end - 1) == kColon) --condition.end;
  while (condition.size() > 2 && file.symbol(condition.begin) == kOpenParen &&
         file.symbol(condition.end - 1) == kCloseParen) {
    condition = {condition.begin + 1, condition.end - 1};
  }
  if (condition.empty()) return std::nullopt;
  const bool negated = condition.size() == 2 &&
                       is_any<punctuation("!"), keyword("not")>(file.symbol(condition.begin));
  const std::optional<std::int64_t> left = value_of(file, condition.begin + (negated ? 1 : 0));
  if (!left) return std::nullopt;
  if (condition.size() == 1 || negated) return (*left != 0) != negated;
  const std::uint32_t op = file.symbol(condition.begin + 1);
  if (*left == 0 && is_any<punctuation("&&"), keyword("and")>(op)) {
    const bool has_other_way =
        std::ranges::any_of(slice(file.code.symbols, condition),
                            is_any<punctuation("||"), keyword("or"), punctuation("?")>);
    return has_other_way ? std::nullopt : std::optional(false);
  }
  const std::optional<std::int64_t> right = value_of(file, condition.end - 1);
  if (condition.size() != 3 || !right) return std::nullopt;
  switch (op) {
    case punctuation("=="):
    case punctuation("==="):
      return *left == *right;
    case punctuation("!="):
    case punctuation("!=="):
      return *left != *right;
    case kLess:
      return *left < *right;
    case kGreater:
      return *left > *right;
    case punctuation("<="):
      return *left <= *right;
    case punctuation(">="):
      return *left >= *right;
    default:
      return std::nullopt;
  }
}

/// Marks a branch that is never taken, or the header of one that always is.
void mark_constant_branch(const LexedFile& file, const Statements& statements, std::size_t number) {
  const Range header = statements[number].tokens;
  const std::uint32_t first = file.symbol(header.begin);
  if (!is_any<kIf, kElif, kWhile>(first) || number + 1 == statements.size()) return;
  const std::optional<bool> truth = truth_of(file, {header.begin + 1, header.end});
  if (!truth) return;
  const Statement& body = statements[number + 1];
  const bool ends_do = first == kWhile && file.symbol(header.begin - 1) == kCloseBrace &&
                       !file.code.starts_line(header.begin);
  const bool is_block = body.close != 0;
  if (ends_do || body.tokens.empty() || (!is_block && body.kind != Statement::Kind::simple)) return;
  const Statement& last = is_block ? statements[body.close] : body;
  if (!*truth) {
    file.mark({header.begin, last.end}, CodeTokens::kJunk);
    if (first == kIf && file.symbol(last.end) == kElse)
      file.mark(statements[is_block ? body.close + 1 : number + 2].tokens, CodeTokens::kJunk);
  } else if (first == kIf) {
    file.mark(header, CodeTokens::kJunk);
    if (!is_block) return;
    for (const Range edge : {body.tokens, last.tokens}) file.mark(edge, CodeTokens::kJunk);
  }
}

/// Whether an assignment changes nothing, as `x = x`, `x += 0` and `x = x * 1` do.
bool keeps_its_value(const LexedFile& file, Range tokens) {
  const std::uint32_t op = file.symbol(tokens.begin + 1);
  const auto ends_with = [&](std::int64_t value) {
    return value_of(file, tokens.end - 1) == value;
  };
  if (tokens.size() == 3 && is_any<kAdd, kSubtract>(op)) return ends_with(0);
  if (tokens.size() == 3 && op == punctuation("*=")) return ends_with(1);
  if (op != kAssign || file.code.spellings[tokens.begin] != file.code.spellings[tokens.begin + 2])
    return false;
  const std::uint32_t second = file.symbol(tokens.begin + 3);
  return tokens.size() == 3 || (is_any<kPlus, kMinus>(second) && ends_with(0)) ||
         (second == kStar && ends_with(1));
}

bool does_nothing(const LexedFile& file, const Statement& statement) {
  const Range tokens = statement.tokens;
  // The semicolon after a class or an initializer is needed.
  if (tokens.empty()) return file.symbol(tokens.begin - 1) == kEnd;
  const std::uint32_t first = file.symbol(tokens.begin);
  if (first == keyword("pass")) return true;
  if (first == kOpenParen)
    return tokens.size() == 4 &&
           file.symbol(tokens.begin + 1) == make_symbol(TokenKind::type, "void");
  if (first == keyword("assert") || (tokens.size() == 4 && file.text_of(tokens.begin) == "assert"))
    return truth_of(file, {tokens.begin + 1, tokens.end}).value_or(false);
  return first == kName && (tokens.size() == 3 || tokens.size() == 5) &&
         keeps_its_value(file, tokens);
}

}  // namespace

void mark_junk(const LexedFile& file, const Statements& statements) {
  for (std::size_t number = 0; number < statements.size(); ++number) {
    const Statement& statement = statements[number];
    const std::uint32_t first = statement.tokens.begin;
    if (file.code.has(first, CodeTokens::kJunk)) continue;
    if (statement.kind == Statement::Kind::header) mark_constant_branch(file, statements, number);
    if (statement.kind != Statement::Kind::simple) continue;
    const bool is_docstring =
        file.language.docstrings && statement.tokens.size() == 1 && file.symbol(first) == kLiteral;
    if (is_docstring) add_plain_words(file.text_of(first), file.code.comment_words);
    if (is_docstring || does_nothing(file, statement))
      file.mark(statement.whole(), CodeTokens::kJunk);
  }
  mark_debug_prints(file, statements);
  mark_dead_stores(file, statements);
}

}  // namespace kindred::tokenize
