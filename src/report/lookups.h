// What several writers and warnings need to know of a report.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "kindred/report.h"

namespace kindred::report {

/// Sets each submission's `shown_as`, so that no two students have the same.
void set_shown_names(Report& report);

/// A caller of the library may have made the submission without `shown_as`.
inline const std::string& shown_name(const Submission& submission) {
  return submission.shown_as.empty() ? submission.id : submission.shown_as;
}

inline std::size_t count_compared_files(const Submission& submission) {
  return std::ranges::count_if(submission.files, &std::string::empty, &File::set_aside);
}

/// Calls `visit` with each case, and then with each lead.
void for_each_finding(auto& report, auto visit) {
  std::ranges::for_each(report.cases, visit);
  std::ranges::for_each(report.leads, visit);
}

/// By submission: the number, from 1, of the one among `sets` that holds it, or 0. The sets are the
/// report's cases or its groups.
template <class Set>
std::vector<std::size_t> numbers_by_member(const Report& report, const std::vector<Set>& sets) {
  std::vector<std::size_t> numbers(report.submissions.size());
  for (std::size_t set = 0; set < sets.size(); ++set) {
    for (const std::size_t member : sets[set].members) numbers[member] = set + 1;
  }
  return numbers;
}

}  // namespace kindred::report
