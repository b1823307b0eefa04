// Names the files that seem handed out, though no `--base` named them. One of them may be a leaked
// solution instead, so each is listed with just those who have it.
#pragma once

#include "kindred/report.h"
#include "pipeline/job.h"

namespace kindred::pipeline {

/// Adds an entry to `shared_by_many` for each set of holders.
void list_starter_files(Job& job, Report& report);

}  // namespace kindred::pipeline
