#pragma once

#include "align/passage.h"
#include "align/tiler.h"
#include "fingerprint/fingerprint.h"

namespace kindred {

/// The passages that two programs share, even if their order differs. No token is in two passages.
/// A passage has at least `winnowing.guarantee()` equal tokens, and a few more for each edit in it.
/// If the programs have no such passage, the result is their longest shared run, if there is one.
Passages align_code(const CodeTokens& left, const CodeTokens& right, Winnowing winnowing,
                    Tiler& tiler);

/// A cheap test of the first lines of two programs. If it is true, align_code will find a passage.
/// If it is false, align_code still may.
bool open_alike(const CodeTokens& left, const CodeTokens& right, Winnowing winnowing, Tiler& tiler);

}  // namespace kindred
