// Copying within one submission is never found, so the grader must be told when what was read as
// one student may really be several.
#pragma once

#include <optional>
#include <vector>

#include "intake/folder_view.h"
#include "kindred/report.h"

namespace kindred {

/// A warning if an entry of these folders may hold several students. Requires at least one folder.
std::optional<Warning> warn_of_merged_students(const FolderTree& tree,
                                               const std::vector<FolderView>& class_folders);

}  // namespace kindred
