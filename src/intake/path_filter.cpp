#include "intake/path_filter.h"

#include <algorithm>

#include "intake/lms_names.h"
#include "os/files.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

constexpr std::string_view kNeverWork =
    "__MACOSX __pycache__ node_modules bower_components site-packages CMakeFiles Thumbs.db "
    "desktop.ini package-lock.json yarn.lock pnpm-lock.yaml Cargo.lock poetry.lock pyvenv.cfg";
/// Only these names with a dot are dropped at once. Any other is kept until it is known whether it
/// is a student's.
constexpr std::string_view kToolNames =
    ".git .svn .hg .github .idea .vscode .vs .venv .env .gradle .mvn .m2 .cache .tox .next .nuxt "
    ".angular .yarn .npm .metadata .settings .history .backup .old .tmp .hidden .snapshot .config "
    ".local .build .stack-work .dart_tool .ipynb_checkpoints .mypy_cache .pytest_cache .Rproj.user "
    ".DS_Store .Spotlight-V100 .fseventsd .TemporaryItems";
constexpr std::string_view kBuildFolders =
    "build _build dist dist-newstyle target out obj Debug Release venv virtualenv vendor nbproject";
constexpr std::string_view kBuildFiles = "a.out gradlew gradlew.bat mvnw mvnw.cmd";
constexpr std::string_view kBuildExtensions =
    "class o obj a so dll dylib exe pdb pyc jar iml sln csproj vcxproj aux toc";

/// A glob fits a path if it fits any tail of it, so "*.c" and "test/*" work at any depth.
bool any_glob_fits(const std::vector<std::string>& globs, std::string_view path) {
  if (globs.empty()) return false;
  const std::string whole(path);
  for (std::size_t at = 0;; ++at) {
    for (std::string glob : globs) {
      if (glob.starts_with("**/")) glob.erase(0, 3);
      if (glob.ends_with('/')) glob.pop_back();
      if (os::glob_matches(glob.c_str(), &whole[at], /*wildcards_match_slashes=*/true)) return true;
    }
    at = whole.find('/', at);
    if (at == std::string::npos) return false;
  }
}

/// The path up to and including the first of its names for which `fits(name, is_last)` is true.
template <class Predicate>
std::string_view up_to_first(std::string_view path, Predicate fits) {
  for (std::size_t at = 0; at < path.size();) {
    const std::size_t end = std::min(path.find('/', at), path.size());
    if (fits(path.substr(at, end - at), end == path.size())) return path.substr(0, end);
    at = end + 1;
  }
  return "";
}

bool is_never_work(std::string_view name) {
  // macOS keeps a file's attributes in "._NAME". But "._902_assignsubmission_file" is Moodle's
  // folder for a student whose name was entered as ".".
  const bool is_resource_fork =
      name.starts_with("._") &&
      !(name.substr(std::min(name.find('_', 2), name.size())).starts_with("_assignsubmission_") &&
        is_digit(peek(name, 2)));
  // Moodle's VPL keeps the teacher's comments and the tests' output in "2025-10-01-09-00-00.ceg".
  const bool is_feedback =
      name.ends_with(".ceg") && name.find_first_not_of("0123456789-") == name.find('.');
  return is_resource_fork || is_feedback || name.starts_with("~$") || name.starts_with(".Trash") ||
         is_listed(kNeverWork, name) || (name.starts_with('.') && is_listed(kToolNames, name));
}

}  // namespace

bool is_archive_name(std::string_view path) {
  return is_listed("zip tar gz tgz xz txz bz2 tbz2 zst 7z rar", extension_of(path));
}

std::string_view PathFilter::hidden_part(std::string_view path) const {
  return up_to_first(path, [&](std::string_view name, bool /*is_last*/) {
    // A dot stands in for the first or last name that a person lacks: ". Name" or "., Name".
    return name.starts_with('.') && !contains(" ,", peek(name, 1)) && !is_asked_for(name);
  });
}

bool PathFilter::is_asked_for(std::string_view name) const {
  return std::ranges::any_of(options_->include, [&](std::string_view glob) {
    return std::ranges::count(split(glob, '/'), name) > 0;
  });
}

bool PathFilter::brings_back(std::string_view path, bool by_extension) const {
  std::vector<std::string> globs = options_->include;
  std::erase_if(globs, [&](std::string_view glob) {
    if (glob.starts_with("**/")) glob.remove_prefix(3);
    return !by_extension && glob.starts_with("*.") && glob.size() > 2 &&
           std::ranges::all_of(glob.substr(2), is_alphanumeric);
  });
  return any_glob_fits(globs, path);
}

std::string_view PathFilter::unwanted_part(std::string_view path, bool is_folder) const {
  const std::string_view junk = up_to_first(path, [&](std::string_view name, bool /*is_last*/) {
    return is_never_work(name) && !is_asked_for(name);
  });
  if (!junk.empty()) return junk;
  if (any_glob_fits(options_->exclude, path)) return path;
  if (is_folder || options_->include.empty()) return "";
  // An archive may hold what --include asks for, and Gradescope's metadata has the students' names.
  const bool is_needed = is_archive_name(path) || base_name(path) == kGradescopeMetadata;
  return is_needed || any_glob_fits(options_->include, path) ? "" : path;
}

std::string_view PathFilter::excluded_part(std::string_view path) const {
  return up_to_first(path, [&](std::string_view name, bool /*is_last*/) {
    return any_glob_fits(options_->exclude, {path.data(), name.data() + name.size()});
  });
}

std::string_view PathFilter::build_output_part(std::string_view path) const {
  return up_to_first(path, [&](std::string_view name, bool is_last) {
    const bool built =
        is_last ? is_listed(kBuildFiles, name) || is_listed(kBuildExtensions, extension_of(name))
                : is_listed(kBuildFolders, name) || name.starts_with("cmake-build-");
    return built && !is_asked_for(name);
  });
}

}  // namespace kindred::intake
