#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "tokenize/language.h"

namespace kindred {

/// A language compiled into the tables that the lexer reads. Immutable once built.
class Lexicon {
 public:
  /// What a byte can be, as bits.
  enum Trait : std::uint8_t {
    kSpace = 1,
    kNameStart = 2,
    kNameRest = 4,
    kOpensRule = 8,  ///< It may open a comment or a literal, or is not ASCII.
    kOperatorRest = 16,
  };

  /// Compiles it on first use. Thread-safe. Requires an element of all_languages().
  static const Lexicon& of(const Language& language);

  explicit Lexicon(const Language& language);

  [[nodiscard]] const Language& language() const { return *language_; }

  [[nodiscard]] bool has(char byte, unsigned traits) const {
    return (traits_[static_cast<unsigned char>(byte)] & traits) != 0;
  }

  /// The symbol of a reserved word, or kName. `hash` is hash32(word).
  [[nodiscard]] std::uint32_t symbol_of(std::string_view word, std::uint32_t hash) const;

  [[nodiscard]] bool starts_import(std::string_view word, std::uint32_t hash) const {
    return words_[slot_of(word, hash)].starts_import;
  }

 private:
  struct Word {
    std::string_view spelling;
    std::uint32_t hash = 0;
    std::uint32_t symbol = 0;
    bool starts_import = false;
  };
  static constexpr std::size_t kSlots = 1024;

  void mark(std::string_view bytes, unsigned traits);
  Word& add_word(std::string_view spelling);

  /// The slot that holds the word, or the empty one where it would go.
  [[nodiscard]] std::size_t slot_of(std::string_view word, std::uint32_t hash) const {
    std::size_t slot = hash % kSlots;
    while (!words_[slot].spelling.empty() &&
           (words_[slot].hash != hash || words_[slot].spelling != word)) {
      slot = (slot + 1) % kSlots;
    }
    return slot;
  }

  const Language* language_;
  std::array<std::uint8_t, 256> traits_{};
  std::vector<Word> words_;
};

inline std::uint32_t Lexicon::symbol_of(std::string_view word, std::uint32_t hash) const {
  return words_[slot_of(word, hash)].symbol;
}

}  // namespace kindred
