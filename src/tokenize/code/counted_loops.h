#pragma once

#include <vector>

#include "tokenize/code/atoms.h"

namespace kindred {

/// Rewrites Python's different ways of writing one loop into one form. Both
///
///   for i in range(a, b): body
///   i = a; while i < b: body; i += 1
///
/// become `i = a; while i < b: body`. If the limit is `len(s)` and the body starts with `x = s[i]`,
/// both become `for x in s: body`. A body that is on the line of its header becomes a statement of
/// its own.
std::vector<Atom> rewrite_counted_loops(Atoms atoms);

}  // namespace kindred
