#include "fingerprint/fingerprint.h"

#include <algorithm>
#include <bit>
#include <optional>
#include <utility>

#include "fingerprint/rolling_hash.h"
#include "support/vocabulary.h"

namespace kindred::fingerprint {
namespace {

class Collector {
 public:
  Collector(Medium medium, std::uint32_t hash_mask) : medium_(medium), hash_mask_(hash_mask) {}

  void add(std::uint32_t hash, std::uint32_t position, bool is_stem_pair = false) {
    all_.push_back({index_key(hash, medium_, hash_mask_), position, is_stem_pair ? 1U : 0U});
  }

  void add_winnowed(HashSpan symbols, Range piece, Winnowing winnowing, std::uint32_t offset = 0) {
    hash_grams(slice(symbols, piece), winnowing.k, grams_);
    winnow(grams_, winnowing.w, positions_);
    // Winnowing picks the least hashes, so they crowd together. Mixing them again spreads them out.
    for (const std::uint32_t at : positions_)
      add(finish_hash(grams_[at]), offset + piece.begin + at);
  }

  /// Adds one for the whole stream too, so that identical submissions meet however short they are.
  void add_stream(const tokenize::TokenStream& stream, Winnowing winnowing) {
    std::uint32_t whole = 0;
    for (const tokenize::Segment& segment : stream.segments) {
      add_winnowed(stream.symbols, segment.tokens, winnowing);
      for (const std::uint32_t symbol : slice(stream.symbols, segment.tokens)) {
        whole = std::rotl(whole, 5) + symbol;
      }
    }
    if (!stream.segments.empty()) add(finish_hash(whole), stream.size());
  }

  void sort_by_position() {
    std::ranges::stable_sort(all_, {}, [](Fingerprint print) { return print.position; });
  }

  Fingerprints distinct() && {
    grams_.resize(all_.size());
    std::ranges::transform(all_, grams_.begin(), &Fingerprint::hash);
    Vocabulary(2 * all_.size()).add_all(grams_, grams_);
    std::uint32_t kept = 0;
    for (std::size_t at = 0; at < all_.size(); ++at) {
      all_[kept] = all_[at];
      kept += static_cast<std::uint32_t>(grams_[at] == kept);
    }
    all_.resize(kept);
    all_.shrink_to_fit();
    return std::move(all_);
  }

 private:
  Medium medium_;
  std::uint32_t hash_mask_;
  Fingerprints all_;
  Hashes grams_;
  std::vector<std::uint32_t> positions_;
};

}  // namespace

Fingerprints fingerprint(const tokenize::CodeTokens& code, const tokenize::Sequence& structure,
                         const FingerprintSettings& settings) {
  Collector collector(Medium::code, settings.hash_mask);
  collector.add_stream(code, settings.code);
  for (const Range piece : structure.pieces) {
    collector.add_winnowed(structure.hashes, piece, settings.code, code.size());
  }
  return std::move(collector).distinct();
}

Fingerprints fingerprint(const tokenize::ProseTokens& prose, const FingerprintSettings& settings) {
  Collector collector(Medium::prose, settings.hash_mask);
  collector.add_stream(prose, settings.prose);
  for (const tokenize::Segment& segment : prose.segments) {
    std::optional<std::uint32_t> previous;
    for (std::uint32_t word = segment.tokens.begin; word < segment.tokens.end; ++word) {
      if (prose.is_function_word(word)) continue;
      if (previous) {
        const auto [low, high] = std::minmax(prose.stems[*previous], prose.stems[word]);
        collector.add(finish_hash(low * kHashBase + high), *previous, true);
      }
      previous = word;
    }
  }
  collector.sort_by_position();
  return std::move(collector).distinct();
}

}  // namespace kindred::fingerprint
