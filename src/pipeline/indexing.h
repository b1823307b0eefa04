#pragma once

#include <optional>
#include <string>
#include <vector>

#include "intake/intake.h"
#include "kindred/compare.h"
#include "store/index_writer.h"

namespace kindred::pipeline {

struct AddResult {
  store::IndexChanges changes;
  std::vector<Skipped> skipped;
  /// Each path whose own label was taken by work from another place, and the label that it got.
  std::vector<std::pair<std::string, std::string>> relabelled;
  std::vector<Warning> warnings;
};

/// Stores the submissions of the paths in one transaction, creating the index if need be. With no
/// label, each path serves as its own label, and never replaces work from another place. With
/// `strict`, a skipped or partly read file throws Error and nothing is stored.
AddResult add_to_index(const std::string& index, const std::vector<std::string>& paths,
                       const std::optional<std::string>& label, const Options& options,
                       bool strict);

/// Erases the named submissions, or all with the label. Throws Error, and erases nothing, if an id
/// is ambiguous or missing. A missing id is accepted while an earlier erasure is unfinished, so
/// that the same command can be run again.
std::size_t remove_from_index(const std::string& index, const std::optional<std::string>& label,
                              const std::vector<std::string>& ids);

/// Stores this release's fingerprints, and finishes an erasure that was cut short. Returns how many
/// submissions needed new fingerprints.
std::size_t upgrade_index(const std::string& index, const Options& options);

}  // namespace kindred::pipeline
