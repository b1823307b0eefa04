// What Kindred reads, and the options that say how. Every type here is a plain value.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "kindred/error.h"
#include "kindred/wording.h"

namespace kindred {

struct InputOptions {
  std::string language;  ///< For every plain file; empty to detect it per file.
  std::string encoding;  ///< For plain files without a byte-order mark; empty to detect it.
  std::string layout;    ///< How a path divides into submissions; empty to detect it.
  /// Globs. If any are given, only matching files are read. They bring back what is set aside.
  std::vector<std::string> include;
  std::vector<std::string> exclude;  ///< Globs for files and folders to leave out.
  std::uint64_t max_file_size = 100U << 20U;
  /// Bytes read from one archive. Unset: 200 times its size, and at least 256 MiB.
  std::optional<std::uint64_t> max_unpacked_size;
  std::uint64_t max_entries = 1'000'000;  ///< In one archive.
  unsigned max_nesting = 4;               ///< Archives inside archives.
  /// A regular expression. Its first group, searched in a file's path, names the file's student.
  std::string id_pattern;
  /// In a table with one student a row: headings, or numbers from 1. Empty to detect them.
  std::string id_column;
  std::vector<std::string> answer_columns;
};

/// One row of the table of students. Rows with one id are one student.
struct StudentRow {
  std::string id;        ///< Empty to leave the file out.
  std::string name;      ///< What people are shown, if it is not empty.
  std::string path;      ///< A file as a report names it, or a folder or archive for all in it.
  std::size_t line = 0;  ///< For error messages.
};

/// Why a file was not compared.
enum class Cause { encrypted, no_text, unsupported, corrupt, too_large, unreadable };

/// The cause as reports spell it, such as "no-text".
KINDRED_API std::string_view to_string(Cause cause);

/// Equal for files with the same bytes. It is zero where the bytes are not known: for a typed
/// answer, for work from an index, and for a file that could not be opened.
struct Checksum {
  std::uint64_t size = 0;
  std::uint64_t hash = 0;

  auto operator<=>(const Checksum&) const = default;
};

struct Skipped {
  std::string path;
  Cause cause = Cause::unreadable;
  std::string message;     ///< What is wrong, and the next step.
  std::string submission;  ///< The id of its owner, if it has one.
  Checksum checksum = {};
  Wording wording = {};  ///< Of `message`.
};

/// Something about a file that a grader should know, such as hidden text.
struct Flag {
  std::string kind;
  std::string message;
  Wording wording = {};  ///< Of `message`.
};

/// A page of a PDF, a cell of a notebook, or a stretch of a document in a language of its own.
struct Part {
  std::uint32_t first_byte = 0;  ///< In `File::text`. It ends where the next part starts.
  std::uint32_t number = 0;      ///< Counted from 1; 0 if it is no page or cell.
  std::string language;
};

/// What a file is to a comparison. Stock is what the student did not write, such as a library.
enum class FileRole { code, prose, data, stock };

/// The role as reports spell it.
KINDRED_API std::string_view to_string(FileRole role);

/// What a docx or an odt says of where it began. Anyone can change it.
struct DocumentIdentity {
  std::string created;  ///< This and the next are in the form of ISO 8601, or empty.
  std::string modified;
  std::string author;
  std::uint32_t first_session = 0;      ///< Word gives each editing session a random id.
  std::vector<std::uint32_t> sessions;  ///< Sorted.
};

struct File {
  std::string path;
  std::string format;    ///< "text", "docx", "pdf", "notebook", ...
  std::string language;  ///< "c", "python", "prose", ...
  std::string encoding;
  std::string text;  ///< Valid UTF-8 with "\n" line ends. Positions in reports refer to it.
  std::vector<Part> parts;
  std::vector<Flag> flags;
  FileRole role = FileRole::code;  ///< It depends on the class, so only a report tells it.
  /// Why it was not compared, or empty: "data", "licence", "library", "minified", "generated",
  /// "lock-file", "scaffold", "output", "starter" or "rendered".
  std::string set_aside;
  /// For an answer in a quiz's export, a number that all answers to its question have. Otherwise,
  /// or if the export does not tell the question, it is 0.
  std::uint32_t question = 0;
  Checksum checksum = {};
  DocumentIdentity identity = {};
  std::string commit = {};     ///< Set if it was not handed in, but comes from a clone's history.
  std::string handed_in = {};  ///< As Submission::handed_in, for the attempt that it came with.
};

/// Reads one file as `compare` does. Throws UsageError for bad options. Thread-safe.
KINDRED_API std::variant<File, Skipped> extract(const std::string& path,
                                                const InputOptions& options = {});

}  // namespace kindred
