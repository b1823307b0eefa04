#include "candidates/ranker.h"

#include <algorithm>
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

void Ranker::add_by_stretch(std::span<const Probe> probes) {
  stretches_.resize(tallies_.size());
  for (const Probe& probe : probes) {
    for (const std::uint32_t other : probe.holders) {
      Stretch& stretch = stretches_[other];
      if (tallies_[other] == 0) stretch = {0, probe.position};
      const std::uint64_t loss = std::uint64_t{kLossPerWord} * (probe.position - stretch.position);
      stretch.weight -= static_cast<std::uint32_t>(std::min<std::uint64_t>(loss, stretch.weight));
      stretch = {stretch.weight + probe.weight, probe.position};
      tallies_[other] = std::max(tallies_[other], stretch.weight);
    }
  }
}

std::span<Estimate> Ranker::tally(std::span<Probe> probes, Medium medium, bool exhaustive) {
  const std::span<const Probe> followed = exhaustive ? probes : rarest_within_budget(probes);
  if (medium == Medium::prose) add_by_stretch(followed);
  std::size_t visits = 0;
  for (const Probe probe : followed) {
    visits += probe.holders.size();
    if (medium == Medium::prose) continue;
    for (const std::uint32_t other : probe.holders) tallies_[other] += probe.weight;
  }
  std::size_t count = 0;
  const auto collect = [&](std::uint32_t other) {
    estimates_[count] = {other, static_cast<float>(tallies_[other])};
    count += static_cast<std::size_t>(std::exchange(tallies_[other], 0) != 0);
  };
  if (visits >= tallies_.size()) {
    for (std::uint32_t other = 0; other < tallies_.size(); ++other) collect(other);
  } else {
    for (const Probe& probe : followed) std::ranges::for_each(probe.holders, collect);
  }
  return std::span(estimates_).first(count);
}

}  // namespace kindred::candidates
