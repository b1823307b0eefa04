// Finds the student in a path that a learning management system (LMS) wrote, by the forms of
// schemes.h, and decides whether a folder is a download from such a system.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "intake/schemes.h"

namespace kindred {

/// Whose a path is. The members hold the named groups of the Form that fits it.
struct Owner {
  std::string key;  ///< Empty if the path is nobody's.
  std::string name;
  std::string group;
  bool group_is_team = false;
  std::string upload;
  std::string title;
  bool is_record = false;
  bool is_receipt = false;
  Proof proof = Proof::none;
  std::string rest;  ///< The path after what the system wrote: usually the file's own name.
};

/// The paths of the items in one entry of a folder.
struct EntryPaths {
  std::vector<std::string> paths;
  bool needs_owner = true;  ///< False for what may lie in any download, such as a roster.
};

/// All the forms of one system.
struct Scheme {
  std::string_view layout;
  std::span<const Form> forms;

  /// Unset if the path is not named in this system's way.
  [[nodiscard]] std::optional<Owner> owner_of(std::string_view path) const;

  /// How many students these entries have if they are a download from this system, or 0 if they
  /// are not.
  [[nodiscard]] std::size_t students_in(std::span<const EntryPaths> entries) const;
};

std::span<const Scheme> all_schemes();

/// Whether the owners may be sections, as in "am_101_900_ana.c" and "am_101_901_ben.c": each has
/// several uploads, all have one extension, and no two have the same name.
bool may_be_sections(const std::vector<Owner>& owners);

/// If most students share a title, the keys of those who have no entry with that title.
std::set<std::string> keys_without_title(const std::vector<Owner>& owners);

/// The submitters' names for each folder of a Gradescope export, from the text of its metadata
/// file. Empty if that cannot be parsed.
std::map<std::string, std::string> gradescope_names(const std::string& metadata);

}  // namespace kindred
