#include "roles/file_facts.h"

#include <algorithm>
#include <array>
#include <cassert>

#include "support/hash.h"
#include "support/strings.h"
#include "tokenize/code/language.h"

namespace kindred::roles {
namespace {

bool is_data(FileKind kind) {
  return kind == FileKind::records || kind == FileKind::table || kind == FileKind::input;
}

/// In a document, only the parts that are marked as code count, such as the cells of a notebook.
std::size_t code_size_of(const File& file) {
  if (file.format == "text" && file.language != tokenize::kProse) return file.text.size();
  std::size_t size = 0;
  for (std::size_t at = 0; at < file.parts.size(); ++at) {
    const Part& part = file.parts[at];
    if (part.language.empty() || part.language == tokenize::kProse) continue;
    size += (at + 1 < file.parts.size() ? file.parts[at + 1].first_byte : file.text.size()) -
            part.first_byte;
  }
  return size;
}

void record_role(const FileFacts& facts, File& file) {
  // What the report calls each FileKind.
  constexpr std::array kReasons{"",          "library", "generated", "minified", "data",
                                "data",      "data",    "output",    "rendered", "scaffold",
                                "lock-file", "licence", "starter"};
  static_assert(kReasons.size() == static_cast<std::size_t>(FileKind::starter) + 1);
  if (facts.is_aside()) {
    file.role = is_data(facts.kind) ? FileRole::data : FileRole::stock;
    file.set_aside = kReasons.at(static_cast<std::size_t>(facts.kind));
  } else if (facts.kind == FileKind::table) {
    file.role = FileRole::data;
  } else {
    file.role = file.language == tokenize::kProse ? FileRole::prose : FileRole::code;
  }
}

}  // namespace

bool ClassFacts::has_any_aside() const {
  return std::ranges::any_of(submissions, [](const SubmissionFacts& files) {
    return std::ranges::any_of(files, &FileFacts::is_aside);
  });
}

SubmissionFacts facts_of(std::span<const File> files, const intake::PathFilter& filter) {
  const std::vector<ClassifiedFile> classified = classify_submission(files);
  const bool has_stock_code = std::ranges::any_of(classified, is_stock_code, &ClassifiedFile::kind);
  SubmissionFacts facts;
  for (const ClassifiedFile& one : classified) {
    const File& file = *one.file;
    assert(file.set_aside.empty());
    // `--include '*.csv'` asks for the data, but `--include '*.js'` does not ask for jQuery.
    const bool extension_is_enough = is_data(one.kind) || one.kind == FileKind::output;
    facts.push_back(
        {.path = std::string(one.path),
         .kind = one.kind,
         .is_kept = filter.brings_back(file.path, extension_is_enough),
         .is_named = filter.brings_back(file.path, false),
         .is_code = one.is_code(),
         .has_entry_point = has_stock_code && defines_entry_point(file),
         .size = file.text.size(),
         .code_size = one.kind == FileKind::own ? code_size_of(file) : 0,
         .digest = hash64(trim(file.text)),
         .language = hash64(file.language),
         .banner = one.kind == FileKind::library && !one.banner.empty() ? hash64(one.banner) : 0});
  }
  return facts;
}

void record_roles(const SubmissionFacts& facts, std::span<File> files) {
  assert(facts.size() == files.size());
  for (std::size_t at = 0; at < files.size(); ++at) record_role(facts[at], files[at]);
}

}  // namespace kindred::roles
