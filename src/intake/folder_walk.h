#pragma once

#include <string>

#include "intake/item.h"
#include "intake/path_filter.h"

namespace kindred {

/// Lists everything below a folder, sorted by name. It reads no file and follows no link.
/// Throws Error if the folder itself cannot be listed.
Items walk_folder(const std::string& folder, const PathFilter& filter);

/// Why a link, pipe or device is skipped.
Skipped special_file(const std::string& path);

}  // namespace kindred
