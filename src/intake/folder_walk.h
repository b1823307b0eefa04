#pragma once

#include <string>

#include "intake/item.h"
#include "intake/path_filter.h"

namespace kindred::intake {

/// Lists everything below a folder, sorted by name. It reads no file and follows no link.
/// Throws Error if the folder itself cannot be listed.
Items walk_folder(const std::string& folder, const PathFilter& filter);

/// Why a link, pipe or device is skipped.
Skipped special_file(const std::string& path);

/// Marks what a compiler or a package manager wrote among one student's items as unwanted, unless
/// the student handed in nothing else. The first `root_size` bytes of each path lead to the class's
/// folder.
///
/// A folder called `out` or `vendor` may also be the student's own. So the source code in such a
/// folder is kept, unless the folder has the traces of a tool, such as CMakeCache.txt.
void set_build_output_aside(Items& items, std::size_t root_size, const PathFilter& filter);

}  // namespace kindred::intake
