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
  commit,      ///< The first that has the main passage, or a part of it.
  completion,  ///< A later commit, from which on the passage is whole.
};

struct Event {
  std::size_t member = 0;
  std::string time;  ///< A moment.
  Wording what;      ///< Such as "handed in, by the file's name".
  Step step = Step::attempt;
  std::string remark = {};  ///< A few words of `what`, for a screen that has no room for it.
  /// Set if it is about the passage of only some of the member's links: their other sides.
  std::vector<std::size_t> partners = {};
};

/// The earliest first. `links` are the finding's, the best first.
std::vector<Event> timeline_of(const Report& report, std::span<const std::size_t> members,
                               std::span<const Pair> links);

}  // namespace kindred::report
