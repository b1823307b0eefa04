// Recognizes a declaration such as `Map<K, V> m` by its symbols alone. `symbol_at(n)` must return
// the statement's nth symbol, or 0 past its end.
#pragma once

#include <cstddef>

#include "tokenize/code/symbol.h"

namespace kindred {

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

}  // namespace kindred
