// The words of any text, whether it is code, a comment or prose. They are the same however the text
// is wrapped, capitalized or punctuated, so a phrase is recognized wherever it was pasted.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "support/basics.h"
#include "support/strings.h"

namespace kindred::tokenize {

struct PlainWord {
  std::uint32_t hash = 0;  ///< 0 if the bytes are no word.
  Range bytes;
};

constexpr std::uint32_t with_letter(std::uint32_t hash, char32_t letter) {
  return (hash + letter) * 0x9E3779B1U;
}

/// Goes on with a word that has reached a character beyond ASCII. It may still be empty.
PlainWord finish_plain_word(std::string_view text, PlainWord word);

/// Calls `visit` with each run of letters and digits. In a script without spaces, where a line may
/// break anywhere, each letter is a word. The escapes \n, \r and \t count as the spaces they mean.
template <class Visit>
void for_each_plain_word(std::string_view text, Visit visit) {
  // Every byte of a class passes through here, so one look-up both classifies and folds it.
  constexpr std::uint8_t kSeparator = 0;
  constexpr std::uint8_t kSpecial = 1;
  static constexpr auto kFolded = [] {
    std::array<std::uint8_t, 256> folded{};
    for (std::size_t byte = 0; byte < folded.size(); ++byte) {
      const auto c = static_cast<char>(byte);
      if (is_alphanumeric(c)) folded[byte] = static_cast<std::uint8_t>(to_lower(c));
      if (c == '\\' || byte >= 0x80) folded[byte] = kSpecial;
    }
    return folded;
  }();
  const auto folded = [&](std::size_t at) { return kFolded[static_cast<unsigned char>(text[at])]; };
  for (std::size_t at = 0; at < text.size();) {
    if (folded(at) == kSeparator) {
      ++at;
    } else if (text[at] == '\\') {
      at += contains("nrt", peek(text, at + 1)) ? 2 : 1;
    } else {
      const std::size_t begin = at;
      std::uint32_t hash = 0;
      for (; at < text.size() && folded(at) > kSpecial; ++at) hash = with_letter(hash, folded(at));
      PlainWord word{hash, {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(at)}};
      if (static_cast<unsigned char>(peek(text, at)) >= 0x80) word = finish_plain_word(text, word);
      at = word.bytes.end;
      if (word.hash != 0) visit(word);
    }
  }
}

/// Appends the hash of each word.
void add_plain_words(std::string_view text, Hashes& words);

}  // namespace kindred::tokenize
