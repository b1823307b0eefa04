// The symbol of a code token is what matching compares. It has 28 bits that identify the spelling,
// then 4 bits for the kind. All names share one symbol, and so do all literals. Symbols are the
// same in every language, so C matches C++. A test shows that no two keywords or operators collide.
#pragma once

#include <cstdint>
#include <string_view>

namespace kindred::tokenize {

enum class TokenKind : std::uint32_t {
  name,
  literal,
  import,    ///< A whole import or include statement.
  constant,  ///< true, null, ...
  keyword,
  type,
  modifier,
  punctuation,
  indentation,  ///< Opens or closes a block; it takes no text.
  builtin,      ///< A call of a standard function, which cannot be renamed.
  /// An assembly instruction, an HTML tag or a CSS property. Any word can be one, so two may
  /// collide.
  term,
};

constexpr std::uint32_t make_symbol(TokenKind kind, std::string_view spelling = "") {
  std::uint32_t hash = 2166136261U + static_cast<std::uint32_t>(kind);
  for (const char c : spelling) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
  hash = (hash ^ (hash >> 15U)) * 0x2C1B3C6DU;
  return (hash & ~0xFU) | static_cast<std::uint32_t>(kind);
}

constexpr TokenKind kind_of(std::uint32_t symbol) { return static_cast<TokenKind>(symbol & 0xFU); }

constexpr std::uint32_t punctuation(std::string_view spelling) {
  return make_symbol(TokenKind::punctuation, spelling);
}
constexpr std::uint32_t keyword(std::string_view spelling) {
  return make_symbol(TokenKind::keyword, spelling);
}

inline constexpr std::uint32_t kName = make_symbol(TokenKind::name);
inline constexpr std::uint32_t kLiteral = make_symbol(TokenKind::literal);
inline constexpr std::uint32_t kImport = make_symbol(TokenKind::import);
inline constexpr std::uint32_t kIndent = make_symbol(TokenKind::indentation, "in");
inline constexpr std::uint32_t kDedent = make_symbol(TokenKind::indentation, "out");

inline constexpr std::uint32_t kEnd = punctuation(";");
inline constexpr std::uint32_t kAssign = punctuation("=");
inline constexpr std::uint32_t kComma = punctuation(",");
inline constexpr std::uint32_t kColon = punctuation(":");
inline constexpr std::uint32_t kDot = punctuation(".");
inline constexpr std::uint32_t kOpenParen = punctuation("(");
inline constexpr std::uint32_t kCloseParen = punctuation(")");
inline constexpr std::uint32_t kOpenSquare = punctuation("[");
inline constexpr std::uint32_t kCloseSquare = punctuation("]");
inline constexpr std::uint32_t kOpenBrace = punctuation("{");
inline constexpr std::uint32_t kCloseBrace = punctuation("}");
inline constexpr std::uint32_t kStar = punctuation("*");
inline constexpr std::uint32_t kPlus = punctuation("+");
inline constexpr std::uint32_t kMinus = punctuation("-");
inline constexpr std::uint32_t kLess = punctuation("<");
inline constexpr std::uint32_t kGreater = punctuation(">");
inline constexpr std::uint32_t kScope = punctuation("::");
inline constexpr std::uint32_t kArrow = punctuation("->");
inline constexpr std::uint32_t kIncrement = punctuation("++");
inline constexpr std::uint32_t kDecrement = punctuation("--");
inline constexpr std::uint32_t kAdd = punctuation("+=");
inline constexpr std::uint32_t kSubtract = punctuation("-=");
inline constexpr std::uint32_t kIf = keyword("if");
inline constexpr std::uint32_t kElif = keyword("elif");
inline constexpr std::uint32_t kElse = keyword("else");
inline constexpr std::uint32_t kFor = keyword("for");
inline constexpr std::uint32_t kWhile = keyword("while");

template <std::uint32_t... kSymbols>
constexpr bool is_any(std::uint32_t symbol) {
  return ((symbol == kSymbols) || ...);
}

/// 1 for an opening bracket, round or square, and -1 for a closing one.
constexpr int bracket_step(std::uint32_t symbol) {
  return static_cast<int>(is_any<kOpenParen, kOpenSquare>(symbol)) -
         static_cast<int>(is_any<kCloseParen, kCloseSquare>(symbol));
}

/// The same, with braces.
constexpr int nesting_step(std::uint32_t symbol) {
  return bracket_step(symbol) + static_cast<int>(symbol == kOpenBrace) -
         static_cast<int>(symbol == kCloseBrace);
}

/// Operators of more than one character, in any language.
inline constexpr std::string_view kLongOperators =
    "<<= >>= === !== ... ++ -- += -= *= /= %= &= |= ^= == != <= >= && || << >> -> => :: := ..";

}  // namespace kindred::tokenize
