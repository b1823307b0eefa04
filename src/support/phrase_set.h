#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "support/basics.h"

namespace kindred {

/// Numbers sequences of words, and finds them in a text. It is a trie, so every beginning of a
/// phrase has a number too. Two phrases never share one, whichever others are in the set. Several
/// threads may read it at once.
class PhraseSet {
 public:
  /// All numbers are below it.
  [[nodiscard]] std::uint32_t size() const { return size_; }

  /// Gives the number of the phrase. Requires at least one word.
  std::uint32_t add(HashSpan words) {
    assert(!words.empty());
    std::uint32_t phrase = 0;
    for (const std::uint32_t word : words) {
      if (3 * std::size_t{size_} > steps_.size()) grow();
      Step& step = steps_[slot_of(phrase, word)];
      if (step.longer == 0) step = {phrase, word, ++size_};
      phrase = step.longer;
    }
    return phrase - 1;
  }

  /// The number of the phrase that is this word alone.
  [[nodiscard]] std::optional<std::uint32_t> find(std::uint32_t word) const {
    const std::uint32_t phrase = steps_[slot_of(0, word)].longer;
    return phrase == 0 ? std::nullopt : std::optional(phrase - 1);
  }

  /// The numbers of the phrases that occur in these words, each once and in no order.
  [[nodiscard]] Hashes found_in(HashSpan words) const {
    // The CPU cannot predict where a phrase ends. So a phrase is begun at every word, and each
    // round makes them all one word longer, without a branch.
    struct Open {
      std::uint32_t phrase = 0;
      std::uint32_t next = 0;
    };
    std::vector<Open> open(words.size());
    for (std::uint32_t at = 0; at < open.size(); ++at) open[at].next = at;
    std::vector<std::uint8_t> is_found(size_ + 1);
    Hashes found;
    while (!open.empty()) {
      std::size_t kept = 0;
      for (const Open one : open) {
        if (one.next == words.size()) break;
        const std::uint32_t longer = steps_[slot_of(one.phrase, words[one.next])].longer;
        open[kept] = {longer, one.next + 1};
        kept += static_cast<std::size_t>(longer != 0);
      }
      open.resize(kept);
      std::size_t count = found.size();
      found.resize(count + kept);
      for (const Open one : open) {
        found[count] = one.phrase - 1;
        count += 1 - std::exchange(is_found[one.phrase], 1);
      }
      found.resize(count);
    }
    return found;
  }

 private:
  /// From a phrase to the one with a further word. Here phrases count from 1, and 0 is the empty
  /// one, which marks a free slot.
  struct Step {
    std::uint32_t phrase = 0;
    std::uint32_t word = 0;
    std::uint32_t longer = 0;
  };

  /// Probes as Vocabulary does.
  [[nodiscard]] std::size_t slot_of(std::uint32_t phrase, std::uint32_t word) const {
    std::size_t at = ((word + phrase * 0x85EBCA6BU) * 0x9E3779B1U) >> shift_;
    while (std::min(steps_[at].longer, (steps_[at].phrase ^ phrase) | (steps_[at].word ^ word)) !=
           0)
      at = (at + 1) & (steps_.size() - 1);
    return at;
  }

  void grow() {
    --shift_;
    for (const Step step : std::exchange(steps_, std::vector<Step>(2 * steps_.size()))) {
      if (step.longer != 0) steps_[slot_of(step.phrase, step.word)] = step;
    }
  }

  std::size_t shift_ = 22;
  std::vector<Step> steps_ = std::vector<Step>(std::size_t{1} << (32 - shift_));
  std::uint32_t size_ = 0;
};

}  // namespace kindred
