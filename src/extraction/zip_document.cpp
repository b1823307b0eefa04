// Finds out which kind of document a zip file is, and calls its reader.
#include "extraction/formats.h"
#include "extraction/identity.h"
#include "extraction/losses.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/workbook_text.h"

namespace kindred::extraction {
namespace {

std::string_view format_of(const Package& package) {
  const auto mimetype = package.find("mimetype");
  const std::string_view type = mimetype != package.end() ? std::string_view(mimetype->second) : "";
  if (contains(type, "opendocument.text") || contains(type, "sun.xml.writer")) return "odt";
  if (contains(type, "opendocument.presentation")) return "odp";
  if (contains(type, "opendocument.spreadsheet")) return "ods";
  if (contains(type, "epub") || package.contains("META-INF/container.xml")) return "epub";
  if (type.empty() && package.contains("content.xml") && package.contains("styles.xml"))
    return "odt";
  const std::string main = main_part(package);
  if (base_name(main) == "workbook.xml") return "xlsx";
  if (main.starts_with("word/") || base_name(main).starts_with("document."))
    return main.starts_with("visio/") ? "" : "docx";
  return base_name(main).starts_with("presentation") ? "pptx" : "";
}

/// The prose that the reader is expected to find. Comments, templates, headers, footers and
/// embedded objects are not the student's text, and do not count.
std::size_t prose_bytes_in_parts(const Package& package) {
  std::size_t size = 0;
  for (const auto& [name, bytes] : package) {
    bool is_work = name != "styles.xml" && name != "meta.xml" && !name.ends_with(".opf");
    for (const char* other :
         {"comment", "glossary", "header", "footer", "Layout", "Master", "customXml", "docProps",
          "charts/", "diagrams/drawing", "diagrams/layout", "webextension"})
      is_work = is_work && !contains(name, other);
    if (is_work) size += prose_bytes_in_markup(bytes);
  }
  return size;
}

}  // namespace

File read_zip_document(std::string_view bytes, std::uint64_t limit) {
  bool is_damaged = false;
  const Package package = read_package(bytes, limit, &is_damaged);
  const std::string_view format = format_of(package);
  if (format.empty()) {
    throw is_damaged ? Refusal::corrupt("a part of the document is missing")
                     : Refusal::unknown_package();
  }
  File file = format == "docx"   ? read_docx(package, limit)
              : format == "pptx" ? read_pptx(package)
              : format == "xlsx" ? read_xlsx(package, limit)
              : format == "ods"  ? read_ods(package, limit)
              : format == "epub" ? read_epub(package)
                                 : read_odt(package);
  file.format = format;
  if (format == "docx" || format == "odt") file.identity = identity_of(package);
  if (is_damaged) flag_damage(file, "only its sound parts were read");
  // What a workbook's formulas gave is left out on purpose, and may be most of its words.
  if (!is_workbook(file)) flag_if_little_read(file, prose_bytes_in_parts(package));
  return file;
}

}  // namespace kindred::extraction
