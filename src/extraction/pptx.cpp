// PowerPoint: the slides in the order of the show, each with its diagrams and speaker's notes.
#include <set>

#include "extraction/formats.h"
#include "extraction/losses.h"
#include "extraction/markup.h"
#include "extraction/text_builder.h"

namespace kindred::extraction {
namespace {

class SlideReader : public MarkupVisitor {
 public:
  TextBuilder builder;
  std::vector<std::string> slide_ids;

  bool open(const Element& element) override {
    // A slide has two attributes named "id". Both are kept, and only the one that names a
    // relationship will be found.
    for (const auto& [name, value] : element.attributes) {
      if (element.name == "sldId" && name == "id") slide_ids.emplace_back(value);
    }
    if (element.name == "br") builder.end_line();
    in_text_ = element.name == "t";
    // A field is the slide's number or the date.
    return !is_listed("fld Fallback extLst", element.name);
  }

  void close(std::string_view name) override {
    in_text_ = false;
    if (name == "p") builder.end_paragraph();
  }

  void text(std::string_view text) override {
    if (in_text_) builder.add(text);
  }

 private:
  bool in_text_ = false;
};

}  // namespace

File read_pptx(const Package& package) {
  const std::string main = main_part(package);
  SlideReader show;
  visit_xml(required_part(package, main), show);
  const auto slides = relationships_of(package, main);
  SlideReader reader;
  std::set<std::string> seen;
  bool is_whole = true;
  const auto read = [&](const std::string& name) {
    if (!seen.insert(name).second) return false;
    const auto part = package.find(name);
    is_whole = is_whole && part != package.end();
    if (part != package.end()) visit_xml(part->second, reader);
    return true;
  };
  for (const std::string& id : show.slide_ids) {
    const auto slide = slides.find(id);
    if (slide == slides.end() || slide->second.type != "slide" || !read(slide->second.part))
      continue;
    const auto more = relationships_of(package, slide->second.part);
    for (const char* type : {"diagramData", "notesSlide"}) {
      for (const auto& [key, relationship] : more) {
        if (relationship.type == type) read(relationship.part);
      }
    }
  }
  File file = std::move(reader.builder).finish();
  if (!is_whole) flag_damage(file, "a slide is missing");
  return file;
}

}  // namespace kindred::extraction
