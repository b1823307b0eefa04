// Reads the JSON that `compare` wrote, so that an assignment can have options of its own.
#pragma once

#include <string>

#include "kindred/report.h"

namespace kindred::course {

/// Whether the path is a file of JSON. No download is one.
bool is_saved_report(const std::string& path);

/// The report has only what a course needs: the verdicts and the warnings, and no passages. Throws
/// Error.
Report read_saved_report(const std::string& path);

}  // namespace kindred::course
