#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "candidates/census.h"
#include "fingerprint/outline.h"
#include "score/scored_pair.h"
#include "support/parallel.h"
#include "support/vocabulary.h"
#include "tokenize/tokenized.h"

namespace kindred::score {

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
std::vector<Trait> traits_of(const tokenize::Tokenized& submission);

/// The key of a spelling. Requires a word in lower case.
std::uint32_t spelling_key(std::string_view word);

/// False if the comment is base material, whose words were taken out of `comment_words`.
bool is_own_comment(const Trait& comment, const tokenize::CodeTokens& code);

/// A TellTale, before its bytes are counted in code points and lines.
struct SharedTrait {
  Trait left;
  Trait right;
  std::size_t holders = 0;
};

void count_traits(std::span<const fingerprint::Fingerprinted> submissions,
                  fingerprint::Outlines outlines, const candidates::CensusSink& sink,
                  const Workers& workers);

/// Knows how many submissions have each trait. Threads may share it.
class TellTales {
 public:
  /// The submissions must outlive it. `distinct` is the size of the whole job, where identical
  /// submissions count once. Nothing that `base` has can be a tell-tale.
  TellTales(std::span<const fingerprint::Fingerprinted> submissions, fingerprint::Outlines outlines,
            std::size_t distinct, const tokenize::Tokenized& base, const candidates::Totals& totals,
            const Workers& workers);

  /// Call it before asking about these pairs. Whether a word that they share is a misspelling
  /// depends on how many have the right spelling, which may occur only outside the batch.
  void look_up_spellings(std::span<const ScoredPair> pairs, const candidates::Totals& totals);

  /// A pair's best few tell-tales, best first.
  [[nodiscard]] std::vector<SharedTrait> of(const ScoredPair& scored) const;

 private:
  struct Spread {
    std::uint32_t holders = 0;
    std::uint32_t distinct = 0;  ///< Identical submissions count once.
    bool is_in_base = false;
  };

  [[nodiscard]] Spread spread_of(std::uint32_t key) const;
  [[nodiscard]] std::vector<SharedTrait> rare_in_both(const ScoredPair& scored) const;
  [[nodiscard]] bool is_misspelling(const Trait& word) const;
  [[nodiscard]] bool convinces(const SharedTrait& shared, candidates::PairId pair) const;

  std::span<const fingerprint::Fingerprinted> submissions_;
  std::size_t distinct_;
  Vocabulary keys_;
  std::vector<candidates::Tally> tallies_;  ///< As tally_traits counts them.
  std::uint32_t keys_of_base_ = 0;          ///< The traits of the base have the numbers below this.
  std::vector<std::vector<Trait>> traits_;  ///< By submission: the shared ones, by key, each once.
};

}  // namespace kindred::score
