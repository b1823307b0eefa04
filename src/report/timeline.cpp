#include "report/timeline.h"

#include <algorithm>
#include <map>

#include "report/lookups.h"
#include "report/terminal_text.h"
#include "support/catalogue.h"
#include "support/moment.h"

namespace kindred::report {
namespace {

constexpr std::size_t kWidthOfAnAuthor = 40;
constexpr std::size_t kPartnersNamed = 3;

/// Which attempt it is, for the catalogue and as a remark.
struct Which {
  const char* name;
  const char* remark;
};
constexpr Which kOnly{"", ""};
constexpr Which kFirst{"first", "first attempt"};
constexpr Which kLast{"last", "last attempt"};
constexpr Which kWithAll{"whole", "first attempt with the passage"};
constexpr Which kWithPart{"part", "first attempt with part of the passage"};
constexpr Which kWithout{"without", "the attempt with the passage has no time"};

Event attempt_of(const Report& report, std::size_t member, const std::string& time, Which which,
                 Step step = Step::attempt) {
  const std::string& source = report.submissions[member].handed_in_source;
  return {member, time, worded("event.handed-in", {{"source", source}, {"attempt", which.name}}),
          step, which.remark};
}

void add_commits(std::size_t member, const Committed& own, const std::optional<Committed>& other,
                 std::vector<Event>& events) {
  // Who made a commit that both clones have cannot be told from whose clone it is.
  const bool is_shared = other && other->commit == own.commit;
  const bool has_grown = !own.began.empty() && !is_shared;
  const auto [how, in_short] = is_shared            ? std::pair("shared", "the same commit")
                               : has_grown          ? std::pair("grew", "then grew")
                               : own.is_history_cut ? std::pair("cut", "or earlier")
                                                    : std::pair("once", "in one commit");
  const std::string author = abridged(own.author, kWidthOfAnAuthor);
  std::string remark = in_short;
  // One author for both may be a teacher, or the one who wrote it.
  if (other && other->author == own.author && !author.empty()) remark += ", by " + author;
  const std::string rewritten = readable_moment(own.rewritten);
  if (!rewritten.empty()) remark += ", rewritten " + rewritten;
  if (own.is_replaced) remark += ", not all of it kept";
  if (has_grown) events.push_back({member, own.began, worded("event.began"), Step::commit, remark});
  events.push_back({member, own.time,
                    worded("event.committed", {{"how", how},
                                               {"commit", own.commit},
                                               {"author", author},
                                               {"rewritten", rewritten},
                                               {"is", own.is_replaced ? "replaced" : "kept"}}),
                    has_grown ? Step::completion : Step::commit, remark});
}

/// When one member had the main passages of their links.
struct Passages {
  std::vector<Event> events;
  std::size_t links = 0;

  void add(const Report& report, const Pair& link, bool is_left) {
    const auto [member, partner] =
        is_left ? std::pair(link.left, link.right) : std::pair(link.right, link.left);
    std::vector<Event> found;
    if (const auto& own = is_left ? link.left_committed : link.right_committed)
      add_commits(member, *own, is_left ? link.right_committed : link.left_committed, found);
    if (const auto& attempt = is_left ? link.left_attempt : link.right_attempt) {
      found.push_back(
          attempt->time.empty()
              ? attempt_of(report, member, report.submissions[member].handed_in, kWithout)
              : attempt_of(report, member, attempt->time,
                           attempt->is_whole ? kWithAll : kWithPart));
    }
    links += found.empty() ? 0 : 1;
    for (Event& event : found) {
      auto same = std::ranges::find_if(events, [&](const Event& known) {
        return known.time == event.time && known.step == event.step && known.remark == event.remark;
      });
      if (same == events.end()) same = events.insert(same, std::move(event));
      same->partners.push_back(partner);
    }
  }

  [[nodiscard]] bool differ() const {
    return std::ranges::any_of(events,
                               [&](const Event& one) { return one.partners.size() < links; });
  }
};

/// A member may share one passage with one partner, and another with the next.
void name_partners(const Report& report, Event& event) {
  std::vector<Wording> names;
  for (std::size_t at = 0; at < std::min(event.partners.size(), kPartnersNamed); ++at)
    names.push_back(verbatim(printable(shown_name(report.submissions[event.partners[at]]))));
  const Named more("more", event.partners.size() - names.size());
  event.remark += "; also in " + in_english("event.partners", {{"names", names}, more});
  event.what = worded("event.shared", {{"what", std::move(event.what)}, {"names", names}, more});
}

void add_attempts(const Report& report, std::size_t member, std::vector<Event>& events) {
  const Submission& student = report.submissions[member];
  const bool has_one = std::ranges::count(events, Step::attempt, &Event::step) > 0;
  const auto add = [&](const std::string& time, Which which) {
    const auto is_then = [&](const Event& one) {
      return one.step == Step::attempt && one.time == time;
    };
    if (!time.empty() && std::ranges::none_of(events, is_then))
      events.push_back(
          attempt_of(report, member, time, which, has_one ? Step::other_attempt : Step::attempt));
  };
  add(student.first_handed_in, kFirst);
  add(student.handed_in, student.first_handed_in.empty() ? kOnly : kLast);
}

}  // namespace

std::vector<Event> timeline_of(const Report& report, std::span<const std::size_t> members,
                               std::span<const Pair> links, std::span<const Pair> twins) {
  std::map<std::size_t, Passages> passages;
  for (const std::span<const Pair> pairs : {links, twins}) {
    for (const Pair& pair : pairs) {
      passages[pair.left].add(report, pair, true);
      passages[pair.right].add(report, pair, false);
    }
  }
  const bool differ =
      std::ranges::any_of(passages, [](const auto& one) { return one.second.differ(); });
  std::vector<Event> all;
  for (const std::size_t member : members) {
    std::vector<Event>& events = passages[member].events;
    for (Event& event : events) differ ? name_partners(report, event) : event.partners.clear();
    add_attempts(report, member, events);
    std::ranges::move(events, std::back_inserter(all));
  }
  std::ranges::stable_sort(all, {}, [](const Event& event) { return seconds_of(event.time); });
  return all;
}

}  // namespace kindred::report
