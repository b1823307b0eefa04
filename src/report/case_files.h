// Which files the cases rest on. If Kindred has taken a handout or a tool's work for the students'
// own, the grader sees it here, and can leave it out.
#pragma once

#include <string>
#include <vector>

#include "kindred/report.h"

namespace kindred::report {

struct FileBehindCases {
  std::string name;  ///< Without its folders.
  std::size_t cases = 0;
  /// What leaves out every file of this name, quoted for a shell. Empty if most students wrote such
  /// a file, since that is the assignment.
  std::string flag;
};

/// The few names that most cases rest on, most first. A student's only file is never among them.
std::vector<FileBehindCases> files_behind_cases(const Report& report);

}  // namespace kindred::report
