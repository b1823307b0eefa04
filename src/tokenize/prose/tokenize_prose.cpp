#include "tokenize/prose/tokenize_prose.h"

#include "support/catalogue.h"
#include "support/hash.h"
#include "support/strings.h"
#include "tokenize/prose/normalize.h"
#include "tokenize/prose/words.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// A cache of recent results by a 64-bit key. Normalizing and stemming are slow, and most words
/// have been seen before.
template <class Value>
class Memo {
 public:
  template <class Compute>
  const Value& get(std::uint64_t key, Compute compute) {
    Entry& entry = entries_[key % kEntries];
    if (entry.key != key) entry = {key, compute()};
    return entry.value;
  }

 private:
  struct Entry {
    std::uint64_t key = 0;
    Value value{};
  };
  static constexpr std::size_t kEntries = 1U << 16U;
  std::vector<Entry> entries_ = std::vector<Entry>(kEntries);
};

struct WordFacts {
  std::uint32_t symbol = 0;
  std::uint32_t stem = 0;
  bool mixes_scripts = false;
  bool has_zero_width = false;
  bool has_soft_hyphen = false;
};

}  // namespace

std::vector<Flag> DisguiseCounts::flags() const {
  std::vector<Flag> flags;
  if (look_alikes > kMostAccidentalWords) {
    flags.push_back(flag_of(worded("flag.look-alike-letters", {{"n", look_alikes}})));
  }
  const bool many_soft_hyphens =
      soft_hyphens > kMostAccidentalWords && soft_hyphens * kWordsPerOrdinarySoftHyphen > words;
  if (zero_width > kMostAccidentalWords || many_soft_hyphens) {
    flags.push_back(
        flag_of(worded("flag.invisible-characters", {{"n", zero_width + soft_hyphens}})));
  }
  return flags;
}

void tokenize_prose(std::string_view text, std::size_t begin, ProseTokens& out,
                    DisguiseCounts& disguises) {
  thread_local Memo<WordFacts> known_words;
  const std::vector<Range> words = find_words(text, begin);
  const auto text_of = [&](Range word) { return text.substr(word.begin, word.size()); };
  const std::uint32_t first = out.size();
  out.spans.insert(out.spans.end(), words.begin(), words.end());
  out.symbols.resize(out.spans.size());
  out.stems.resize(out.spans.size());
  out.breaks.resize(out.spans.size(), ProseTokens::Break::paragraph);

  const bool is_serbian = is_serbian_cyrillic(text.substr(begin));
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string_view written = text_of(words[at]);
    const WordFacts& facts = known_words.get(hash64(written) + (is_serbian ? 1 : 0), [&] {
      const NormalizedWord word = normalize_word(is_serbian ? in_serbian_latin(written) : written);
      return WordFacts{hash32(word.text), stem_of(word.text), word.mixes_scripts,
                       word.has_zero_width, word.has_soft_hyphen};
    });
    out.symbols[first + at] = facts.symbol;
    out.stems[first + at] = facts.stem;
    disguises.look_alikes += static_cast<std::size_t>(facts.mixes_scripts);
    disguises.zero_width += static_cast<std::size_t>(facts.has_zero_width);
    disguises.soft_hyphens += static_cast<std::size_t>(facts.has_soft_hyphen);
    if (at > 0)
      out.breaks[first + at] = break_between(text_of({words[at - 1].end, words[at].begin}));
  }
  disguises.words += words.size();
}

}  // namespace kindred::tokenize
