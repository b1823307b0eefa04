// Word documents: the body with the documents that it inserts, then diagrams and notes.
#include <set>

#include "extraction/decode.h"
#include "extraction/formats.h"
#include "extraction/losses.h"
#include "extraction/word_reader.h"
#include "support/refusal.h"

namespace kindred::extraction {
namespace {

/// Reads a document that is inserted whole into a docx, which Word calls an altChunk. Online
/// converters put all of the text into one. `limit` is reduced by the bytes that are unpacked.
File read_chunk(const Package& package, const std::string& name, std::uint64_t& limit) {
  constexpr std::size_t kHead = 2048;
  const std::string& bytes = required_part(package, name);
  const std::string head = to_lower(std::string_view(bytes).substr(0, kHead));
  if (bytes.starts_with("PK\3\4")) {
    // What a nested zip unpacks to is not counted against the limits of the submission, so it may
    // expand only as much as real text does.
    constexpr std::uint64_t kMostGrowth = 50;
    const Package inner = read_package(bytes, std::min(limit, kMostGrowth * bytes.size()));
    for (const auto& [part, text] : inner) limit -= std::min<std::uint64_t>(limit, text.size());
    return read_docx(inner, 0);
  }
  if (bytes.starts_with("{\\rtf")) return read_rtf(bytes);
  if (is_mht(head)) return read_mht(bytes);
  if (contains(head, "<w:worddocument") || contains(head, "<pkg:package"))
    return read_word_xml(bytes);
  if (extension_of(name) == "txt") return {.text = decode_text(bytes).text};
  return read_encoded_html(bytes);
}

}  // namespace

File read_docx(const Package& package, std::uint64_t limit) {
  const std::string main = main_part(package);
  const auto related = relationships_of(package, main);
  std::set<std::string> seen{main};
  WordReader reader([&](std::string_view id) {
    File chunk;
    try {
      const auto found = related.find(id);
      if (found == related.end()) throw Refusal::corrupt("it is missing");
      if (seen.insert(found->second.part).second)
        chunk = read_chunk(package, found->second.part, limit);
    } catch (const Refusal& refusal) {
      flag_partly_read(chunk, worded("partly.inner-document", {{"why", refusal.wording}}));
    }
    return chunk;
  });
  const auto read = [&](const std::string& name) {
    const auto part = package.find(name);
    if (part != package.end() && seen.insert(name).second) visit_xml(part->second, reader);
  };
  // A damaged file may have lost its relationships, so the usual name is tried too.
  const auto read_all = [&](const std::string& type) {
    for (const auto& [id, relationship] : related) {
      if (relationship.type == type) read(relationship.part);
    }
    read("word/" + type + ".xml");
  };
  read_all("styles");
  visit_xml(required_part(package, main), reader);
  for (const char* type : {"diagramData", "footnotes", "endnotes"}) read_all(type);
  return std::move(reader).finish();
}

File read_word_xml(std::string_view bytes) {
  WordReader reader;
  visit_xml(bytes, reader);
  return std::move(reader).finish();
}

}  // namespace kindred::extraction
