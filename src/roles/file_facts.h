#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "intake/path_filter.h"
#include "kindred/report.h"
#include "roles/file_kind.h"

namespace kindred {

/// What is known of one file while its role is decided. It stands for the text, so a whole archive
/// can be judged at once.
struct FileFacts {
  std::string path;  ///< Below the folder that all the submission's files lie in.
  FileKind look = FileKind::own;
  bool is_kept = false;   ///< It is compared, whatever it looks like.
  bool is_named = false;  ///< By `--include`, and not just by its extension.
  bool is_program = false;
  bool is_notebook = false;
  bool can_start = false;  ///< It has an entry point. Known only beside what looks like stock code.
  std::size_t size = 0;
  std::size_t code_size = 0;  ///< Of own work. See measure_code.
  std::uint64_t digest = 0;
  std::uint64_t trimmed_digest = 0;  ///< Without the white space at its ends.
  std::uint64_t language = 0;        ///< A hash.
  std::uint64_t banner = 0;          ///< A hash of a library's, or 0.

  [[nodiscard]] bool is_aside() const { return look != FileKind::own && !is_kept; }
};

/// The files of one submission, in order.
using SubmissionFacts = std::vector<FileFacts>;

/// The files of a class: its students', then its sources'.
struct ClassFacts {
  std::vector<SubmissionFacts> submissions;
  std::size_t students = 0;

  [[nodiscard]] bool is_source(std::size_t submission) const { return submission >= students; }
  [[nodiscard]] bool has_any_aside() const;
};

/// How a submission's files look, alone and beside each other.
SubmissionFacts facts_of(std::span<const File> files, const PathFilter& filter);

/// Sets `code_size`. That takes a pass over documents, and only the jury needs it.
void measure_code(std::span<const File> files, SubmissionFacts& holdings);

/// Gives each file its `role`, and marks those that are `set_aside`.
void record_roles(const SubmissionFacts& holdings, std::span<File> files);

}  // namespace kindred
