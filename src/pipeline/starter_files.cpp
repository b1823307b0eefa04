#include <algorithm>
#include <map>
#include <set>

#include "pipeline/phases/phases.h"
#include "roles/tuning.h"
#include "support/disjoint_sets.h"
#include "support/strings.h"

namespace kindred::pipeline {
namespace {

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

}  // namespace

std::vector<candidates::SharedMaterial> find_starter_files(Job& job, const Report& report) {
  std::vector<StarterCopy> copies = find_starter_copies(job, report);
  std::ranges::stable_sort(copies, std::greater(), [](const StarterCopy& copy) {
    return std::pair(copy.size, copy.digest);
  });
  // Copies are of one file if they have its name, or its very text under another name.
  DisjointSets sets(copies.size());
  std::map<std::string_view, std::uint32_t> by_name;
  std::map<std::uint64_t, std::uint32_t> by_text;
  for (std::uint32_t at = 0; at < copies.size(); ++at) {
    const File& file = report.submissions[copies[at].owner].files[copies[at].file];
    sets.join(at, by_name.try_emplace(base_name(file.path), at).first->second);
    sets.join(at, by_text.try_emplace(copies[at].digest, at).first->second);
  }
  std::map<std::uint32_t, std::set<std::uint32_t>>
      holders;  // By the longest copy, which is the root.
  for (std::uint32_t at = 0; at < copies.size(); ++at) {
    // An honest file of that name has some of the same lines, such as the functions' heads.
    if (2 * copies[at].size >= copies[sets.root(at)].size)
      holders[sets.root(at)].insert(copies[at].owner);
  }
  std::vector<candidates::SharedMaterial> files;
  for (const auto& [longest, members] : holders) {
    if (members.size() < roles::kLeastStarterHolders) continue;
    files.push_back({.owner = copies[longest].owner,
                     .members = {members.begin(), members.end()},
                     .kind = candidates::MaterialKind::file,
                     .file = copies[longest].file});
  }
  return files;
}

}  // namespace kindred::pipeline
