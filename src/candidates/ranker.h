#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "fingerprint/fingerprint.h"

namespace kindred::candidates {

/// One fingerprint of a submission, with everyone who has it.
struct Probe {
  std::span<const std::uint32_t> holders;
  std::uint32_t position = 0;
  std::uint32_t weight = 0;
  std::uint32_t unlisted = 0;  ///< Further holders, which shorten_lists has left out.

  [[nodiscard]] std::size_t size() const { return holders.size() + unlisted; }
};

struct Estimate {
  std::uint32_t other = 0;
  float value = 0;
};

/// Adds up the fingerprints that one submission shares with each of the others. It has scratch
/// space, so each thread needs its own.
class Ranker {
 public:
  explicit Ranker(std::size_t others) : tallies_(others), estimates_(others + 1) {}

  /// For code, an estimate is the weight of all shared fingerprints. For prose, it is only the
  /// weight in the densest stretch of the text, since one borrowed paragraph must outweigh many
  /// scattered words on a common topic.
  ///
  /// Unless `exhaustive`, it visits the holders of the rarest fingerprints first, and stops when a
  /// budget is spent. That keeps the time of a run linear. Ignoring every fingerprint with more
  /// than N holders would do that too, but would hide a ring of more than N students. A budget does
  /// not, because even a member's rarest fingerprints are those of the ring.
  ///
  /// The result is in no order, and lasts until the next call.
  std::span<Estimate> tally(std::span<Probe> probes, Medium medium, bool exhaustive);

 private:
  struct Stretch {
    std::uint32_t weight = 0;
    std::uint32_t position = 0;
  };

  void add_by_stretch(std::span<const Probe> probes);

  std::vector<std::uint32_t> tallies_;
  std::vector<Stretch> stretches_;
  std::vector<Estimate> estimates_;
};

}  // namespace kindred::candidates
