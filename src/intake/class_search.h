#pragma once

#include <vector>

#include "intake/folder_view.h"

namespace kindred {

/// The folder whose entries are the students, or one such folder for each section of the class.
/// `alone` says that the run names no other path. If it does name others, this path may be one
/// student's project, so the search leaves the top folder only for one that is clearly a class.
std::vector<FolderView> find_class_folders(const FolderTree& tree, bool alone);

/// Whether the entry is a table, is empty, or has a name such as "instructions.pdf" or "starter".
bool is_handout(const FolderView::Entry& entry);

/// Whether the name has a word such as "submissions".
bool names_a_class(std::string_view name);

}  // namespace kindred
