// Finds when each side of a finding first committed or handed in the passage that it rests on.
#pragma once

#include "intake/reader.h"
#include "kindred/report.h"

namespace kindred::history {

/// Sets `left_committed`, `left_attempt` and their like on the right, in the links of the cases and
/// leads, and in the same pairs of the list. It needs the texts of both sides.
void date_passages(Report& report, const intake::Reader& reader, const Workers& workers);

}  // namespace kindred::history
