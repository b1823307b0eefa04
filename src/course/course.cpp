#include "course/course.h"

#include <algorithm>
#include <tuple>

#include "course/warnings.h"
#include "report/notices.h"
#include "support/catalogue.h"

namespace kindred::course {
namespace {

/// Of more identical hand-ins, only enough pairs are kept to name them all. There would otherwise
/// be as many as the square of their number.
constexpr std::size_t kMostListedInPairs = 12;

/// Two who stand out are no lead as well.
void join(Assignment& assignment, std::size_t one, std::size_t other, double score,
          const std::string& lead) {
  for (const auto& [own, partner] : {std::pair(one, other), std::pair(other, one)}) {
    HandIn& hand_in = assignment.hand_ins[own];
    if (lead.empty()) {
      hand_in.partners.try_emplace(partner, score);
      hand_in.leads.erase(partner);
    } else if (!hand_in.partners.contains(partner)) {
      hand_in.leads.try_emplace(partner, LeadLink{score, lead});
    }
  }
}

/// Adds the pairs of a ring that recur: enough to connect those who share a ring elsewhere too, and
/// any two who are joined elsewhere.
void join_recurring(Assignment& assignment, const Ring& ring, const Assignment& elsewhere) {
  for (const Ring& other : elsewhere.rings) {
    std::vector<std::size_t> both;
    std::ranges::set_intersection(ring.members, other.members, std::back_inserter(both));
    for (std::size_t at = 1; at < both.size(); ++at)
      join(assignment, both[0], both[at], 1, ring.lead);
  }
  for (const std::size_t member : ring.members) {
    const auto found = elsewhere.hand_ins.find(member);
    if (found == elsewhere.hand_ins.end()) continue;
    const auto join_all = [&](const auto& partners) {
      for (const auto& [partner, link] : partners) {
        if (ring.members.contains(partner)) join(assignment, member, partner, 1, ring.lead);
      }
    };
    join_all(found->second.partners);
    join_all(found->second.leads);
  }
}

/// Calls `visit` with each two members, in both orders.
void for_each_two(const std::vector<std::size_t>& members, auto visit) {
  for (const std::size_t one : members) {
    for (const std::size_t other : members) {
      if (one != other) visit(one, other);
    }
  }
}

bool are_teammates(const Submission& one, const Submission& other) {
  return !one.team.empty() && one.team == other.team && !one.is_source && !other.is_source;
}

bool may_pair(const Report& report, std::size_t one, std::size_t other) {
  return !are_teammates(report.submissions[one], report.submissions[other]) &&
         !(report.submissions[one].is_source && report.submissions[other].is_source);
}

void keep_verdicts(const Report& report, const std::vector<std::size_t>& numbers,
                   Assignment& assignment) {
  const auto keep = [&](const Pair& pair) {
    if (pair.stands_out || !pair.lead.empty())
      join(assignment, numbers[pair.left], numbers[pair.right], pair.score, pair.lead);
  };
  const auto keep_finding = [&](const auto& one, const std::string& lead) {
    // These are in the report even where --top has cut their pairs.
    std::ranges::for_each(one.links, keep);
    for (const std::vector<std::size_t>& same : one.identical) {
      const auto join_two = [&](std::size_t first, std::size_t second) {
        if (first != second && may_pair(report, first, second))
          join(assignment, numbers[first], numbers[second], 1, lead);
      };
      if (same.size() <= kMostListedInPairs) {
        for_each_two(same, join_two);
        continue;
      }
      Ring& ring = assignment.rings.emplace_back(Ring{.lead = lead});
      for (const std::size_t member : same) {
        join_two(same[0], member);
        // A team's members, and sources, are not joined among themselves.
        if (report.submissions[member].team.empty() && !report.submissions[member].is_source)
          ring.members.insert(numbers[member]);
      }
    }
  };
  std::ranges::for_each(report.pairs, keep);
  for (const Case& one : report.cases) keep_finding(one, "");
  for (const Lead& lead : report.leads) {
    keep_finding(lead, lead.kind);
    // Files that began as one may have no word in common.
    if (lead.kind != "same-document" || !lead.links.empty()) continue;
    for_each_two(lead.members, [&](std::size_t first, std::size_t second) {
      if (may_pair(report, first, second))
        join(assignment, numbers[first], numbers[second], 0, lead.kind);
    });
  }
}

void keep_identical_files(const Report& report, const std::vector<std::size_t>& numbers,
                          Assignment& assignment) {
  for (const IdenticalFile& file : report.identical_files) {
    if (file.is_within_a_case) continue;
    ++assignment.identical_files;
    for_each_two(file.members, [&](std::size_t first, std::size_t second) {
      if (may_pair(report, first, second))
        assignment.hand_ins[numbers[first]].same_files.insert(numbers[second]);
    });
  }
}

std::vector<Wording> warnings_of(const Report& report) {
  std::vector<Wording> warnings;
  for (report::Notice& notice : report::notices_of(report)) {
    if (notice.is_warning) warnings.push_back(std::move(notice.wording));
  }
  if (report.settings.listed_pairs_only) {
    warnings.push_back(worded("course.only-listed"));
  } else if (report.pairs_cut > 0 && std::ranges::all_of(report.pairs, &Pair::stands_out)) {
    warnings.push_back(worded("course.cut"));
  }
  return warnings;
}

std::size_t count_both_compared(const Course& course, std::size_t left, std::size_t right) {
  return std::ranges::count_if(course.assignments, [&](const Assignment& assignment) {
    const auto was_compared = [&](std::size_t person) {
      const auto found = assignment.hand_ins.find(person);
      return found != assignment.hand_ins.end() &&
             (found->second.tokens > 0 || course.people[person].is_source);
    };
    return was_compared(left) && was_compared(right);
  });
}

/// People are in the order of their ids, the sources last.
auto place_of(const Course& course, std::size_t person) {
  return std::tie(course.people[person].is_source, course.people[person].id);
}

std::vector<RecurringPair> find_recurring_pairs(const Course& course) {
  std::map<std::pair<std::size_t, std::size_t>, RecurringPair> found;
  for (std::size_t at = 0; at < course.assignments.size(); ++at) {
    for (const auto& [person, hand_in] : course.assignments[at].hand_ins) {
      for (const auto& [partner, score] : hand_in.partners) {
        if (place_of(course, person) < place_of(course, partner))
          found[{person, partner}].scores[at] = score;
      }
      for (const auto& [partner, lead] : hand_in.leads) {
        if (place_of(course, person) < place_of(course, partner))
          found[{person, partner}].leads[at] = lead;
      }
    }
  }
  std::vector<RecurringPair> pairs;
  for (auto& [two, some] : found) {
    if (some.scores.size() + some.leads.size() < 2 || course.people[two.first].is_uncertain ||
        course.people[two.second].is_uncertain)
      continue;
    pairs.push_back({two.first, two.second, std::move(some.scores),
                     count_both_compared(course, two.first, two.second), std::move(some.leads)});
  }
  std::ranges::stable_sort(pairs, {}, [&](const RecurringPair& pair) {
    double sum = 0;
    for (const auto& [assignment, score] : pair.scores) sum += score;
    for (const auto& [assignment, lead] : pair.leads) sum += lead.score;
    return std::tuple(-std::ssize(pair.scores), -std::ssize(pair.leads), -sum,
                      place_of(course, pair.left), place_of(course, pair.right));
  });
  return pairs;
}

std::vector<PairWithFiles> find_pairs_with_files(const Course& course) {
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> found;
  for (std::size_t at = 0; at < course.assignments.size(); ++at) {
    for (const auto& [person, hand_in] : course.assignments[at].hand_ins) {
      for (const std::size_t other : hand_in.same_files) {
        if (place_of(course, person) < place_of(course, other))
          found[{person, other}].push_back(at);
      }
    }
  }
  std::vector<PairWithFiles> pairs;
  pairs.reserve(found.size());
  for (auto& [two, some] : found) pairs.push_back({two.first, two.second, std::move(some)});
  std::ranges::stable_sort(pairs, {}, [&](const PairWithFiles& pair) {
    return std::tuple(-std::ssize(pair.assignments), place_of(course, pair.left),
                      place_of(course, pair.right));
  });
  return pairs;
}

}  // namespace

Assignment& Course::add(std::string name, const Report& report,
                        const std::vector<std::size_t>& numbers) {
  Assignment& assignment = assignments.emplace_back(Assignment{
      .name = std::move(name),
      .cases = report.cases.size(),
      .shared_by_many = report.shared_by_many.size(),
      .warnings = warnings_of(report),
      .leads = report.leads.size(),
      .is_too_constrained = report.is_too_constrained,
  });
  for (std::size_t at = 0; at < numbers.size(); ++at) {
    const Submission& submission = report.submissions[at];
    assignment.hand_ins[numbers[at]] = {.id = submission.id, .tokens = submission.tokens};
    assignment.students += submission.is_source ? 0 : 1;
  }
  keep_verdicts(report, numbers, assignment);
  keep_identical_files(report, numbers, assignment);
  return assignment;
}

void Course::finish() {
  people.find_namesakes();
  for (Assignment& assignment : assignments) {
    for (const Assignment& elsewhere : assignments) {
      for (const Ring& ring : assignment.rings) {
        if (&elsewhere != &assignment) join_recurring(assignment, ring, elsewhere);
      }
    }
  }
  for (RecurringPair& pair : find_recurring_pairs(*this))
    (pair.scores.size() > 1 ? pairs : leads).push_back(std::move(pair));
  pairs_with_files = find_pairs_with_files(*this);
  warn_of_doubtful_joins(*this);
}

}  // namespace kindred::course
