#include <algorithm>
#include <map>
#include <set>

#include "intake/folder_walk.h"
#include "intake/tuning.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

constexpr std::string_view kSourceExtensions =
    "c h cpp cc cxx hpp hh ino java cs kt scala go rs swift m mm py ipynb rb php js jsx ts tsx vue "
    "dart lua pl pm r jl sh ps1 sql hs ml sml scm rkt lisp pro pas vb bas f f90 f95 s asm v sv vhd";
/// Only a tool gives a file or a folder one of these names or extensions.
constexpr std::string_view kToolTraces =
    "venv virtualenv nbproject dist-newstyle _build CMakeCache.txt CMakeFiles build.ninja "
    "CACHEDIR.TAG .rustc_info.json maven-status generated generated-sources intermediates "
    "project.assets.json autoload.php modules.txt bundle gems .cargo-checksum.json "
    "asset-manifest.json";
constexpr std::string_view kToolExtensions = "map cache whl tlog";

bool is_source(std::string_view path) { return is_listed(kSourceExtensions, extension_of(path)); }

bool has_tool_trace(std::string_view path) {
  return is_listed(kToolExtensions, extension_of(path)) ||
         std::ranges::any_of(split(path, '/'), [](std::string_view name) {
           return is_listed(kToolTraces, name) || name.starts_with("bdist.");
         });
}

}  // namespace

void set_build_output_aside(Items& items, std::size_t root_size, const PathFilter& filter) {
  // For "ana/build/x/y.o" this is "ana/build", and for "ana/main.c" it is empty.
  const auto output_part = [&](const Item& item) -> std::string {
    const std::size_t slash = item.path.find('/', root_size);
    if (slash == std::string::npos || !holds_content(item)) return "";
    const std::size_t size =
        filter.build_output_part(std::string_view(item.path).substr(slash + 1)).size();
    return size == 0 ? "" : item.path.substr(0, slash + 1 + size);
  };
  bool has_other_work = false;
  std::map<std::string, std::size_t> sources_in;
  std::set<std::string> written_by_tool;
  for (const Item& item : items) {
    const std::string part = output_part(item);
    if (part.empty()) {
      has_other_work = has_other_work || holds<OnDisk>(item) || holds<File>(item);
    } else if (has_tool_trace(std::string_view(item.path).substr(part.rfind('/'))) ||
               (is_source(item.path) && ++sources_in[part] > kMostOwnSources)) {
      written_by_tool.insert(part);
    }
  }
  if (!has_other_work) return;
  for (Item& item : items) {
    const std::string part = output_part(item);
    if (!part.empty() && (!is_source(item.path) || written_by_tool.contains(part)))
      item = {part, Unwanted{}};
  }
}

}  // namespace kindred::intake
