// What `compare`, `course` and `step` have in common.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/command.h"
#include "kindred/report.h"

namespace kindred::cli {

Options comparison_options(const Flags& flags, Log& log);

void warn_if_over_memory(const Options& options, Log& log);

/// What --strict objects to, such as "skipped 2 files". Empty if all was read.
std::string what_was_not_read(const Report& report);

struct Target {
  std::string format;  ///< "json", "csv", "html" or "table".
  std::string path;
};

/// The outputs that the flags ask for. If there is none, the table is printed.
std::vector<Target> targets_of(const Flags& flags);

/// Says to which files `what` was written.
void log_targets(const Flags& flags, const std::string& what, Log& log);

/// Throws Error if an output cannot be written.
void check_outputs(const Flags& flags);

/// Makes the report, and writes it where the flags say. Returns the exit status.
int make_and_write_report(const Flags& flags, Log& log, const Options& options,
                          const std::function<Report()>& make_report);

}  // namespace kindred::cli
