// A course is several assignments of the same students. Nothing here compares: each assignment's
// report comes from `compare`, and only its verdicts are kept. So a course takes the time of its
// assignments, and the memory of the largest.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "course/register.h"
#include "kindred/report.h"

namespace kindred::course {

/// What makes two a lead in one assignment.
struct LeadLink {
  double score = 0;
  std::string kind;
};

/// What one student, or one source, has in one assignment.
struct HandIn {
  std::string id;  ///< As that assignment's report has it.
  std::size_t tokens = 0;
  std::map<std::size_t, double> partners;  ///< The score with each whose pair stands out.
  std::set<std::size_t> same_files;        ///< Those who have a file with the same bytes.
  std::map<std::size_t, LeadLink> leads;   ///< Nobody is both here and among the `partners`.
};

/// Identical hand-ins that are too many for each two to be listed.
struct Ring {
  std::set<std::size_t> members;  ///< By number in the course's register.
  std::string lead;               ///< The kind of lead that they are, or empty for a case.
};

struct Assignment {
  std::string name;
  std::map<std::size_t, HandIn> hand_ins;  ///< By number in the course's register.
  std::size_t students = 0;
  std::size_t cases = 0;
  std::size_t shared_by_many = 0;
  std::size_t identical_files = 0;  ///< Those that no case covers.
  std::vector<Wording> warnings;
  std::string evidence;  ///< The report as the page holds it. Empty if there is none to show.
  std::size_t leads = 0;
  bool is_too_constrained = false;
  std::vector<Ring> rings;
};

/// Two who stand out together, or are a lead, in several assignments.
struct RecurringPair {
  std::size_t left = 0;  ///< Numbers in the register. A source is on the right.
  std::size_t right = 0;
  std::map<std::size_t, double> scores;   ///< By assignment, where they stand out.
  std::size_t both_compared = 0;          ///< In how many assignments they could have stood out.
  std::map<std::size_t, LeadLink> leads;  ///< By assignment.
};

/// Two who have handed in a file with the same bytes, outside any case.
struct PairWithFiles {
  std::size_t left = 0;
  std::size_t right = 0;
  std::vector<std::size_t> assignments;
};

struct Course {
  std::string title;
  bool is_anonymized = false;
  Register people;
  std::vector<Assignment> assignments;
  std::vector<RecurringPair> pairs;             ///< They stand out twice or more. Most often first.
  std::vector<PairWithFiles> pairs_with_files;  ///< Likewise.
  std::vector<Warning> warnings;                ///< Their `paths` are the names of assignments.
  std::vector<RecurringPair> leads;  ///< The pairs that recur only if their leads are counted.

  /// Keeps the verdicts of one report, and returns the new assignment. `numbers` are what `people`
  /// gave for its submissions.
  Assignment& add(std::string name, const Report& report, const std::vector<std::size_t>& numbers);

  /// Finds the pairs that recur and the warnings, once all assignments are added.
  void finish();
};

}  // namespace kindred::course
