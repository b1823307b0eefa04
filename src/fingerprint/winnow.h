#pragma once

#include <cstdint>
#include <vector>

#include "support/basics.h"

namespace kindred::fingerprint {

/// Robust winnowing (Schleimer, Wilkerson and Aiken, 2003): the position of a least hash in every
/// window of `w`. A tie keeps the previous choice, or else takes the rightmost. Fewer than `w`
/// hashes make one window. Replaces `positions`. Requires w > 0.
void winnow(HashSpan hashes, unsigned w, std::vector<std::uint32_t>& positions);

}  // namespace kindred::fingerprint
