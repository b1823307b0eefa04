#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "fingerprint/fingerprinted.h"

namespace kindred::fingerprint {

/// The few facts about a submission that choosing and ranking pairs need. It is small, so a run can
/// hold one for everyone even if their tokens do not fit in memory.
struct Outline {
  PerMedium<std::uint32_t> tokens;            ///< Without the excluded ones.
  std::uint64_t digest = 0;                   ///< Equal for submissions with equal tokens.
  std::uint64_t origin = 0;                   ///< A hash of where it was read from, or 0.
  std::optional<std::uint32_t> duplicate_of;  ///< The first submission with the very same texts.
  std::vector<std::uint32_t> teams;           ///< Two with a team in common may work together.
  bool is_source = false;
  bool counts_for_rarity = true;

  [[nodiscard]] bool is_teammate_of(const Outline& other) const {
    return std::ranges::find_first_of(teams, other.teams) != teams.end();
  }
};
using Outlines = std::span<const Outline>;

/// For Outline::origin.
std::uint64_t origin_key(std::string_view origin);

/// Whether a run compares these two at all. Sources are not compared with each other, and two
/// submissions that were read from the same place belong to one student.
inline bool may_pair(const Outline& a, const Outline& b) {
  return &a != &b && !(a.is_source && b.is_source) && (a.origin == 0 || a.origin != b.origin);
}

/// Requires that the students come before all sources.
std::size_t count_students(Outlines outlines);

/// The number of submissions, where identical ones count once.
inline std::size_t count_distinct(Outlines outlines) {
  return std::ranges::count_if(outlines, [](const Outline& one) { return !one.duplicate_of; });
}

/// The submissions' numbers in an order that looks random, but depends only on their content. So a
/// sample from it stays the same when students are renamed.
std::vector<std::uint32_t> in_order_of_content(Outlines outlines);

}  // namespace kindred::fingerprint
