#pragma once

#include <span>

#include "tokenize/code/atoms.h"

namespace kindred {

/// Gives each comparison in a condition one direction: `a > b` becomes `b < a`, and `0 == n`
/// becomes `n == 0`. Comparisons inside brackets stay as they are.
void normalize_comparisons(std::span<Atom> condition);

}  // namespace kindred
