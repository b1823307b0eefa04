#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "fingerprint/outline.h"
#include "score/scored_pair.h"
#include "support/parallel.h"
#include "support/phrase_set.h"
#include "support/vocabulary.h"
#include "tokenize/tokenized.h"

namespace kindred::score {

/// A small thing in a submission that is a tell-tale if hardly anyone else has it.
struct Trait {
  /// In the order of how convincing they are.
  enum class Kind : std::uint8_t { comment, spelling, dead_code, string, number, name };

  Kind kind = Kind::name;
  std::uint32_t file = 0;
  Range bytes;
  std::string_view text;
  Range words;            ///< Where traits_of has put its plain words. It has at least one.
  std::uint32_t key = 0;  ///< TellTales gives traits with the same words the same one.

  /// What must be equal, character by character, for two to be the same.
  [[nodiscard]] std::string normal_form() const;
};

/// As reports spell it.
std::string_view to_string(Trait::Kind kind);

/// In no order, and some more than once. Excluded tokens give none. It fills `words`.
std::vector<Trait> traits_of(const tokenize::Tokenized& submission, Hashes& words);

/// False if the comment is base material, whose words were taken out of `comment_words`.
bool is_own_comment(const Trait& comment, const tokenize::CodeTokens& code);

/// A TellTale, before its bytes are counted in code points and lines.
struct SharedTrait {
  Trait left;
  Trait right;
  std::size_t holders = 0;
};

/// Finds the tell-tales of some pairs. Traits come only from their sides' own tokens, but whoever
/// has a trait's words anywhere in any file holds it: in starter code, a comment or a data file as
/// well. So a search of the class bears out "only they have it". Threads may share it.
class TellTales {
 public:
  /// Gives any submission of the job. It is called from several threads at once.
  using Reader = std::function<std::shared_ptr<const Submission>(std::size_t)>;

  /// The pairs refer to `submissions`, which must outlive it. `outlines` are those of the whole
  /// job. Nothing that `base` has can be a tell-tale.
  TellTales(std::span<const ScoredPair> pairs,
            std::span<const fingerprint::Fingerprinted> submissions, fingerprint::Outlines outlines,
            const Reader& read, std::span<const File> base, const Workers& workers);

  /// The best few tell-tales of one of the pairs, best first.
  [[nodiscard]] std::vector<SharedTrait> of(const ScoredPair& scored) const;

 private:
  struct Spread {
    std::uint32_t holders = 0;
    std::uint32_t distinct = 0;  ///< Identical submissions count once.
    bool is_in_base = false;

    void operator+=(Spread more) {
      *this = {holders + more.holders, distinct + more.distinct, is_in_base || more.is_in_base};
    }
  };

  /// The traits of a duplicate are those of its original.
  [[nodiscard]] std::size_t original_of(std::uint32_t at) const {
    return submissions_[at].duplicate_of.value_or(at);
  }
  void count_holders(fingerprint::Outlines outlines, const Reader& read, std::span<const File> base,
                     const Workers& workers);
  [[nodiscard]] Spread spread_of(std::string_view word) const;
  [[nodiscard]] std::vector<SharedTrait> rare_in_both(const ScoredPair& scored) const;
  [[nodiscard]] bool is_misspelling(const Trait& word) const;
  [[nodiscard]] bool convinces(const SharedTrait& shared, candidates::PairId pair) const;

  std::span<const fingerprint::Fingerprinted> submissions_;
  std::size_t distinct_;
  PhraseSet phrases_;  ///< The words of the traits.
  std::vector<Spread> phrase_spreads_;
  Vocabulary words_;  ///< The words of the job that a trait could be a misspelling of.
  std::vector<Spread> word_spreads_;
  std::vector<std::vector<Trait>> traits_;  ///< By submission: the rare ones, in order, each once.
};

}  // namespace kindred::score
