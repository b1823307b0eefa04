#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "support/simd.h"

namespace kindred {

/// Replaces `offsets` with those at which four bytes of the pattern, spread over its length, are
/// right. For one pattern this is far quicker than hashing. Requires a non-empty pattern.
void probe_scan(std::string_view text, std::string_view pattern,
                std::vector<std::uint32_t>& offsets, SimdTarget target = best_simd_target());

}  // namespace kindred
