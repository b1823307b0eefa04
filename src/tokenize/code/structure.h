#pragma once

#include <vector>

#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// Hashes in pieces, one for each segment. A run of hashes that is compared never crosses from one
/// piece into the next.
struct Sequence {
  Hashes hashes;
  std::vector<Range> pieces;
  Hashes tokens;  ///< For each hash, the token that it stands for.
};

/// What is left of a program once everything that is cheap to disguise is removed or normalized. It
/// is used for scores and to find candidate pairs. The matches in a report are always made of the
/// tokens as they were written.
Sequence structure_of(const CodeTokens& code);

}  // namespace kindred::tokenize
