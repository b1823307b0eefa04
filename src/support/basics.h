// The small types that nearly every stage speaks of.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace kindred {

using Hashes = std::vector<std::uint32_t>;
using HashSpan = std::span<const std::uint32_t>;

/// A count as a size_t, which has only 32 bits under WebAssembly. A larger count becomes the
/// largest size, so that an allocation or a check of bounds fails, where a cast would make it look
/// small.
constexpr std::size_t clamped_size(std::uint64_t count) {
  return static_cast<std::size_t>(
      std::min<std::uint64_t>(count, std::numeric_limits<std::size_t>::max()));
}

enum class Medium { code, prose };
inline constexpr std::array kMedia{Medium::code, Medium::prose};

/// One value for code and one for prose.
template <class Value>
struct PerMedium {
  Value code{};
  Value prose{};

  Value& operator[](Medium medium) { return medium == Medium::code ? code : prose; }
  const Value& operator[](Medium medium) const { return medium == Medium::code ? code : prose; }
};

/// A half-open range, of bytes or of tokens.
struct Range {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] std::uint32_t size() const { return end - begin; }
  [[nodiscard]] bool empty() const { return begin == end; }
  [[nodiscard]] bool overlaps(Range other) const { return begin < other.end && other.begin < end; }
  bool operator==(const Range&) const = default;
};

/// The smallest range that holds both.
inline Range cover(Range a, Range b) {
  return {std::min(a.begin, b.begin), std::max(a.end, b.end)};
}

inline HashSpan slice(HashSpan hashes, Range range) {
  return hashes.subspan(range.begin, range.size());
}

}  // namespace kindred
