// Finds files with the same bytes. That needs no text, so it also shows a scan, a picture or a
// workbook that two have handed in, which no comparison can.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "kindred/report.h"
#include "pipeline/job.h"

namespace kindred::pipeline {

/// Requires the report's submissions, skipped files and cases. The sources in `own_sources` are
/// students' own work, and are passed over.
std::vector<IdenticalFile> find_identical_files(Job& job, const Report& report,
                                                const std::set<std::string>& own_sources);

}  // namespace kindred::pipeline
