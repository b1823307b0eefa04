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
  std::vector<std::uint16_t> weights;  ///< By gram.
  std::vector<std::uint32_t> grams;    ///< Each sample's distinct grams that another has too.
  std::vector<std::size_t> first_grams;
  std::vector<float> masses;  ///< By sample: the weight of all its distinct grams.
  /// By sample: its tokens outside all grams that most of the class has. Only for names.
  std::vector<std::uint32_t> distinctive_tokens;

  [[nodiscard]] HashSpan grams_of(std::uint32_t sample) const {
    return HashSpan(grams).subspan(first_grams[sample],
                                   first_grams[sample + 1] - first_grams[sample]);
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
