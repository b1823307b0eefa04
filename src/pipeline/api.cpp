// The functions of include/kindred/, but for the writers, which are in report/.
#include <array>

#include "pipeline/driver.h"
#include "pipeline/reading.h"
#include "support/utf8.h"

namespace kindred {

Report compare(const std::vector<std::string>& paths, const Options& options) {
  return pipeline::run_job(paths, {}, options);
}

Report compare_documents(std::vector<Document> documents, const Options& options) {
  return pipeline::run_job({}, std::move(documents), options);
}

std::variant<File, Skipped> extract(const std::string& path, const InputOptions& options) {
  const intake::Reader reader = pipeline::make_reader(options);
  const std::string shown = escape_invalid_utf8(path);
  if (reader.is_archive({path})) {
    return Skipped{shown, Cause::unsupported, "it is an archive, not one document; unpack it first",
                   ""};
  }
  intake::Items items = reader.read(intake::OnDisk{path}, shown);
  if (auto* file = std::get_if<File>(&items.front().content)) {
    file->path = shown;
    return std::move(*file);
  }
  return std::get<Skipped>(items.front().content);
}

std::string_view to_string(Cause cause) {
  constexpr std::array kNames{"encrypted", "no-text",   "unsupported",
                              "corrupt",   "too-large", "unreadable"};
  return kNames.at(static_cast<std::size_t>(cause));
}

std::string_view to_string(FileRole role) {
  constexpr std::array kNames{"code", "prose", "data", "stock"};
  return kNames.at(static_cast<std::size_t>(role));
}

}  // namespace kindred
