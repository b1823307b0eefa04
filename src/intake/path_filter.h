#pragma once

#include <string_view>

#include "kindred/input.h"

namespace kindred::intake {

bool is_archive_name(std::string_view path);

/// Decides which files are not a student's work, or not wanted.
class PathFilter {
 public:
  /// The options must outlive it.
  explicit PathFilter(const InputOptions& options) : options_(&options) {}

  /// The leading part of `path` to leave out, or empty: version control, dependencies, system
  /// files, and what the globs rule out.
  [[nodiscard]] std::string_view unwanted_part(std::string_view path, bool is_folder) const;

  /// The same for what --exclude names among the path and the folders and archives that hold it.
  /// A walk meets each folder by itself, but an archive gives only whole paths.
  [[nodiscard]] std::string_view excluded_part(std::string_view path) const;

  /// The same for names that build tools use. A student's own folder could be called "build" too,
  /// so `path` must start below that folder.
  [[nodiscard]] std::string_view build_output_part(std::string_view path) const;

  /// The same for names that start with a dot.
  [[nodiscard]] std::string_view hidden_part(std::string_view path) const;

  /// Whether --include asks for a file that would otherwise be set aside. A glob such as "*.js" is
  /// meant to choose a language, and not its libraries too, so it counts only if `by_extension`.
  [[nodiscard]] bool brings_back(std::string_view path, bool by_extension) const;

 private:
  /// Whether a glob of --include spells out this name, as "venv/*" does for "venv".
  [[nodiscard]] bool is_asked_for(std::string_view name) const;

  const InputOptions* options_;
};

}  // namespace kindred::intake
