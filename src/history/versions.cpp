#include "history/versions.h"

#include "support/strings.h"

namespace kindred::history {
namespace {

/// A student's own text is far smaller. This leaves room for a document with its pictures.
constexpr std::size_t kLargestVersion = 4U << 20U;

/// Reading every version of these would take most of the time, and find nothing that was written.
constexpr std::string_view kNeverWritten =
    "png jpg jpeg gif ico bmp webp svg tif tiff mp3 mp4 mov wav ttf otf woff woff2 eot db sqlite "
    "sqlite3 csv tsv log lock map";

}  // namespace

History history_of_work(const Clone& clone, const intake::Reader& reader) {
  const intake::PathFilter& filter = reader.filter();
  return clone.history([&](std::string_view path, bool is_folder) {
    return filter.unwanted_part(path, is_folder).empty() && filter.hidden_part(path).empty() &&
           filter.build_output_part(is_folder ? std::string(path) + "/x" : std::string(path))
               .empty() &&
           (is_folder ||
            !(intake::is_archive_name(path) || is_listed(kNeverWritten, extension_of(path))));
  });
}

std::optional<File> text_of(const Clone& clone, const Version& version,
                            const intake::Reader& reader, bool& is_cut) {
  std::optional<std::string> bytes = clone.blob(version.blob, kLargestVersion);
  is_cut |= !bytes;
  if (!bytes) return std::nullopt;
  intake::Items items = reader.read(std::move(*bytes), version.path);
  if (items.size() != 1 || items[0].path != version.path || !intake::holds<File>(items[0]))
    return std::nullopt;
  File file = std::get<File>(std::move(items[0].content));
  file.path = version.path;
  return file;
}

}  // namespace kindred::history
