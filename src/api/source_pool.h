#pragma once

#include <span>
#include <vector>

#include "api/roster.h"

namespace kindred {

/// The sources that a run loads. Rarity is measured among the submissions and the near ones: they
/// show what is common in this kind of work, which a whole archive of other assignments would not.
struct SourcePool {
  std::vector<Source> near;
  std::vector<Source> related;  ///< Wanted only by `--top 0` or `--pairs`, which change no score.
  std::size_t own_copies = 0;
};

/// `samples` are those of the roster's submissions.
SourcePool choose_sources(const Roster& roster, std::span<const Sample> samples,
                          const Options& options, const Stages& stages);

}  // namespace kindred
