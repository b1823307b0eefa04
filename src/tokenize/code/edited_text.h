#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// A copy of a piece of text that was edited for the lexer. It knows where each of its bytes came
/// from, so that tokens can point into the original.
struct EditedText {
  std::string text;
  /// The position in the original of each byte, and of the end.
  std::vector<std::uint32_t> origins;

  /// Moves the tokens from `first` on, which were lexed from this copy, to their places in the
  /// original.
  void restore_spans(CodeTokens& code, std::uint32_t first) const;
};

bool has_curly_quote(std::string_view text);

/// A copy in which a word processor's curly quotes are straight ones.
EditedText straightened(std::string_view text, Range bytes);

/// The body of a string, with the characters that its escapes stand for.
EditedText unescaped(std::string_view text, Range bytes);

/// A copy without the `cuts`, and with a space at each of the positions in `spaces`.
EditedText without_cuts(std::string_view text, Range bytes, std::span<const Range> cuts,
                        std::span<const std::uint32_t> spaces);

}  // namespace kindred::tokenize
