#include "pipeline/starter_files.h"

#include <algorithm>
#include <map>

#include "pipeline/tuning.h"
#include "report/locator.h"
#include "report/terminal_text.h"
#include "roles/tuning.h"
#include "support/disjoint_sets.h"
#include "support/strings.h"

namespace kindred::pipeline {
namespace {

/// A starter project has dozens of files, and a few students have deleted each. The longest will
/// do.
constexpr std::size_t kMostEntries = 5;

/// One student's copy of a starter file.
struct StarterCopy {
  std::uint32_t owner = 0;
  std::uint32_t file = 0;
  std::uint64_t digest = 0;
  std::uint64_t size = 0;  ///< Of the starter material in it.
};

std::vector<StarterCopy> find_starter_copies(Job& job, const Report& report) {
  std::vector<StarterCopy> copies;
  for (std::uint32_t owner = 0; owner < job.outlines().size(); ++owner) {
    const Submission& submission = report.submissions[owner];
    std::map<std::uint32_t, std::uint64_t> sizes;
    for (const Exclusion& exclusion : submission.exclusions) {
      if (exclusion.reason == "starter")
        sizes[exclusion.where.file] += exclusion.where.end - exclusion.where.start;
    }
    for (std::uint32_t file = 0; file < submission.files.size(); ++file) {
      if (submission.files[file].set_aside == "starter") sizes[file] = 0;
    }
    if (sizes.empty()) continue;
    const auto facts = job.results.get(kRoles, {.item = owner});
    for (auto [file, size] : sizes) {
      if (submission.files[file].set_aside == "starter") size = (*facts)[file].size;
      if (size >= roles::kLeastStarterBytes)
        copies.push_back({owner, file, (*facts)[file].digest, size});
    }
  }
  return copies;
}

/// Copies are of one file if they have its name, or its very text under another name.
std::map<std::uint32_t, std::vector<StarterCopy>> by_file(const std::vector<StarterCopy>& copies,
                                                          const Report& report) {
  DisjointSets sets(copies.size());
  std::map<std::string_view, std::uint32_t> by_name;
  std::map<std::uint64_t, std::uint32_t> by_text;
  for (std::uint32_t at = 0; at < copies.size(); ++at) {
    const File& file = report.submissions[copies[at].owner].files[copies[at].file];
    sets.join(at, by_name.try_emplace(base_name(file.path), at).first->second);
    sets.join(at, by_text.try_emplace(copies[at].digest, at).first->second);
  }
  std::map<std::uint32_t, std::vector<StarterCopy>> files;
  for (std::uint32_t at = 0; at < copies.size(); ++at) files[sets.root(at)].push_back(copies[at]);
  return files;
}

}  // namespace

void list_starter_files(Job& job, Report& report) {
  struct Files {
    std::vector<std::size_t> members;
    StarterCopy longest;
    std::size_t count = 0;
  };
  const auto length = [](const StarterCopy& copy) { return std::pair(copy.size, copy.digest); };
  std::vector<Files> entries;
  for (const auto& [root, copies] : by_file(find_starter_copies(job, report), report)) {
    std::vector<std::size_t> members;
    const StarterCopy longest = std::ranges::max(copies, {}, length);
    for (const StarterCopy& copy : copies) {
      // An honest file of that name has some of the same lines, such as the functions' heads.
      if (2 * copy.size >= longest.size && (members.empty() || members.back() != copy.owner))
        members.push_back(copy.owner);
    }
    if (members.size() < roles::kLeastStarterHolders) continue;
    auto entry = std::ranges::find(entries, members, &Files::members);
    if (entry == entries.end()) entry = entries.insert(entry, {.members = std::move(members)});
    entry->longest = std::ranges::max(entry->longest, longest, {}, length);
    ++entry->count;
  }
  std::ranges::stable_sort(entries, std::greater(),
                           [&](const Files& entry) { return length(entry.longest); });
  entries.resize(std::min(entries.size(), kMostEntries));
  for (Files& entry : entries) {
    const StarterCopy& copy = entry.longest;
    const std::vector<File> files = job.with_roles(copy.owner).submission.files;
    const std::string& text = files[copy.file].text;
    report.shared_by_many.push_back({.members = std::move(entry.members),
                                     .owner = copy.owner,
                                     .where = report::Locator(files).locate(
                                         copy.file, {0, static_cast<std::uint32_t>(text.size())}),
                                     .kind = "file",
                                     .opening = report::abridged(text, kWidthOfAnOpening),
                                     .places = entry.count});
  }
}

}  // namespace kindred::pipeline
