#pragma once

#include <string>
#include <vector>

#include "intake/item.h"

namespace kindred {

/// Throws UsageError unless the value of --id-pattern is a regular expression.
void check_id_pattern(const std::string& pattern);

/// For each item, the student whom the pattern finds in its path, or an empty name. If that gives
/// fewer than two students, the pattern is tried again without the first `wrapper_size` bytes of
/// each path, which are the folders that wrap the whole class.
std::vector<std::string> ids_by_pattern(const std::string& pattern, const Items& items,
                                        std::size_t wrapper_size);

}  // namespace kindred
