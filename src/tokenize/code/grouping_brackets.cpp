// Formatters add and remove round brackets freely, as in `return (a)`, `(x) => y` and
// `(a && b) || c`. So brackets that only group are optional, unless they plainly change the order
// of the operators around them. It does no harm if a needed pair is taken for optional, since every
// copy has that pair too.
#include <algorithm>
#include <optional>

#include "tokenize/code/marks.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// How tightly an operator binds, from loosest to tightest, as far as languages agree.
enum class Binding {
  boundary,  ///< It only stands before or after an expression, as a comma or `return` does.
  choice,    ///< An assignment, or the "?" of a condition.
  logical_or,
  logical_and,
  bits,
  comparison,
  shift,
  sum,
  product,
  prefix,  ///< A sign, or a "!".
  member,  ///< It takes one operand from its left, as the "." of `a.b` does.
  none,    ///< It is no operator.
};

Binding binding_of(std::uint32_t symbol) {
  if (is_assignment(symbol) && !is_any<kIncrement, kDecrement>(symbol)) return Binding::choice;
  switch (symbol) {
    case 0:
    case kComma:
    case kEnd:
    case kColon:
    case kOpenParen:
    case kOpenSquare:
    case kOpenBrace:
    case kCloseBrace:
    case kArrow:
    case punctuation("=>"):
    case punctuation("..."):
    case make_symbol(TokenKind::modifier, "async"):
    case kElse:
    case keyword("assert"):
    case keyword("await"):
    case keyword("case"):
    case keyword("default"):
    case keyword("del"):
    case keyword("delete"):
    case keyword("do"):
    case keyword("except"):
    case keyword("extends"):
    case keyword("in"):
    case keyword("of"):
    case keyword("raise"):
    case keyword("return"):
    case keyword("then"):
    case keyword("throw"):
    case keyword("typeof"):
    case keyword("with"):
    case keyword("yield"):
      return Binding::boundary;
    case punctuation("?"):
      return Binding::choice;
    case punctuation("||"):
    case keyword("or"):
      return Binding::logical_or;
    case punctuation("&&"):
    case keyword("and"):
      return Binding::logical_and;
    case punctuation("&"):
    case punctuation("|"):
    case punctuation("^"):
      return Binding::bits;
    case kLess:
    case kGreater:
    case punctuation("<="):
    case punctuation(">="):
    case punctuation("=="):
    case punctuation("!="):
    case punctuation("==="):
    case punctuation("!=="):
    case keyword("is"):
    case keyword("not"):
      return Binding::comparison;
    case punctuation("<<"):
    case punctuation(">>"):
      return Binding::shift;
    case kPlus:
    case kMinus:
      return Binding::sum;
    case kStar:
    case punctuation("/"):
    case punctuation("%"):
      return Binding::product;
    case punctuation("!"):
      return Binding::prefix;
    default:
      return Binding::none;
  }
}

bool is_obscure(Binding binding) {
  return binding == Binding::bits || binding == Binding::shift || binding == Binding::prefix ||
         binding == Binding::member;
}

/// Whether the brackets before this symbol are a cast, as in `(int) x`.
bool follows_cast(std::uint32_t symbol) {
  return is_any<kName, kLiteral, keyword("new"), keyword("this")>(symbol) ||
         kind_of(symbol) == TokenKind::builtin;
}

/// What a pair of brackets holds, apart from what is in further brackets.
struct Group {
  std::uint32_t close = 0;
  Binding loosest = Binding::none;
  bool is_list = false;
};

std::optional<Group> group_at(const LexedFile& file, std::uint32_t open) {
  Group group;
  bool is_markup = false;
  int depth = 0;
  for (std::uint32_t at = open + 1; at < file.end() && depth <= kDeepestGroup; ++at) {
    const std::uint32_t symbol = file.code.symbols[at];
    depth += nesting_step(symbol);
    if (depth < 0) {
      group.close = at;
      return symbol == kCloseParen ? std::optional(group) : std::nullopt;
    }
    if (depth > 0 || is_markup || symbol == kName || symbol == kLiteral) continue;
    if (symbol == kComma) group.is_list |= !file.code.has(at, CodeTokens::kOptional);
    const Binding binding = binding_of(symbol);
    // The "?" of `a?.b` is no operator.
    if (binding == Binding::boundary || file.symbol(at + 1) == kDot) continue;
    const std::uint32_t previous = file.symbol(at - 1);
    if (previous == kCloseBrace || binding_of(previous) == Binding::none) {
      group.loosest = std::min(group.loosest, binding);
    } else {
      // An operator with nothing to its left is a sign, or else it opens JSX.
      is_markup = symbol == kLess;
      if (binding != Binding::none) group.loosest = std::min(group.loosest, Binding::prefix);
    }
  }
  return std::nullopt;
}

/// The symbol before a bracket, past any optional tokens. It is 0 at the start of a statement.
std::uint32_t symbol_before(const LexedFile& file, std::uint32_t open) {
  for (; !file.code.has(open, CodeTokens::kStartsStatement); --open) {
    if (open == file.first || !file.code.has(open - 1, CodeTokens::kOptional))
      return file.symbol(open - 1);
  }
  return 0;
}

/// The symbol after a bracket, past any optional tokens. It is 0 at the end of a statement.
std::uint32_t symbol_after(const LexedFile& file, std::uint32_t close) {
  for (std::uint32_t at = close + 1;
       at < file.end() && !file.code.has(at, CodeTokens::kStartsStatement); ++at) {
    if (!file.code.has(at, CodeTokens::kOptional)) return file.symbol(at);
  }
  return 0;
}

/// Whether the token is the operator of C++'s `operator=(` or Rust's `print!(`.
bool ends_function_name(const LexedFile& file, std::uint32_t token) {
  const std::uint32_t word = file.symbol(token - 1);
  return word == keyword("operator") || (word == kName && file.symbol(token) == punctuation("!") &&
                                         !file.code.has(token, CodeTokens::kStartsStatement));
}

/// Whether the empty brackets at `open` are those of Python's `class A():` or JavaScript's
/// `new A()`.
bool is_needless_list(const LexedFile& file, std::uint32_t open) {
  if (file.language.indentation) return file.symbol(open - 2) == keyword("class");
  if (!file.language.is_javascript) return false;
  std::uint32_t name = open - 1;
  while (file.symbol(name) == kName && file.symbol(name - 1) == kDot) name -= 2;
  return file.symbol(name) == kName && file.symbol(name - 1) == keyword("new");
}

/// The bracket that closes the one at `open`, if the pair is optional. Otherwise 0.
std::uint32_t optional_close(const LexedFile& file, std::uint32_t open) {
  if (file.symbol(open + 1) == kCloseParen) return is_needless_list(file, open) ? open + 1 : 0;
  const std::uint32_t before = symbol_before(file, open);
  if (ends_function_name(file, open - 1)) return 0;
  const bool is_bare = file.language.bare_conditions &&
                       is_any<kIf, kElif, kWhile, kFor, keyword("elsif"), keyword("elseif"),
                              keyword("until"), keyword("unless")>(before);
  // In JavaScript, which has no casts, a literal beside a bracket is the text around `${...}`.
  const bool is_script = file.language.is_javascript;
  const Binding left =
      is_bare || (is_script && before == kLiteral) ? Binding::boundary : binding_of(before);
  const std::optional<Group> group = left == Binding::none ? std::nullopt : group_at(file, open);
  if (!group) return 0;

  const std::uint32_t after = symbol_after(file, group->close);
  if ((!is_script && follows_cast(after)) ||
      (after == kOpenParen && file.symbol(group->close - 1) != kCloseBrace))
    return 0;
  Binding right = binding_of(after) == Binding::none ? Binding::boundary : binding_of(after);
  if (is_any<kDot, kArrow, kOpenSquare, punctuation("=>")>(after)) right = Binding::member;
  if (group->is_list && (std::max(left, right) > Binding::choice || bracket_step(before) > 0 ||
                         bracket_step(after) < 0 || before == kComma || after == kComma))
    return 0;
  // Formatters of C and its relatives leave brackets alone. There, a pair beside an operator whose
  // rank few people know by heart is a habit that tells writers apart, as in `cout << (a + b)`.
  if (file.language.semicolons && (is_obscure(left) || is_obscure(right))) return 0;
  // The order matters in `a - (b - c)`, but not in `a && (b && c)`.
  const bool changes_order =
      group->loosest < std::max(left, right) ||
      (group->loosest == left && left >= Binding::comparison && left != Binding::prefix);
  return changes_order ? 0 : group->close;
}

}  // namespace

void mark_grouping_brackets(const LexedFile& file) {
  file.for_each(kOpenParen, [&](std::uint32_t open) {
    // Most brackets are those of a call with arguments.
    if (file.symbol(open - 1) == kName && file.symbol(open + 1) != kCloseParen &&
        !file.code.has(open, CodeTokens::kStartsStatement))
      return;
    if (const std::uint32_t close = optional_close(file, open)) {
      for (const std::uint32_t bracket : {open, close})
        file.code.spacings[bracket] |= CodeTokens::kOptional;
    }
  });
}

}  // namespace kindred::tokenize
