#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "tokenize/code/language.h"
#include "tokenize/code/symbol.h"
#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// The file that is being lexed. Its tokens are those of `code` from `first` to the end, since
/// `code` also holds the earlier files of the submission.
struct LexedFile {
  const Language& language;
  std::string_view text;
  CodeTokens& code;
  std::uint32_t first;

  [[nodiscard]] std::uint32_t end() const { return code.size(); }

  /// The symbol of a token, or 0 if the token is outside this file.
  [[nodiscard]] std::uint32_t symbol(std::uint32_t token) const {
    return token >= first && token < end() ? code.symbols[token] : 0;
  }

  [[nodiscard]] std::string_view text_of(std::uint32_t token) const {
    return text.substr(code.spans[token].begin, code.spans[token].size());
  }

  /// Calls `visit` with each token that has this symbol.
  template <class Visit>
  void for_each(std::uint32_t wanted, Visit visit) const {
    const Hashes& symbols = code.symbols;
    for (auto at = symbols.begin() + first;
         (at = std::find(at, symbols.end(), wanted)) != symbols.end(); ++at)
      visit(static_cast<std::uint32_t>(at - symbols.begin()));
  }

  void mark(Range tokens, std::uint32_t marks) const {
    for (std::uint32_t token = tokens.begin; token < tokens.end; ++token)
      code.spacings[token] |= marks;
  }

  /// Takes the tokens out of `code`, to be put back with changes. They are numbered from 0.
  [[nodiscard]] CodeTokens take_out() const {
    CodeTokens taken;
    for (std::uint32_t token = first; token < end(); ++token) copy_token(code, token, taken);
    code.truncate(first);
    return taken;
  }

  static void copy_token(const CodeTokens& from, std::uint32_t token, CodeTokens& to) {
    to.add(from.symbols[token], from.spellings[token], from.spacings[token], from.spans[token]);
  }
};

}  // namespace kindred::tokenize
