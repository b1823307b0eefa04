#include "roles/file_facts.h"

#include <algorithm>
#include <array>
#include <cassert>

#include "roles/submission_kinds.h"
#include "support/hash.h"
#include "support/strings.h"
#include "tokenize/sections/sections.h"

namespace kindred {
namespace {

bool is_data_look(FileKind look) {
  return look == FileKind::records || look == FileKind::table || look == FileKind::input;
}

std::size_t code_size_of(const File& file) {
  if (file.format == "text" && file.language != kProse) return file.text.size();
  std::size_t size = 0;
  for (const Section& section : sections_of(file))
    size += section.language != kProse ? section.bytes.size() : 0;
  return size;
}

void record_role(const FileFacts& holding, File& file) {
  constexpr std::array kReasons{"",     "library", "generated", "minified",  "data",    "data",
                                "data", "output",  "scaffold",  "lock-file", "licence", "starter"};
  if (holding.is_aside()) {
    file.role = is_data_look(holding.look) ? FileRole::data : FileRole::stock;
    file.set_aside = kReasons.at(static_cast<std::size_t>(holding.look));
  } else if (holding.look == FileKind::table) {
    file.role = FileRole::data;
  } else {
    file.role = file.language == kProse ? FileRole::prose : FileRole::code;
  }
}

}  // namespace

bool ClassFacts::has_any_aside() const {
  return std::ranges::any_of(submissions, [](const SubmissionFacts& holdings) {
    return std::ranges::any_of(holdings, &FileFacts::is_aside);
  });
}

SubmissionFacts facts_of(std::span<const File> files, const PathFilter& filter) {
  const std::vector<Glance> glances = glance_at(files);
  const bool has_stock_code = std::ranges::any_of(glances, is_code_look, &Glance::look);
  SubmissionFacts holdings;
  for (const auto& [file, path, look] : glances) {
    assert(file->set_aside.empty());
    const bool is_by_kind = is_data_look(look) || look == FileKind::output;
    const std::string banner = look == FileKind::library ? banner_of(*file) : "";
    holdings.push_back(
        {.path = std::string(path),
         .look = look,
         .is_kept = look != FileKind::own && filter.brings_back(file->path, is_by_kind),
         .is_named = filter.brings_back(file->path, false),
         .is_program = is_program(*file),
         .is_notebook = file->format == "notebook",
         .can_start = has_stock_code && defines_entry_point(*file),
         .size = file->text.size(),
         .digest = hash64(file->text),
         .trimmed_digest = hash64(trim(file->text)),
         .language = hash64(file->language),
         .banner = banner.empty() ? 0 : hash64(banner)});
  }
  return holdings;
}

void measure_code(std::span<const File> files, SubmissionFacts& holdings) {
  for (std::size_t at = 0; at < files.size(); ++at)
    holdings[at].code_size = holdings[at].look == FileKind::own ? code_size_of(files[at]) : 0;
}

void record_roles(const SubmissionFacts& holdings, std::span<File> files) {
  assert(holdings.size() == files.size());
  for (std::size_t at = 0; at < files.size(); ++at) record_role(holdings[at], files[at]);
}

}  // namespace kindred
