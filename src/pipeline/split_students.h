// Signs that one student's work was read as several students, who then seem to copy each other.
#pragma once

#include "kindred/report.h"

namespace kindred::pipeline {

/// Warns of entries that may be versions of one piece of work, or the files of one project.
/// Requires a finished comparison.
void warn_of_split_students(const InputOptions& options, Report& report);

/// Warns if several paths hold the same students, as assignments do. It needs no comparison.
void warn_of_assignments(Report& report);

}  // namespace kindred::pipeline
