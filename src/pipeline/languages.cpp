#include <algorithm>
#include <map>

#include "extraction/extract.h"
#include "pipeline/reading.h"
#include "support/strings.h"
#include "support/workbook_text.h"
#include "tokenize/code/language.h"
#include "tokenize/sections/sections.h"

namespace kindred::pipeline {
namespace {

std::string known_language(std::string_view name) {
  const tokenize::Language* language = tokenize::find_language(name);
  return std::string(name == tokenize::kProse ? tokenize::kProse
                     : language != nullptr    ? language->name
                                              : tokenize::kGenericCode);
}

/// A fence may name its language by an extension. Empty if the lines must tell.
std::string language_of_fence(const std::string& tag, const std::string& forced) {
  if (tag.empty() || is_listed("text txt plain output console math", to_lower(tag))) return "";
  if (!forced.empty()) return forced;
  if (tag == extraction::kUnnamedListing) return "";
  if (const tokenize::Language* language = tokenize::find_language(tag))
    return std::string(language->name);
  const std::string_view by_extension = tokenize::detect_language("listing." + tag, "");
  return std::string(by_extension == tokenize::kProse ? "" : by_extension);
}

void assign_document_language(File& file, const std::string& forced) {
  for (Part& part : file.parts) part.language = language_of_fence(part.language, forced);
  if (!forced.empty()) file.language = forced;
  std::map<std::string, std::size_t> sizes;
  for (const tokenize::Section& section : tokenize::sections_of(file))
    sizes[std::string(section.language)] += section.bytes.size();
  const bool has_code = sizes.size() > sizes.count(std::string(tokenize::kProse));
  if (!has_code) {
    file.language = tokenize::kProse;
  } else if (forced == tokenize::kProse) {
    if (file.parts.empty()) file.parts.emplace_back();
    for (Part& part : file.parts) part.language = tokenize::kProse;
  } else if (forced.empty() && file.format != "text") {
    const auto& [most, size] =
        *std::ranges::max_element(sizes, {}, [](const auto& entry) { return entry.second; });
    if (2 * size > file.text.size()) file.language = most;
  }
}

}  // namespace

void assign_language(File& file, std::string_view path, const std::string& forced) {
  // Its cells say what they hold, whatever language the rest of the class is in.
  if (is_workbook(file)) return;
  if (file.format == "text") {
    file.language = forced.empty() ? tokenize::detect_language(path, file.text) : forced;
    if (forced == tokenize::kProse) assign_document_language(file, forced);
  } else if (file.format == "notebook") {
    file.language = forced.empty() ? known_language(file.language) : forced;
    for (Part& cell : file.parts) {
      if (cell.language != tokenize::kProse) cell.language = file.language;
    }
  } else if (file.language == "html") {
    if (!forced.empty()) file.language = forced;
  } else {
    assign_document_language(file, forced);
  }
}

}  // namespace kindred::pipeline
