#pragma once

#include "align/passage.h"

namespace kindred {

/// Moves the boundaries between runs to the boundaries between functions.
///
/// Functions start and end alike. If a copier reorders them, the run that covers one function tends
/// to spill over into the next: it also takes the "int name(int name" of two unrelated functions.
/// The run that covers that next function then lacks its start. This gives each such end to the run
/// that it belongs to, if that run can be extended over it. Afterwards the runs still have equal
/// symbols on both sides, cannot be extended, and are in the order in which they occur on the left.
void settle_run_ends(const CodeTokens& left, const CodeTokens& right, TokenRuns& runs);

}  // namespace kindred
