// Finds when each side of a finding first committed the passage that it rests on.
#pragma once

#include "intake/reader.h"
#include "kindred/report.h"

namespace kindred::history {

/// Sets `left_committed` and `right_committed` in the links of the cases and leads, and in the same
/// pairs of the list, for each side that has a clone and its texts.
void date_passages(Report& report, const intake::Reader& reader, const Workers& workers);

}  // namespace kindred::history
