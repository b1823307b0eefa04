#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "score/gram_weights.h"

namespace kindred {

/// Adds up the weight that one file of a program shares with each file of another program, in one
/// view. It has scratch space, so each thread needs its own.
class FileOverlap {
 public:
  /// The weights must outlive it.
  explicit FileOverlap(const GramWeights& weights) : weights_(&weights) {}

  /// The weight that `right` shares with each file of the submission `left`. It is fastest when
  /// calls with the same `left` come together. The result lasts until the next call.
  std::span<const std::uint64_t> with(std::uint32_t left, const GramWeights::File& right);

 private:
  struct Link {
    std::uint32_t file = 0;
    std::uint32_t next = 0;
  };

  void hold(std::uint32_t left);

  const GramWeights* weights_;
  std::optional<std::uint32_t> held_;
  std::vector<std::uint32_t> heads_;  ///< By gram: its first link, or 0.
  std::vector<Link> links_;
  std::vector<std::uint64_t> shared_;
};

}  // namespace kindred
