#include "report/timeline.h"

#include <algorithm>

#include "support/catalogue.h"
#include "support/moment.h"

namespace kindred::report {
namespace {

void add_commits(std::size_t member, const Pair& link, std::vector<Event>& events) {
  const bool is_left = link.left == member;
  const std::optional<Committed>& own = is_left ? link.left_committed : link.right_committed;
  const std::optional<Committed>& other = is_left ? link.right_committed : link.left_committed;
  if (!own) return;
  // Who made a commit that both clones have cannot be told from whose clone it is.
  const bool is_shared = other && other->commit == own->commit;
  const bool has_grown = !own->began.empty() && !is_shared;
  if (has_grown) events.push_back({member, own->began, worded("event.began"), true, "then grew"});
  const char* how = is_shared             ? "shared"
                    : has_grown           ? "grew"
                    : own->is_history_cut ? "cut"
                                          : "once";
  const char* remark = is_shared             ? "the same commit"
                       : own->is_replaced    ? "not handed in"
                       : own->is_history_cut ? "or earlier"
                                             : "in one commit";
  events.push_back({member, own->time,
                    worded("event.committed", {{"how", how},
                                               {"commit", own->commit},
                                               {"is", own->is_replaced ? "replaced" : "kept"}}),
                    true, remark});
}

/// `matching` is when the file came that the finding mostly rests on, if that is known.
void add_attempts(std::size_t member, const Submission& student, const std::string& matching,
                  std::vector<Event>& events) {
  const auto add = [&](const std::string& time, const std::string& attempt) {
    events.push_back(
        {member, time,
         worded("event.handed-in", {{"source", student.handed_in_source}, {"attempt", attempt}}),
         false, attempt.empty() ? "" : attempt + " attempt"});
  };
  if (student.handed_in.empty()) return;
  if (student.first_handed_in.empty()) return add(student.handed_in, "");
  if (student.first_handed_in != matching) add(student.first_handed_in, "first");
  if (!matching.empty()) add(matching, "matching");
  if (student.handed_in != matching) add(student.handed_in, "last");
}

}  // namespace

std::vector<Event> timeline_of(const Report& report, std::span<const std::size_t> members,
                               std::span<const Pair> links) {
  std::vector<Event> events;
  for (const std::size_t member : members) {
    const Submission& student = report.submissions[member];
    const auto link = std::ranges::find_if(
        links, [&](const Pair& one) { return one.left == member || one.right == member; });
    std::string matching;
    if (link != links.end()) {
      add_commits(member, *link, events);
      const std::size_t file = link->left == member ? link->left_file : link->right_file;
      if (file < student.files.size()) matching = student.files[file].handed_in;
    }
    add_attempts(member, student, matching, events);
  }
  std::ranges::stable_sort(events, {}, [](const Event& event) { return seconds_of(event.time); });
  return events;
}

}  // namespace kindred::report
