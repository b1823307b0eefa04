#include "extraction/package.h"

#include <filesystem>

#include "extraction/decode.h"
#include "extraction/markup.h"
#include "intake/archive_reader.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

bool is_text_part(std::string_view name) {
  const std::string extension = extension_of(name);
  return extension.empty() || name.ends_with(".rels") ||
         is_listed("xml opf xhtml xht html htm mht mhtml", extension) ||
         (is_listed("rtf txt docx dat", extension) && !contains(name, "embeddings/"));
}

std::string percent_decoded(std::string_view url) {
  std::string path;
  for (std::size_t at = 0; at < url.size(); ++at) {
    const std::optional<char> byte = url[at] == '%' ? parse_hex_byte(url, at + 1) : std::nullopt;
    path += byte.value_or(url[at]);
    at += byte ? 2 : 0;
  }
  return path;
}

class RelationshipReader : public MarkupVisitor {
 public:
  std::map<std::string, Relationship, std::less<>> found;

  bool open(const Element& element) override {
    if (element.name == "Relationship" && element.attribute("TargetMode") != "External") {
      found[std::string(element.attribute("Id"))] = {
          std::string(base_name(element.attribute("Type"))),
          std::string(element.attribute("Target"))};
    }
    return true;
  }
};

}  // namespace

Package read_package(std::string_view bytes, std::uint64_t limit, bool* is_damaged) {
  Package package;
  const auto note_damage_or_throw = [&](const Refusal& refusal) {
    if (is_damaged == nullptr || refusal.cause() != Cause::corrupt) throw refusal;
    *is_damaged = true;
  };
  try {
    for (intake::ArchiveReader archive(bytes); const auto entry = archive.next();) {
      if (entry->type != intake::ArchiveEntry::Type::file || !is_text_part(entry->name)) continue;
      try {
        package.insert_or_assign(entry->name, archive.read(limit));
      } catch (const Refusal& refusal) {
        note_damage_or_throw(refusal);
      }
      if (archive.unpacked_size() > limit) throw Refusal::too_large(limit);
    }
  } catch (const Refusal& refusal) {
    note_damage_or_throw(refusal);
  }
  return package;
}

const std::string& required_part(const Package& package, std::string_view name) {
  const auto part = package.find(name);
  if (part == package.end()) throw Refusal::corrupt("a part of the document is missing");
  return part->second;
}

std::string linked_part(const Package& package, std::string_view from, std::string_view url) {
  const auto resolved = [&](std::string_view path) -> std::string {
    return (std::filesystem::path(from).parent_path() / path).lexically_normal().relative_path();
  };
  // Some programs do not percent-encode their links, so the link is first tried as it is.
  std::string name = resolved(url);
  return package.contains(name) ? name : resolved(percent_decoded(url.substr(0, url.find('#'))));
}

std::map<std::string, Relationship, std::less<>> relationships_of(const Package& package,
                                                                  std::string_view part) {
  const std::size_t folder = part.rfind('/') + 1;
  const auto list = package.find(std::string(part.substr(0, folder)) + "_rels/" +
                                 std::string(part.substr(folder)) + ".rels");
  RelationshipReader reader;
  if (list != package.end()) visit_xml(list->second, reader);
  for (auto& [id, relationship] : reader.found)
    relationship.part = linked_part(package, part, relationship.part);
  return std::move(reader.found);
}

std::string main_part(const Package& package) {
  for (const auto& [id, relationship] : relationships_of(package, "")) {
    if (relationship.type == "officeDocument") return relationship.part;
  }
  for (const char* usual : {"word/document2.xml", "word/document.xml", "ppt/presentation.xml"}) {
    if (package.contains(usual)) return usual;
  }
  return "";
}

}  // namespace kindred::extraction
