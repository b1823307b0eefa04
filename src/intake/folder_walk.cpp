#include "intake/folder_walk.h"

#include <algorithm>
#include <filesystem>

#include "os/files.h"
#include "support/live_index.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::intake {
namespace {

std::size_t count_files(const std::string& folder) {
  std::size_t files = 0;
  std::error_code ignored;
  for (const os::FolderEntry& entry : os::list_folder(folder, ignored)) {
    files += entry.type == os::FileType::folder ? count_files(join_path(folder, entry.name)) : 1;
  }
  return files;
}

/// Returns the error if the folder cannot be opened.
std::error_code walk(const std::string& folder, const std::string& shown, const PathFilter& filter,
                     Items& items) {
  std::error_code error;
  std::vector<os::FolderEntry> entries = os::list_folder(folder, error);
  if (error) return error;
  std::ranges::sort(entries, {}, &os::FolderEntry::name);
  if (entries.empty() && !shown.empty()) items.push_back({shown, EmptyFolder{}});
  for (const os::FolderEntry& entry : entries) {
    std::string location = join_path(folder, entry.name);
    if (LiveIndex::owns(location)) continue;
    const std::string path = join_path(shown, escape_invalid_utf8(entry.name));
    const bool is_folder = entry.type == os::FileType::folder;
    const bool is_virtual_environment =
        is_folder && !shown.empty() &&
        exists(std::filesystem::symlink_status(join_path(location, "pyvenv.cfg"), error));
    if (is_virtual_environment || !filter.unwanted_part(path, is_folder).empty()) {
      items.push_back({path, Unwanted{is_folder ? count_files(location) : 1}});
    } else if (entry.type == os::FileType::regular) {
      items.push_back({path, OnDisk{std::move(location)}});
    } else if (!is_folder) {
      items.push_back({path, special_file(path)});
    } else if (const std::error_code failure = walk(location, path, filter, items)) {
      const Refusal refusal(Cause::unreadable,
                            worded("skipped.folder", {{"detail", failure.message()}}));
      items.push_back({path, refusal.of(path)});
    }
  }
  return {};
}

}  // namespace

Skipped special_file(const std::string& path) {
  return Refusal(Cause::unsupported, worded("skipped.special")).of(path);
}

Items walk_folder(const std::string& folder, const PathFilter& filter) {
  Items items;
  if (const std::error_code error = walk(folder, "", filter, items))
    throw Error(folder + ": " + error.message());
  return items;
}

}  // namespace kindred::intake
