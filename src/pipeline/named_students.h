// The options that name students: `--pairs` in listed_pairs.cpp, and `--teams` in teams.cpp and
// roster.cpp.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "candidates/candidates.h"
#include "fingerprint/outline.h"
#include "kindred/compare.h"
#include "kindred/report.h"

namespace kindred::pipeline {

/// Finds the submission that a user means. An id may leave out its PATH, its extension, capitals
/// and accents where that is unambiguous.
class IdLookup {
 public:
  explicit IdLookup(std::span<const Submission> submissions);

  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view id) const;

 private:
  std::unordered_map<std::string, std::optional<std::uint32_t>> numbers_;
};

/// The student whom `--for` means, or nothing if `id` is empty. Throws Error if it is nobody's.
std::optional<std::size_t> find_student(const std::string& id,
                                        std::span<const Submission> submissions);

/// What all the ways to write one id have in common. Other ids may have the same.
std::string core_of_id(std::string_view id);

/// What one student's ids in several assignments have in common: the id without its path, its
/// extension, capitals and accents.
std::string student_key(std::string_view id);

/// The same, but only a file has an extension. "li.c" may also be a folder or a login.
std::string student_key(const Submission& submission);

/// Whether the cell heads a column of students, as "Student 1" does.
bool is_column_title(std::string_view cell);

using IdPairs = std::vector<std::pair<std::string, std::string>>;

/// Reads a CSV file of two or more ids a row, such as a report's own, into the options. Throws
/// Error.
void read_listed_pairs(const std::string& path, Options& options);

/// The pairs of `--pairs` as numbers: sorted, each once. Requires `options.pairs`. Throws Error for
/// an id that nobody has, except in a first row that is a header.
std::vector<candidates::PairId> resolve_listed_pairs(const Options& options,
                                                     std::span<const Submission> submissions,
                                                     fingerprint::Outlines outlines);

using Teams = std::vector<std::vector<std::string>>;

/// Reads the rows of a CSV file, which has one team a row or is a roster. Throws Error.
Teams read_teams(const std::string& path);

/// The teams of a roster, which has one student a row and a column of groups. Returns nothing if
/// the rows are no roster. It warns of what it had to guess.
std::optional<Teams> teams_of_roster(const Teams& roster, std::span<const Submission> submissions,
                                     const IdLookup& numbers, std::vector<Warning>& warnings);

/// Notes the teams of `--teams`, and those that a download named. A listed partner may have handed
/// in nothing, so the ids that nobody has are returned. Throws Error if no team has two members who
/// are present.
std::vector<std::string> assign_teams(const Teams& rows, std::span<Submission> submissions,
                                      std::span<fingerprint::Outline> outlines,
                                      std::vector<Warning>& warnings);

}  // namespace kindred::pipeline
