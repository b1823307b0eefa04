// What `compare` and `step` have in common.
#pragma once

#include <functional>

#include "cli/command.h"
#include "kindred/report.h"

namespace kindred::cli {

Options comparison_options(const Flags& flags, Log& log);

void warn_if_over_memory(const Options& options, Log& log);

/// Throws Error if an output cannot be written.
void check_outputs(const Flags& flags);

/// Makes the report, and writes it where the flags say. Returns the exit status.
int make_and_write_report(const Flags& flags, Log& log, const Options& options,
                          const std::function<Report()>& make_report);

/// Runs a comparison. With --anonymize, its report and its errors name nobody, and the key is
/// written.
Report with_pseudonyms(const Flags& flags, Log& log, const std::function<Report()>& comparison);

}  // namespace kindred::cli
