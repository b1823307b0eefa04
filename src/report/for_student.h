#pragma once

#include "kindred/report.h"

namespace kindred::report {

/// What one student may see of a report: their own work, their findings, and of anybody else only
/// the matching passages, without a name. The student is its first submission.
Report report_for(const Report& whole, std::size_t student);

}  // namespace kindred::report
