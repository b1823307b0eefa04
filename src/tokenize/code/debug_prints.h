#pragma once

#include "tokenize/code/statements.h"

namespace kindred {

/// Marks as junk the print statements that are strewn over a program: one message over and over, or
/// any messages after a large share of the statements. A print is never junk if it prompts for
/// input, calls a function, or is the whole body of a branch, a loop or a function.
void mark_debug_prints(const LexedFile& file, const Statements& statements);

}  // namespace kindred
