#pragma once

#include "align/passage.h"
#include "align/tiler.h"
#include "fingerprint/fingerprint.h"

namespace kindred::align {

/// The passages that two programs share, even if their order differs. No token is in two passages.
/// A passage has at least `winnowing.guarantee()` equal tokens, and a few more for each edit in it.
/// If the programs have no such passage, the result is their longest shared run, if there is one.
Passages align_code(const tokenize::CodeTokens& left, const tokenize::CodeTokens& right,
                    fingerprint::Winnowing winnowing, Tiler& tiler);

/// A cheap test of the first lines of two programs. If it is true, align_code will find a passage.
/// If it is false, align_code still may.
bool open_alike(const tokenize::CodeTokens& left, const tokenize::CodeTokens& right,
                fingerprint::Winnowing winnowing, Tiler& tiler);

/// Moves the boundaries between runs to the boundaries between functions.
///
/// Functions start and end alike. If a copier reorders them, the run that covers one function tends
/// to spill over into the next: it also takes the "int name(int name" of two unrelated functions.
/// The run that covers that next function then lacks its start. This gives each such end to the run
/// that it belongs to, if that run can be extended over it. Afterwards the runs still have equal
/// symbols on both sides, cannot be extended, and are in the order in which they occur on the left.
void settle_run_ends(const tokenize::CodeTokens& left, const tokenize::CodeTokens& right,
                     TokenRuns& runs);

}  // namespace kindred::align
