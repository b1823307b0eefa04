// Divides tokens into statements without parsing them. `if (a) { f(); }` becomes four: the header
// `if (a)`, the opening of a block, the simple statement `f();` and the closing of the block.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "tokenize/code/lexed_file.h"
#include "tokenize/code/symbol.h"

namespace kindred::tokenize {

struct Statement {
  enum class Kind : std::uint8_t { simple, header, open, close };

  Range tokens;           ///< Without its semicolon.
  std::uint32_t end = 0;  ///< The end of its tokens with the semicolon.
  Kind kind = Kind::simple;
  bool is_in_function = false;
  bool is_whole_body = false;  ///< It is the only statement of a branch, a loop or a function.
  std::uint32_t close = 0;  ///< For an opening, the number of the statement that closes it, if any.

  [[nodiscard]] Range whole() const { return {tokens.begin, end}; }
};
using Statements = std::vector<Statement>;

/// Every token of the file is in exactly one statement.
Statements split_statements(const LexedFile& file);

/// Whether these tokens only compute a value: they call nothing and assign nothing.
bool has_no_effect(const LexedFile& file, Range tokens);

constexpr bool is_assignment(std::uint32_t symbol) {
  return is_any<kAssign, kAdd, kSubtract, punctuation("*="), punctuation("/="), punctuation("%="),
                punctuation("&="), punctuation("|="), punctuation("^="), punctuation("<<="),
                punctuation(">>="), punctuation(":="), kIncrement, kDecrement>(symbol);
}

constexpr bool defines_function(std::uint32_t symbol) {
  return is_any<keyword("def"), keyword("function"), keyword("fun"), keyword("func"),
                keyword("fn")>(symbol);
}

// Recognizes a declaration such as `Map<K, V> m` by its symbols alone. `symbol_at(n)` must return
// the statement's nth symbol, or 0 past its end.

/// Where the type arguments that open at `at` end, or 0 if this "<" is a comparison.
template <class SymbolAt>
std::size_t type_arguments_end(SymbolAt symbol_at, std::size_t at) {
  for (int depth = 0;; ++at) {
    const std::uint32_t symbol = symbol_at(at);
    if (symbol == kLess) {
      ++depth;
    } else if (is_any<kGreater, punctuation(">>")>(symbol)) {
      depth -= symbol == kGreater ? 1 : 2;
    } else if (kind_of(symbol) != TokenKind::type &&
               !is_any<kName, kComma, kScope, kStar, kOpenSquare, kCloseSquare, punctuation("?")>(
                   symbol)) {
      return 0;
    }
    if (depth <= 0) return at + 1;
  }
}

/// The size of the type that a declaration starts with, or 0 for any other statement.
template <class SymbolAt>
std::size_t declared_type_size(SymbolAt symbol_at) {
  if (symbol_at(0) != kName && kind_of(symbol_at(0)) != TokenKind::type) return 0;
  for (std::size_t at = 1; at > 0;) {
    const std::uint32_t symbol = symbol_at(at);
    if (kind_of(symbol) == TokenKind::type || is_any<kStar, punctuation("&")>(symbol)) {
      ++at;
    } else if (symbol == kScope || (symbol == kOpenSquare && symbol_at(at + 1) == kCloseSquare)) {
      at += 2;
    } else if (symbol == kLess) {
      at = type_arguments_end(symbol_at, at);
    } else {
      return symbol == kName ? at : 0;
    }
  }
  return 0;
}

}  // namespace kindred::tokenize
