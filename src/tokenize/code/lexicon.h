#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "support/vocabulary.h"
#include "tokenize/code/language.h"
#include "tokenize/code/symbol.h"

namespace kindred::tokenize {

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

  /// The lexicon of a language, which is built on first use. Thread-safe. Requires that `language`
  /// is an element of all_languages().
  static const Lexicon& of(const Language& language);

  explicit Lexicon(const Language& language);

  [[nodiscard]] bool has(char byte, unsigned traits) const {
    return (traits_[static_cast<unsigned char>(byte)] & traits) != 0;
  }

  struct Word {
    std::string_view spelling;
    std::uint32_t symbol = kName;
    bool starts_import = false;
    bool is_evaluator = false;
  };

  /// Looks a word up. An unknown word is a name. `hash` is hash32(word).
  [[nodiscard]] const Word& find(std::string_view word, std::uint32_t hash) const {
    const std::optional<std::uint32_t> number = numbers_.find(hash);
    return number && words_[*number].spelling == word ? words_[*number] : any_name_;
  }

  /// The operators that are synonyms of others.
  [[nodiscard]] const std::vector<Word>& operators() const { return operators_; }

 private:
  void mark(std::string_view bytes, unsigned traits);
  Word& add_word(std::string_view spelling);
  void add_synonym(std::string_view spelling, std::string_view usual);

  std::array<std::uint8_t, 256> traits_{};
  Vocabulary numbers_;
  std::vector<Word> words_;
  std::vector<Word> operators_;
  Word any_name_;
};

}  // namespace kindred::tokenize
