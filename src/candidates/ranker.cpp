#include "candidates/ranker.h"

#include <array>
#include <bit>
#include <utility>

#include "candidates/tuning.h"

namespace kindred::candidates {
namespace {

/// Moves the probes that fit the budget to the front, in order, and returns them.
std::span<Probe> rarest_within_budget(std::span<Probe> probes) {
  const std::size_t budget = kVisitsOfAnyone + kVisitsPerProbe * probes.size();
  // The lists are put in classes by size (2 to 3 holders, 4 to 7, and so on), which saves a sort.
  const auto class_of = [](const Probe& probe) -> std::size_t {
    return std::bit_width(probe.size());
  };
  std::array<std::size_t, 33> visits{};
  for (const Probe& probe : probes) visits.at(class_of(probe)) += probe.size();
  std::size_t last_class = 0;
  std::size_t spent = 0;
  while (last_class + 1 < visits.size() && spent + visits.at(last_class) <= budget) {
    spent += visits.at(last_class++);
  }
  std::size_t kept = 0;
  for (const Probe probe : probes) {
    const bool fills_up = class_of(probe) == last_class && spent <= budget;
    spent += fills_up ? probe.size() : 0;
    if (class_of(probe) < last_class || fills_up) probes[kept++] = probe;
  }
  return probes.first(kept);
}

}  // namespace

std::size_t Ranker::add_everywhere(std::span<const Probe> probes) {
  std::size_t count = 0;
  for (const Probe& probe : probes) {
    for (const std::uint32_t other : probe.holders) {
      touched_[count] = other;
      count += static_cast<std::size_t>(tallies_[other] == 0);
      tallies_[other] += probe.weight;
    }
  }
  return count;
}

std::size_t Ranker::add_by_stretch(std::span<const Probe> probes) {
  stretches_.resize(tallies_.size());
  std::size_t count = 0;
  for (const Probe& probe : probes) {
    for (const std::uint32_t other : probe.holders) {
      Stretch& stretch = stretches_[other];
      if (tallies_[other] == 0) {
        touched_[count++] = other;
        stretch = {0, probe.position};
      }
      const std::uint64_t loss = std::uint64_t{kLossPerWord} * (probe.position - stretch.position);
      stretch.weight -= static_cast<std::uint32_t>(std::min<std::uint64_t>(loss, stretch.weight));
      stretch = {stretch.weight + probe.weight, probe.position};
      tallies_[other] = std::max(tallies_[other], stretch.weight);
    }
  }
  return count;
}

std::span<Estimate> Ranker::tally(std::span<Probe> probes, Medium medium, bool exhaustive) {
  const std::span<const Probe> followed = exhaustive ? probes : rarest_within_budget(probes);
  touched_.resize(tallies_.size() + 1);
  estimates_.resize(medium == Medium::code ? add_everywhere(followed) : add_by_stretch(followed));
  for (std::size_t at = 0; at < estimates_.size(); ++at) {
    estimates_[at] = {touched_[at], static_cast<float>(std::exchange(tallies_[touched_[at]], 0))};
  }
  return estimates_;
}

}  // namespace kindred::candidates
