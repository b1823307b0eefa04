// Decides which files are the students' own work, and which are set aside and make no score.
//
// Two honest students who both hand in jQuery or the same data set must not look like copiers. But
// a student must not be able to hide a copy by giving it a library's name and banner. So a file's
// role is decided in steps:
//
// 1. facts_of guesses the kind of each file (own work, library, table, ...) from one submission.
// 2. apply_class_rules keeps a file after all if the class shows that it is work (class_rules.h).
// 3. keep_texts keeps a file that resembles another student's own work (similar_files.h).
// 4. learn_starter_material finds what nearly the whole class has (starter.h), and learn_template
//    does so for workbooks (workbook_template.h).
// 5. record_roles writes the outcome into the files.
//
// The texts of a large archive do not fit in memory. So step 2 works on FileFacts, a small summary
// of each file, and step 4 on a sample of the class.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "intake/path_filter.h"
#include "kindred/report.h"
#include "roles/file_kind.h"

namespace kindred::roles {

struct FileFacts {
  std::string path;  ///< Below the folder that holds all the files of the submission.
  FileKind kind = FileKind::own;
  bool is_kept = false;   ///< It is compared, whatever its kind.
  bool is_named = false;  ///< `--include` asks for it, and not just by its extension.
  bool is_code = false;   ///< It is a source file or a notebook.
  /// It defines `main`. This is only looked for in submissions that have stock code.
  bool has_entry_point = false;
  std::size_t size = 0;        ///< The bytes of its text.
  std::size_t code_size = 0;   ///< How many of them are code, if its kind is `own`. Otherwise 0.
  std::uint64_t digest = 0;    ///< A hash of its text, without the white space at the ends.
  std::uint64_t language = 0;  ///< A hash of the name of its language.
  std::uint64_t banner = 0;    ///< A hash of its banner if it is a library with one. Otherwise 0.

  [[nodiscard]] bool is_aside() const { return kind != FileKind::own && !is_kept; }
};

/// The facts about the files of one submission, in the order of the files.
using SubmissionFacts = std::vector<FileFacts>;

struct ClassFacts {
  std::vector<SubmissionFacts> submissions;  ///< First the students, and then the sources.
  std::size_t students = 0;

  [[nodiscard]] bool is_source(std::size_t submission) const { return submission >= students; }
  [[nodiscard]] bool has_any_aside() const;
};

/// Summarizes the files of one submission. Requires that none of them is set aside yet.
SubmissionFacts facts_of(std::span<const File> files, const intake::PathFilter& filter);

/// Sets the `role` and `set_aside` of each file. Requires that `facts` has one entry for each.
void record_roles(const SubmissionFacts& facts, std::span<File> files);

}  // namespace kindred::roles
