#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "compare/score.h"
#include "fingerprint/sample.h"
#include "index/rarity.h"
#include "support/stages.h"

namespace kindred {

/// One view of every program: which grams it has, and what each weighs.
struct ViewProfile {
  struct Program {
    std::size_t first_gram = 0;
    std::size_t gram_count = 0;
    float mass = 0;  ///< The weight of all its distinct grams.
    /// Its tokens outside all grams that most of the class has. Only for names.
    std::uint32_t distinctive_tokens = 0;
  };

  std::vector<std::uint16_t> weights;  ///< By gram.
  std::vector<std::uint32_t> grams;    ///< Each program's distinct grams that another has too.
  std::vector<Program> programs;       ///< By sample.

  [[nodiscard]] HashSpan grams_of(std::uint32_t sample) const {
    return HashSpan(grams).subspan(programs[sample].first_gram, programs[sample].gram_count);
  }
};

using CodeProfiles = std::array<ViewProfile, kViews.size()>;

ViewProfile profile_view(std::span<const Sample> samples, const Voters& voters, unsigned view);

/// Measures one program against many. Scratch space: use one for each thread.
class CodeScorer {
 public:
  /// The profiles must outlive it.
  explicit CodeScorer(const CodeProfiles& profiles) : profiles_(&profiles) {}

  /// Fastest when calls with the same `left` come together.
  CodeShares shares(std::uint32_t left, std::uint32_t right);

 private:
  void hold(std::uint32_t left);

  const CodeProfiles* profiles_;
  std::array<std::vector<std::uint16_t>, kViews.size()> held_weights_;
  std::optional<std::uint32_t> held_;
};

}  // namespace kindred
