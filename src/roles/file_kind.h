// Guesses what kind of file something is, from its name and text, and from the other files of its
// submission. The rest of the class plays no part here (see class_rules.h).
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "kindred/input.h"

namespace kindred::roles {

/// What a file appears to be. Every kind but `own` is set aside, unless the class shows that the
/// file is work after all. The order matters: the earlier a kind, the likelier it is to be the work
/// of a student who handed in nothing else.
enum class FileKind : std::uint8_t {
  own,  ///< The student's own code or prose.
  library,
  generated,
  minified,
  records,  ///< JSON, XML, YAML and the like.
  table,
  input,     ///< Plain text that the student's program reads.
  output,    ///< A log, or plain text that the student's program wrote.
  rendered,  ///< A document that a tool made from another of the student's files.
  scaffold,  ///< What an IDE or a framework writes into a new project.
  lock_file,
  licence,
  starter,  ///< A file that was handed out to the class.
};

/// Whether files of this kind are code that the student does not seem to have written.
inline bool is_stock_code(FileKind kind) {
  return kind == FileKind::library || kind == FileKind::generated || kind == FileKind::minified;
}

/// A file and the guess at its kind. It points into the file, which must outlive it.
struct ClassifiedFile {
  const File* file = nullptr;
  std::string_view path;  ///< Below the folder that holds all the files of the submission.
  FileKind kind = FileKind::own;
  bool is_program = false;  ///< It is a source file, and not prose, data or a document.
  /// The words of a program's opening comments if they mention a copyright or a licence, or empty.
  std::string banner;

  [[nodiscard]] bool is_code() const { return is_program || file->format == "notebook"; }
};

/// The kind is never `input`, `rendered` or `starter`, since only other files can show those.
ClassifiedFile classify_file(const File& file, std::string_view path);

/// Whether the file defines `main`, or whatever its language calls the function that starts first.
bool defines_entry_point(const File& file);

/// Whether the path leads through a folder such as "lib", where other people's code is often kept.
bool is_in_library_folder(std::string_view path);

// Recognizes data by the shape of its text. Names are not trusted: a program that was renamed to
// "rain.csv" has none of these shapes, and so it is still compared.

/// Whether the text is rows of short cells, columns of numbers, or a list of words.
bool is_table(std::string_view text);

/// Whether the text is JSON, XML, YAML or a settings file. JSON is recognized under any name, and
/// so is XML that starts with "<?xml". The others also need their usual extension.
bool is_records(std::string_view extension, std::string_view text);

/// Whether most lines start with a time, or with a word such as INFO or ERROR.
bool is_log(std::string_view text);

/// Gives the kind `rendered` to those of one submission's documents that repeat another of them.
void mark_rendered_documents(std::span<ClassifiedFile> files);

/// Guesses the kind of each file of one submission, first alone and then in the light of the other
/// files. For example, "words.txt" alone is prose, but it is input if a program beside it opens it.
/// The result is in the order of the files, which must outlive it.
std::vector<ClassifiedFile> classify_submission(std::span<const File> files);

}  // namespace kindred::roles
