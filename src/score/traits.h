#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "tokenize/tokenized.h"

namespace kindred {

/// A small thing in a submission that is a tell-tale if hardly anyone else has it.
struct Trait {
  /// In the order of how convincing they are.
  enum class Kind : std::uint8_t { comment, spelling, dead_code, string, number, name };

  std::uint32_t key = 0;  ///< Equal for equal traits.
  Kind kind = Kind::name;
  bool is_telling = true;  ///< If not, it adds to the holders but is never shown.
  std::uint32_t file = 0;
  Range bytes;
  std::string_view text;

  /// What must be equal, character by character, for two to be the same.
  [[nodiscard]] std::string normal_form() const;
};

/// As reports spell it.
std::string_view to_string(Trait::Kind kind);

/// In no order, and some more than once. Excluded tokens give none.
std::vector<Trait> traits_of(const Tokenized& submission);

/// The key of a spelling. Requires a word in lower case.
std::uint32_t spelling_key(std::string_view word);

/// False if the comment is base material, whose words were taken out of `comment_words`.
bool is_own_comment(const Trait& comment, const CodeTokens& code);

}  // namespace kindred
