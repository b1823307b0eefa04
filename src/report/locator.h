#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kindred/report.h"
#include "tokenize/tokens.h"

namespace kindred::report {

/// Turns positions in one submission's tokens or bytes into what a report gives: code points, lines
/// and pages. It counts them ahead at every kStride bytes, so a look-up scans only a few.
/// Thread-safe.
class Locator {
 public:
  Locator() = default;

  /// The files must outlive the locator.
  explicit Locator(std::span<const File> files);

  [[nodiscard]] Location locate(std::uint32_t file, Range bytes) const;

  /// The range must not be empty, and must lie within one segment of the stream.
  [[nodiscard]] Location locate(const tokenize::TokenStream& stream, Range tokens) const;

 private:
  /// What a file has before some position.
  struct Counts {
    std::uint32_t code_points = 0;
    std::uint32_t line_ends = 0;
  };
  static constexpr std::uint32_t kStride = 64;

  [[nodiscard]] Counts measure(std::uint32_t file, std::uint32_t byte) const;

  std::span<const File> files_;
  std::vector<std::vector<Counts>> checkpoints_;
};

}  // namespace kindred::report
