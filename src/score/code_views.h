#pragma once

#include <span>
#include <string_view>

#include "score/gram_weights.h"
#include "tokenize/code/symbol.h"

namespace kindred::score {

/// One way of comparing programs. It turns a program into a list of items, such as its tokens with
/// all names made alike, and compares the grams of `k` items.
struct View {
  std::string_view name;
  std::string_view meaning;  ///< For the reader of a report.
  ItemsOf items_of;
  unsigned k;
  float worth;
  /// A bonus earns its worth times whatever the score still lacks of 1. So two programs without
  /// comments can still score 1.
  bool is_bonus = false;
  /// Its share is cubed, so it earns next to nothing unless most of a program is the same.
  bool is_cubed = false;
  bool tells_starter_code = false;
};

/// The token as written, but the same for all names.
inline std::uint32_t with_any_name(const tokenize::CodeTokens& code, std::uint32_t token) {
  return code.symbols[token] == tokenize::kName ? tokenize::kName : code.spellings[token];
}

/// Imports, braces and modifiers follow from the rest of a program, and are easy to change.
inline bool is_essential(std::uint32_t symbol) {
  return !tokenize::is_any<tokenize::kImport, tokenize::kOpenBrace, tokenize::kCloseBrace>(
             symbol) &&
         tokenize::kind_of(symbol) != tokenize::TokenKind::modifier;
}

inline bool is_essential(const tokenize::CodeTokens& code, std::uint32_t token) {
  return !code.has(token, tokenize::CodeTokens::kJunk | tokenize::CodeTokens::kOptional) &&
         is_essential(code.symbols[token]);
}

/// The bonuses come last.
std::span<const View> code_views();

}  // namespace kindred::score
