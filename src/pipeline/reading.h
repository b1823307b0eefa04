// Joins intake to extraction and language detection. Intake comes before those stages, so it cannot
// call them itself.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "intake/intake.h"
#include "intake/reader.h"
#include "kindred/compare.h"
#include "store/index_reader.h"
#include "support/stages.h"

namespace kindred::pipeline {

/// Throws UsageError for a bad option. The options must outlive the reader. In base material, every
/// HTML file is taken both as markup and as text, since either may turn up in a submission.
intake::Reader make_reader(const InputOptions& options,
                           intake::MachineFault on_fault = intake::MachineFault::skips_file,
                           bool is_base = false);

/// As list_submissions, with the reader of tables.
intake::Listing list_path(const std::string& path, const intake::Reader& reader,
                          const Workers& workers, bool alone, bool beside_files = false);

/// The students of these paths, after late hand-ins are joined and `options.students` is applied.
/// Unless the options allow `unused_rows`, the first is an Error.
std::vector<intake::Listing> list_students_in(const std::vector<std::string>& paths,
                                              const Options& options, const intake::Reader& reader,
                                              const Workers& workers, bool alone, bool qualified,
                                              std::vector<std::size_t>& unused_rows);

/// Reads the CSV or xlsx file of `--students`. Throws Error.
std::vector<StudentRow> read_student_table(const std::string& path);

/// Reads `count` submissions, in any order, and hands each to `use` as soon as its text is settled.
/// One with a charset in doubt waits for the rest, whose letters may tell it (class_letters.h).
void read_together(std::size_t count, const InputOptions& options, const Stages& stages,
                   const std::function<intake::TracedSubmission(std::size_t)>& read,
                   const std::function<void(std::size_t, intake::TracedSubmission)>& use);

/// Reads the listing's submissions from `first` up to `last`.
std::vector<intake::TracedSubmission> read_submissions(intake::Listing& listing, std::size_t first,
                                                       std::size_t last, bool qualified,
                                                       const intake::Reader& reader,
                                                       const Stages& stages,
                                                       intake::Leftovers& leftovers);

/// The text of a small file that a user wrote, in any encoding. "-" is standard input. Throws
/// Error.
std::string read_user_text(const std::string& path);

/// Gives a file that has just been extracted its language, and its parts theirs. `forced` is the
/// canonical name of the user's choice, or empty.
void assign_language(File& file, std::string_view path, const std::string& forced);

// Stored work is treated as its folder would be by this release and with this run's options.

/// The FileUpdater for an index from another release, which may have known fewer languages.
void detect_languages_anew(std::string_view name, std::vector<File>& files);

/// Loads a submission from an index, and applies this run's options to it. It has no files if
/// `--include`, `--exclude` or `--max-file-size` leave none.
intake::TracedSubmission load_stored(store::IndexReader& index, std::uint32_t number,
                                     const InputOptions& options);

/// Whether the index's fingerprints are those that this run would make, so that it can look its
/// students up in them. If not, the run must read all the stored work, as it would a folder.
bool can_be_searched(store::IndexReader& index, const InputOptions& options,
                     const fingerprint::FingerprintSettings& settings);

}  // namespace kindred::pipeline
