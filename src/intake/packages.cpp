#include <algorithm>

#include "intake/archive_reader.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::intake {
namespace {

bool is_iwork_part(std::string_view name) {
  return (name.starts_with("Index/") && name.ends_with(".iwa")) ||
         is_listed(
             "Metadata/BuildVersionHistory.plist Metadata/DocumentIdentifier "
             "Metadata/Properties.plist buildVersionHistory.plist index.apxl "
             "QuickLook/Thumbnail.jpg",
             name);
}

/// Whether only a package has an entry of this name. Each format is known by several, because a
/// truncated document has lost some.
bool marks_package(std::string_view name) {
  return is_iwork_part(name) ||
         is_listed(
             "[Content_Types].xml _rels/.rels docProps/app.xml docProps/core.xml "
             "word/document.xml word/_rels/document.xml.rels word/styles.xml "
             "word/numbering.xml word/settings.xml ppt/presentation.xml mimetype "
             "META-INF/container.xml META-INF/manifest.xml",
             name);
}

}  // namespace

std::optional<std::uint64_t> package_size(std::string_view path, ArchiveSource source) {
  // The cap keeps the sum of false sizes from overflowing.
  constexpr std::uint64_t kLargestPart = std::uint64_t{1} << 32U;
  if (source.copy(0, 4) != "PK\3\4") return std::nullopt;
  // These formats have no telling entry, so they are known by their extension.
  bool is_package = is_listed("xmind sketch ggb goodnotes procreate", extension_of(path));
  std::uint64_t size = 0;
  try {
    for (ArchiveReader reader(source); const auto entry = reader.next();) {
      is_package = is_package || marks_package(entry->name);
      size += std::min(entry->size.value_or(0), kLargestPart);
    }
  } catch (const Refusal&) {
    // Reading it will report the damage.
  }
  return is_package ? std::optional(size) : std::nullopt;
}

std::string_view enclosing_package(std::string_view path) {
  for (const std::string_view ending : {".pages/", ".key/", ".numbers/"}) {
    const std::size_t at = path.rfind(ending);
    if (at == std::string_view::npos) continue;
    // A Java package may be called "app.key" too, so what the folder holds decides.
    const std::string_view part = path.substr(at + ending.size());
    if (is_iwork_part(part) || part.starts_with("preview") || part.starts_with("QuickLook/") ||
        part.starts_with("Data/") || is_listed("Index.zip index.xml index.xml.gz", part)) {
      return path.substr(0, at + ending.size() - 1);
    }
  }
  return "";
}

}  // namespace kindred::intake
