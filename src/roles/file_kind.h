// Guesses what kind of file something is, from its own name and text alone.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "kindred/input.h"

namespace kindred {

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

/// The kind is never `input` or `starter`, since only other files can show those.
ClassifiedFile classify_file(const File& file, std::string_view path);

/// Whether the file defines `main`, or whatever its language calls the function that starts first.
bool defines_entry_point(const File& file);

/// Whether the path leads through a folder such as "lib", where other people's code is often kept.
bool is_in_library_folder(std::string_view path);

}  // namespace kindred
