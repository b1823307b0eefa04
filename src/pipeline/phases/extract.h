#pragma once

#include "pipeline/job.h"

namespace kindred {

/// Keeps a submission's texts in the job's results, at this place, and returns what stands for it.
Entry store_submission(Job& job, TracedSubmission traced, Place place);

}  // namespace kindred
