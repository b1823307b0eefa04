#pragma once

#include <span>

#include "intake/traced_submission.h"

namespace kindred {

/// Sets `team` for the submissions of a whole Moodle download whose names are "Group-Full Name".
/// Moodle names a mere tutorial group in the same way, and people's names have hyphens too, so a
/// group counts as a team only if all its members have the same files.
void find_moodle_teams(std::span<TracedSubmission* const> submissions);

}  // namespace kindred
