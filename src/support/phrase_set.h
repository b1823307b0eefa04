#pragma once

#include <cassert>
#include <cstdint>
#include <optional>
#include <vector>

#include "support/basics.h"
#include "support/vocabulary.h"

namespace kindred {

/// Numbers sequences of words, and finds them in a text. It is a trie, so every beginning of a
/// phrase has a number too. Two phrases never share one, whichever others are in the set. Several
/// threads may read it at once.
class PhraseSet {
 public:
  /// All numbers are below it.
  [[nodiscard]] std::uint32_t size() const { return keys_.size(); }

  /// Gives the number of the phrase. Requires at least one word.
  std::uint32_t add(HashSpan words) {
    assert(!words.empty());
    std::uint32_t phrase = kEmpty;
    for (const std::uint32_t word : words) {
      std::uint32_t key = key_of(phrase, word);
      std::uint32_t longer = keys_.add(key);
      while (longer < shorter_.size() && !is_step(longer, phrase, word)) longer = keys_.add(++key);
      if (longer == shorter_.size()) shorter_.push_back({phrase, word});
      phrase = longer;
    }
    return phrase;
  }

  /// The number of a phrase with one more word, or without `phrase` that of the word alone.
  [[nodiscard]] std::optional<std::uint32_t> find(std::uint32_t word,
                                                  std::uint32_t phrase = kEmpty) const {
    for (std::uint32_t key = key_of(phrase, word);; ++key) {
      const std::optional<std::uint32_t> longer = keys_.find(key);
      if (!longer || is_step(*longer, phrase, word)) return longer;
    }
  }

  /// The numbers of the phrases that occur in these words, each once.
  [[nodiscard]] Hashes found_in(HashSpan words) const {
    std::vector<bool> is_found(size());
    Hashes found;
    for (auto first = words.begin(); first != words.end(); ++first) {
      std::uint32_t phrase = kEmpty;
      for (auto word = first; word != words.end(); ++word) {
        const std::optional<std::uint32_t> longer = find(*word, phrase);
        if (!longer) break;
        phrase = *longer;
        if (is_found[phrase]) continue;
        is_found[phrase] = true;
        found.push_back(phrase);
      }
    }
    return found;
  }

 private:
  static constexpr std::uint32_t kEmpty = ~0U;

  /// A phrase, as a shorter one and its last word.
  struct Step {
    std::uint32_t phrase = 0;
    std::uint32_t word = 0;
  };

  /// A step whose key is taken has the next free one.
  static std::uint32_t key_of(std::uint32_t phrase, std::uint32_t word) {
    return word + phrase * 0x85EBCA6BU;
  }

  [[nodiscard]] bool is_step(std::uint32_t longer, std::uint32_t phrase, std::uint32_t word) const {
    return shorter_[longer].phrase == phrase && shorter_[longer].word == word;
  }

  Vocabulary keys_;
  std::vector<Step> shorter_;  ///< By the number of the phrase.
};

}  // namespace kindred
