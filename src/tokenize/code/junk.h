// Junk is code that a copier can insert anywhere without changing what the program computes, in
// order to break up the runs of tokens that would match.
#pragma once

#include "tokenize/code/statements.h"

namespace kindred {

/// Marks branches that are never taken, statements that do nothing, docstrings, dead stores and
/// debugging prints. It reads the marks that mark_optional_tokens sets.
void mark_junk(const LexedFile& file, const Statements& statements);

}  // namespace kindred
