// When the members of a case handed in, and when they committed what they share. Each is a fact
// with its source. A clock can be wrong or forged, and the first need not be the author.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "kindred/report.h"

namespace kindred::report {

enum class Step {
  attempt,
  other_attempt,  ///< The first or last, beside one that has the main passage.
  commit,         ///< The first that has the main passage, or a part of it.
  completion,     ///< A later commit, from which on the passage is whole.
};

struct Event {
  std::size_t member = 0;
  std::string time;  ///< A moment.
  Wording what;      ///< Such as "handed in, by the file's name".
  Step step = Step::attempt;
  std::string remark = {};  ///< A few words of `what`, for a screen that has no room for it.
  /// Set if the finding's links rest on different passages: those with whom this one is shared.
  std::vector<std::size_t> partners = {};
};

/// The earliest first.
std::vector<Event> timeline_of(const Report& report, std::span<const std::size_t> members,
                               std::span<const Pair> links, std::span<const Pair> twins);

/// Of a case or a lead.
std::vector<Event> timeline_of(const Report& report, const auto& finding) {
  return timeline_of(report, finding.members, finding.links, finding.dated_twins);
}

}  // namespace kindred::report
