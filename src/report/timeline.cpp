#include "report/timeline.h"

#include <algorithm>

#include "support/catalogue.h"
#include "support/moment.h"

namespace kindred::report {
namespace {

void add_commits(std::size_t member, const Committed& committed, std::vector<Event>& events) {
  if (!committed.began.empty())
    events.push_back({member, committed.began, worded("event.began"), true, "then grew"});
  const char* how = !committed.began.empty() ? "grew" : committed.is_history_cut ? "cut" : "once";
  events.push_back(
      {member, committed.time,
       worded("event.committed", {{"how", how},
                                  {"commit", committed.commit},
                                  {"is", committed.is_replaced ? "replaced" : "kept"}}),
       true,
       committed.is_replaced      ? "not handed in"
       : committed.is_history_cut ? "or earlier"
                                  : "in one commit"});
}

}  // namespace

std::vector<Event> timeline_of(const Report& report, std::span<const std::size_t> members,
                               std::span<const Pair> links) {
  std::vector<Event> events;
  for (const std::size_t member : members) {
    const Submission& student = report.submissions[member];
    const Named source("source", student.handed_in_source);
    const bool has_attempts = !student.first_handed_in.empty();
    if (has_attempts)
      events.push_back({member, student.first_handed_in,
                        worded("event.handed-in", {source, {"attempt", "first"}}), false,
                        "first attempt"});
    if (!student.handed_in.empty())
      events.push_back(
          {member, student.handed_in,
           worded("event.handed-in", {source, {"attempt", has_attempts ? "last" : ""}})});
    for (const Pair& link : links) {
      if (link.left != member && link.right != member) continue;
      if (const auto& committed = link.left == member ? link.left_committed : link.right_committed)
        add_commits(member, *committed, events);
      break;
    }
  }
  std::ranges::stable_sort(events, {}, [](const Event& event) { return seconds_of(event.time); });
  return events;
}

}  // namespace kindred::report
