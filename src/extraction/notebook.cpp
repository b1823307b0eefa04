// Jupyter notebooks, formats 3 and 4: the cells' sources, without outputs.
#include <nlohmann/json.hpp>

#include "extraction/decode.h"
#include "extraction/formats.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

using nlohmann::json;

/// Null if it is absent.
const json& field(const json& object, const char* name) {
  static const json absent;
  return object.contains(name) ? object[name] : absent;
}

/// Notebooks store text as one string or as a list of lines.
std::string joined(const json& value) {
  std::string text;
  for (const json& line : value) {
    if (line.is_string()) text += line.get_ref<const std::string&>();
  }
  return clean_utf8(std::move(text));
}

std::string kernel_language(const json& notebook) {
  const json& metadata = field(notebook, "metadata");
  std::string name = joined(field(field(metadata, "language_info"), "name"));
  if (name.empty()) name = joined(field(field(metadata, "kernelspec"), "language"));
  return name.empty() ? "python" : name;
}

void add_cells(const json& cells, std::uint32_t& number, File& file) {
  for (const json& cell : cells) {
    ++number;
    const bool is_code = field(cell, "cell_type") == "code";
    std::string source = joined(field(cell, cell.contains("source") ? "source" : "input"));
    if (field(cell, "cell_type") == "markdown") {
      File shown = read_markdown(source);
      if (file.flags.empty()) file.flags = std::move(shown.flags);
      source = clean_utf8(std::move(shown.text));
    }
    if (trim(source).empty()) continue;
    if (!file.text.empty()) file.text += '\n';
    file.parts.push_back(
        {static_cast<std::uint32_t>(file.text.size()), number, is_code ? file.language : "prose"});
    file.text += source.ends_with('\n') ? source : source + '\n';
  }
}

}  // namespace

File read_notebook(std::string_view json) {
  const auto notebook = nlohmann::json::parse(without_outputs(json), nullptr, false);
  if (!field(notebook, "cells").is_array() && !field(notebook, "worksheets").is_array()) {
    throw Refusal::corrupt("it is not a notebook's JSON");
  }
  File file{.language = kernel_language(notebook)};
  std::uint32_t number = 0;
  add_cells(field(notebook, "cells"), number, file);
  for (const auto& sheet : field(notebook, "worksheets"))
    add_cells(field(sheet, "cells"), number, file);
  return file;
}

}  // namespace kindred::extraction
