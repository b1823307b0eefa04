// Intake turns a path into submissions. It has two steps, so that a caller can read a large path in
// batches. list_submissions() finds out who the students are and which files are whose, mostly from
// names alone (download.h). read_submission() then turns one student's files into text (reader.h).
#pragma once

#include <span>
#include <string>
#include <vector>

#include "intake/division.h"
#include "intake/reader.h"
#include "intake/tables.h"
#include "kindred/report.h"

namespace kindred::intake {

/// The students of one path.
struct Listing : Division {
  std::string path;    ///< As typed, in UTF-8.
  std::string origin;  ///< Absolute, with links resolved.
  bool is_one_submission = false;

  /// The student's name. If `qualified`, as in a run of several paths, it is "PATH/name".
  [[nodiscard]] std::string id_of(const UnreadSubmission& unread, bool qualified) const;

  /// The student's absolute path and name, which are the same however the path was typed.
  [[nodiscard]] std::string origin_of(const UnreadSubmission& unread) const;
};

/// `alone` says that the run names no other path, so this one must hold the whole class, and
/// `beside_files` that the others are single files. Throws Error if the path cannot be read at all.
Listing list_submissions(const std::string& path, const Reader& reader,
                         const TableReader& read_tables, const Workers& workers, bool alone,
                         bool beside_files = false);

/// Joins to its student a late hand-in in another path that bears the same id of their system,
/// unless the table of students has placed it.
void join_resubmissions(std::span<Listing> listings);

/// Gives the files of the listings to the students whom the rows name, and returns the places of
/// the rows that fit no file. `qualified` is as for Listing::id_of. Throws Error if two rows
/// disagree, or a row asks for a file that is never read.
std::vector<std::size_t> apply_student_table(std::span<const StudentRow> rows,
                                             std::span<Listing> listings, bool qualified,
                                             const Reader& reader, const Workers& workers);

/// Throws the Error for a row that fits no file.
[[noreturn]] void refuse_unused_row(const StudentRow& row);

/// The rows of a table of students, from the first sheet that has its headings. Throws Error, which
/// names `path`.
std::vector<StudentRow> student_rows_in(const std::vector<Table>& sheets, const std::string& path);

/// The folders that are Git clones, each ending in "/" unless it is empty. A clone inside another
/// is a library, and is left out.
std::vector<std::string> clones_among(const Items& items);

/// What did not become a file to compare.
struct Leftovers {
  std::vector<Skipped> skipped;
  std::vector<Ignored> ignored;
  std::vector<Warning> warnings;
  std::vector<std::string> names;  ///< As Report::left_out_names.

  void append(Leftovers other);
};

/// Reads one of the listing's submissions, and empties `unread`. Several threads may each read a
/// different one.
Submission read_submission(const Listing& listing, UnreadSubmission& unread, bool qualified,
                           const Reader& reader, Leftovers& leftovers);

/// The listing's items that belong to no student, and the warnings about how it was divided.
Leftovers unowned_leftovers(const Listing& listing, bool qualified);

/// A submission that has been read, with its name and the place that it came from.
struct TracedSubmission {
  Submission submission;
  std::string name;          ///< Its id without the path.
  std::string origin;        ///< Where it was read from. Empty if it came from memory.
  std::uint64_t digest = 0;  ///< A hash of its texts, once a job has stored them.
};

/// Sets `team` for the submissions of a whole Moodle download whose names are "Group-Full Name".
/// Moodle names a mere tutorial group in the same way, and people's names have hyphens too, so a
/// group counts as a team only if all its members have the same files.
void find_moodle_teams(std::span<TracedSubmission* const> submissions);

}  // namespace kindred::intake
