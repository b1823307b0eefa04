// Signs that a download was divided into students wrongly, such as one student who holds most of
// the files. A grader should check them before trusting any result.
#pragma once

#include "kindred/report.h"

namespace kindred::pipeline {

/// Adds the warnings that the students' files give cause for, once those have their roles.
void warn_about_files(Report& report);

/// Adds those, and the ones that only the finished comparison can show.
void warn_about_comparison(const InputOptions& options, Report& report);

// The two above call these, which look for one student's work that was read as several students'.

/// Warns of entries that may be versions of one piece of work, or the files of one project.
void warn_of_split_students(const InputOptions& options, Report& report);

/// Warns if several paths hold the same students, as assignments do.
void warn_of_assignments(Report& report);

}  // namespace kindred::pipeline
