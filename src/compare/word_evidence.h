#pragma once

#include <cstdint>
#include <vector>

#include "compare/prose_profiles.h"

namespace kindred {

struct Stretch {
  Range words;
  float evidence = 0;  ///< Roughly the log of the odds that it was taken from the window.
};

/// Finds which words of one text best pass for a rewording of a window of another. Scratch space:
/// use one for each thread.
class WordEvidence {
 public:
  /// The profiles must outlive it.
  explicit WordEvidence(const ProseProfiles& profiles) : profiles_(&profiles) {}

  /// The stretch within `search` with the most evidence. It may be empty.
  Stretch best_stretch(const ProseProfile& text, Range search, const ProseProfile& other,
                       Range window);

 private:
  struct Presence {
    std::uint32_t round = 0;
    std::uint16_t in_window = 0;
    std::uint16_t in_text = 0;
  };

  void remember(const ProseProfile& other, Range window);
  [[nodiscard]] bool has_bigram(const ProseProfile& text, std::uint32_t second) const;
  [[nodiscard]] float evidence_of(const ProseProfile& text, std::uint32_t word,
                                  std::uint32_t other_size, Range window) const;

  const ProseProfiles* profiles_;
  std::vector<Presence> presences_;  ///< By stem.
  std::vector<std::uint32_t> bigrams_;
  std::uint32_t round_ = 0;
};

}  // namespace kindred
