#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace kindred {

/// Finds where a pattern may occur, by testing only four of its bytes (the probes): the first, the
/// last and two in between. The positions replace the contents of `offsets`, and the caller must
/// still compare the whole pattern. This is far quicker than hashing, for one pattern.
/// Requires that the pattern is not empty.
void probe_scan(std::string_view text, std::string_view pattern,
                std::vector<std::uint32_t>& offsets);

}  // namespace kindred
