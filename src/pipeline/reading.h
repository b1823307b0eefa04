// Joins intake to extraction and language detection. Intake comes before those stages, so it cannot
// call them itself.
#pragma once

#include <string>
#include <vector>

#include "intake/intake.h"
#include "intake/reader.h"
#include "intake/traced_submission.h"
#include "support/stages.h"

namespace kindred {

/// Throws UsageError for a bad option. The options must outlive the reader.
Reader make_reader(const InputOptions& options);

/// As list_submissions, with the reader of tables.
Listing list_path(const std::string& path, const Reader& reader, const Workers& workers,
                  bool alone);

/// Reads the listing's submissions from `first` up to `last`.
std::vector<TracedSubmission> read_submissions(Listing& listing, std::size_t first,
                                               std::size_t last, bool qualified,
                                               const Reader& reader, const Stages& stages,
                                               Leftovers& leftovers);

/// The text of a small file that a user wrote, in any encoding. "-" is standard input. Throws
/// Error.
std::string read_user_text(const std::string& path);

}  // namespace kindred
