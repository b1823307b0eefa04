#pragma once

#include <vector>

#include "intake/division.h"
#include "intake/folder_view.h"
#include "intake/reader.h"

namespace kindred {

/// Throws UsageError unless --layout, --id-pattern and the options for columns make sense together.
void check_layout(const InputOptions& options);

/// Moves each item to the student whose it is, or to those that are nobody's. Requires at least one
/// folder, and that the folders are views of these `items`.
Division divide(Items& items, const std::vector<FolderView>& class_folders, const Reader& reader);

}  // namespace kindred
