// E-books: the chapters in reading order, which the book's "spine" lists.
#include <set>

#include "extraction/formats.h"
#include "extraction/losses.h"
#include "extraction/markup.h"
#include "extraction/text_builder.h"
#include "support/refusal.h"

namespace kindred::extraction {
namespace {

class BookReader : public MarkupVisitor {
 public:
  std::string root_file;
  std::map<std::string, std::string> locations;
  std::vector<std::string> spine;
  std::set<std::string> encrypted;

  bool open(const Element& element) override {
    const auto value = [&](const char* name) { return std::string(element.attribute(name)); };
    if (element.name == "rootfile" && root_file.empty()) root_file = value("full-path");
    if (element.name == "item" && !value("media-type").starts_with("image/"))
      locations[value("id")] = value("href");
    if (element.name == "itemref") spine.push_back(value("idref"));
    if (element.name == "CipherReference") encrypted.insert(value("URI"));
    return true;
  }
};

}  // namespace

File read_epub(const Package& package) {
  BookReader book;
  visit_xml(required_part(package, "META-INF/container.xml"), book);
  const std::string root = linked_part(package, "", book.root_file);
  visit_xml(required_part(package, root), book);
  if (const auto part = package.find("META-INF/encryption.xml"); part != package.end()) {
    visit_xml(part->second, book);
  }
  TextBuilder text;
  std::set<std::string> seen;
  std::size_t missing = 0;
  for (const std::string& id : book.spine) {
    const auto location = book.locations.extract(id);
    if (!location) continue;
    const std::string name = linked_part(package, root, location.mapped());
    if (book.encrypted.contains(name)) throw Refusal::encrypted();
    if (!seen.insert(name).second) continue;
    const auto chapter = package.find(name);
    if (chapter == package.end()) {
      ++missing;
    } else {
      text.add_document(read_encoded_html(chapter->second));
    }
  }
  File file = std::move(text).finish();
  if (missing > 0) flag_damage(file, "it lacks " + counted(missing, "chapter"));
  return file;
}

}  // namespace kindred::extraction
