// Signs that a download was divided into students wrongly, such as one student who holds most of
// the files. A grader should check them before trusting any result.
#pragma once

#include "kindred/report.h"

namespace kindred::pipeline {

/// Adds the warnings that the students' files give cause for, once those have their roles.
void warn_about_files(Report& report);

/// Adds those, and the ones that only the finished comparison can show.
void warn_about_comparison(Report& report);

}  // namespace kindred::pipeline
