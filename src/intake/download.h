// Divides a folder or an archive among its students. class_search.cpp finds the folder that holds
// them, layout.cpp and id_pattern.cpp give each item to one, merged_students.cpp warns where that
// may have gone wrong, and download.cpp calls them in turn.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "intake/division.h"
#include "intake/folder_view.h"
#include "intake/item.h"
#include "intake/reader.h"
#include "intake/tables.h"
#include "kindred/report.h"

namespace kindred::intake {

/// The folder whose entries are the students, or one such folder for each section of the class.
/// `alone` says that the run names no other path. If it does name others, this path may be one
/// student's project, so the search leaves the top folder only for one that is clearly a class.
/// Less will do `beside_files`, where the other paths are single files, and so likely late work.
std::vector<FolderView> find_class_folders(const FolderTree& tree, bool alone, bool beside_files);

/// Its extension, or kDocument for any format that an essay may come in.
std::string kind_of_file(std::string_view name);
inline constexpr const char* kDocument = "a document";

/// Whether it is a name such as "instructions.pdf" or "starter".
bool names_a_handout(std::string_view name);

/// Whether the entry has such a name, is a table, or is empty.
bool is_handout(const FolderView::Entry& entry);

/// Whether the name has a word such as "submissions".
bool names_a_class(std::string_view name);

/// Throws UsageError unless the value of --id-pattern is a regular expression.
void check_id_pattern(const std::string& pattern);

/// For each item, the student whom the pattern finds in its path, or an empty name. If that gives
/// fewer than two students, the pattern is tried again without the first `wrapper_size` bytes of
/// each path, which are the folders that wrap the whole class.
std::vector<std::string> ids_by_pattern(const std::string& pattern, const Items& items,
                                        std::size_t wrapper_size);

/// Throws UsageError unless --layout, --id-pattern and the options for columns make sense together.
void check_layout(const InputOptions& options);

/// Moves each item to the student whose it is, or to those that are nobody's. Requires at least one
/// folder, and that the folders are views of these `items`.
Division divide(Items& items, const std::vector<FolderView>& class_folders, const Reader& reader);

// Copying within one submission is never found, so the grader must be told when what was read as
// one student may really be several.

/// A warning if an entry of these folders may hold several students. Requires at least one folder.
std::optional<Warning> warn_of_merged_students(const FolderTree& tree,
                                               const std::vector<FolderView>& class_folders);

/// A path from the command line, with the means to read what it holds.
struct NamedPath {
  const std::string& path;
  const Reader& reader;
  const TableReader& read_tables;
  const Workers& workers;
  bool alone = false;  ///< The run names no other path, so this one must hold the whole class.
  bool beside_files = false;  ///< As for find_class_folders.
};

/// Divides the items of a folder or an archive among students. Throws Error if the options do not
/// fit it.
Division divide_download(Items items, const NamedPath& named);

/// Divides a path that is one file, if that is a table with one student a row. Throws Error if it
/// is not, although the options say so or it is the only path.
std::optional<Division> divide_lone_file(const Item& file, const NamedPath& named);

}  // namespace kindred::intake
