// Compares submissions, on disk or in memory.
//
//   auto report = kindred::compare_documents({{"a", "a.py", first}, {"b", "b.py", second}});
//   for (const auto& pair : report.pairs) std::cout << pair.score << '\n';
//
// The functions keep no state and may run on several threads at once. A file that cannot be read
// is listed in `Report::skipped`. They throw UsageError for a bad option, and Error if a path is
// missing or there is nothing to compare.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "kindred/input.h"
#include "kindred/report.h"

namespace kindred {

/// Told how far a stage has come. Calls may come from any thread, but never two at once.
using Progress = std::function<void(std::string_view stage, std::size_t done, std::size_t total)>;

struct Options {
  InputOptions input;
  std::vector<std::string> against;  ///< Paths of sources: folders, archives or index files.
  std::vector<std::string> base;     ///< Paths of starter code or assignment text.
  /// Compare only these pairs of ids.
  std::optional<std::vector<std::pair<std::string, std::string>>> pairs;
  std::size_t top = 250;  ///< 0 for every pair with evidence.
  double min_score = 0;
  double group_score = 0.5;  ///< The score that links two submissions into a group.
  bool matches = true;
  bool exclude_quotes = false;
  bool exclude_bibliography = false;
  std::optional<unsigned> k;  ///< Tokens in a fingerprinted gram. The default depends on the text.
  std::optional<unsigned> w;  ///< Grams in a winnowing window.
  /// Ignore what more than this many submissions share. 0 leaves that to rarity alone.
  std::size_t max_sharers = 0;
  unsigned threads = 0;  ///< 0 for all cores. The report does not depend on it.
  std::string title;     ///< Shown at the top of the HTML report.
  Progress progress;
  /// The ids in one list were allowed to work together.
  std::vector<std::vector<std::string>> teams;
  /// With `pairs`, every two of each list are compared too. What is no id is passed over.
  std::vector<std::vector<std::string>> listed_together;
  /// The most bytes to use; unset for most of what the machine has. If the texts do not fit,
  /// the run works in parts, through a temporary file in $TMPDIR.
  std::optional<std::uint64_t> memory;
  /// Says whose each file of the paths is. A file that it lacks is placed as usual.
  std::vector<StudentRow> students;
  /// Whether a row that fits no file goes to `Report::unused_rows`, or is an Error.
  bool allows_unused_rows = false;
  /// An id. The report then holds only what that student may see.
  std::string for_student;
  /// Also compare what Git clones had in earlier commits, and on other branches.
  bool history = false;
};

struct Document {
  enum class Role { submission, source, base };

  std::string submission;  ///< Documents with the same id and role form one submission.
  std::string name;        ///< A file name, which helps to tell the format and the language.
  std::string content;     ///< The file's bytes, in any supported format but an archive.
  Role role = Role::submission;
};

/// Each entry of each path is a submission, and so is each that an index holds.
KINDRED_API Report compare(const std::vector<std::string>& paths, const Options& options = {});

KINDRED_API Report compare_documents(std::vector<Document> documents, const Options& options = {});

}  // namespace kindred
