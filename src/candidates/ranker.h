#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "fingerprint/fingerprint.h"

namespace kindred {

/// One fingerprint of a submission, with everyone who has it.
struct Probe {
  std::span<const std::uint32_t> holders;
  std::uint32_t position = 0;
  std::uint32_t weight = 0;
  std::uint32_t unlisted = 0;  ///< Further holders. An index on disk lists only a few of very many.

  [[nodiscard]] std::size_t size() const { return holders.size() + unlisted; }
};

struct Estimate {
  std::uint32_t other = 0;
  float value = 0;
};

/// Adds up what one submission shares with each other. Scratch space: use one for each thread.
class Ranker {
 public:
  explicit Ranker(std::size_t others) : tallies_(others) {}

  /// For code, the weight of all shared fingerprints. For prose, the weight in the densest stretch
  /// of the submission, since one borrowed paragraph must outweigh a common topic.
  ///
  /// Unless `exhaustive`, it follows the rarest fingerprints first and stops at a budget, which
  /// keeps a run linear. A hard limit on frequency would lose large rings; this one cannot, because
  /// a member's rarest fingerprints are the ring's. The result lasts until the next call.
  std::span<Estimate> tally(std::span<Probe> probes, Medium medium, bool exhaustive);

 private:
  struct Stretch {
    std::uint32_t weight = 0;
    std::uint32_t position = 0;
  };

  std::size_t add_everywhere(std::span<const Probe> probes);
  std::size_t add_by_stretch(std::span<const Probe> probes);

  std::vector<std::uint32_t> tallies_;
  std::vector<Stretch> stretches_;
  std::vector<std::uint32_t> touched_;
  std::vector<Estimate> estimates_;
};

}  // namespace kindred
