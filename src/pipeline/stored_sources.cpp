#include "intake/path_filter.h"
#include "pipeline/reading.h"
#include "store/stored_text.h"
#include "support/strings.h"
#include "tokenize/code/language.h"

namespace kindred::pipeline {
namespace {

/// Globs are matched against a path from the folder that was named. If several folders were added
/// under one label, the stored paths start with their folder, which this takes off.
std::string_view path_in_folder(std::string_view name, std::string_view path) {
  const std::string_view folder = name.substr(0, name.rfind('/') + 1);
  if (path.starts_with(folder)) path.remove_prefix(folder.size());
  while (path.starts_with("./") || path.starts_with("../")) path.remove_prefix(path.find('/') + 1);
  return path;
}

void apply_options(const InputOptions& options, std::string_view name, std::vector<File>& files) {
  const intake::PathFilter filter(options);
  const bool has_globs = !options.include.empty() || !options.exclude.empty();
  std::erase_if(files, [&](const File& file) {
    return (has_globs && !filter.unwanted_part(path_in_folder(name, file.path), false).empty()) ||
           file.text.size() > options.max_file_size;
  });
  if (options.language.empty()) return;
  const std::string forced(tokenize::canonical_language(options.language));
  for (File& file : files) assign_language(file, file.path, forced);
}

}  // namespace

void detect_languages_anew(std::string_view /*name*/, std::vector<File>& files) {
  for (File& file : files) {
    // A specific language may have been the choice of the user, so it stays unless detection now
    // names one.
    const auto is_vague = [](std::string_view language) {
      return language == tokenize::kProse || language == tokenize::kGenericCode;
    };
    if (is_vague(file.language) ||
        (file.format == "text" && !is_vague(tokenize::detect_language(file.path, file.text))))
      assign_language(file, file.path, "");
  }
}

intake::TracedSubmission load_stored(store::IndexReader& index, std::uint32_t number,
                                     const InputOptions& options) {
  const bool is_outdated = !index.was_made_with({});
  return index.load(number, [&](std::string_view name, std::vector<File>& files) {
    if (is_outdated) detect_languages_anew(name, files);
    apply_options(options, name, files);
  });
}

bool can_be_searched(store::IndexReader& index, const InputOptions& options,
                     const fingerprint::FingerprintSettings& settings) {
  if (!index.was_made_with(settings)) return false;
  if (options.language.empty() && options.include.empty() && options.exclude.empty() &&
      options.max_file_size >= InputOptions().max_file_size)
    return true;
  bool has_changed = false;
  for (std::uint32_t source = 0; source < index.summaries().size() && !has_changed; ++source) {
    index.load(source, [&](std::string_view name, std::vector<File>& files) {
      const std::string before = store::serialize_files(files);
      apply_options(options, name, files);
      has_changed = store::serialize_files(files) != before;
    });
  }
  return !has_changed;
}

}  // namespace kindred::pipeline
