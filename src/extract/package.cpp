#include "extract/formats.h"
#include "intake/archive_reader.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred {

Package read_package(std::string_view bytes, std::uint64_t limit) {
  Package package;
  ArchiveReader archive(bytes);
  std::uint64_t total = 0;
  while (const auto entry = archive.next()) {
    if (entry->name != "mimetype" &&
        !is_listed("xml opf xhtml html htm", extension_of(entry->name))) {
      continue;
    }
    if (entry->size > limit) throw Refusal::too_large(limit);
    total += (package[entry->name] = archive.read(limit)).size();
    if (total > limit) throw Refusal::too_large(limit);
  }
  return package;
}

const std::string& required_part(const Package& package, std::string_view name) {
  const auto part = package.find(name);
  if (part == package.end()) throw Refusal::corrupt("a part of the document is missing");
  return part->second;
}

}  // namespace kindred
