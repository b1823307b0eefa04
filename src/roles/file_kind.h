// What a file looks like, taken alone. A look can be faked, so it never decides a role by itself.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "kindred/input.h"

namespace kindred {

/// From what is likeliest to be the work of a student who has nothing else, to what is least so.
enum class FileKind : std::uint8_t {
  own,
  library,
  generated,
  minified,
  records,  ///< JSON, XML, YAML and the like.
  table,
  input,  ///< Plain text that a program reads.
  output,
  scaffold,
  lock_file,
  licence,
  starter,  ///< Only the class shows it.
};

inline bool is_code_look(FileKind look) {
  return look == FileKind::library || look == FileKind::generated || look == FileKind::minified;
}

/// A text file in a programming language, as opposed to prose, data and documents.
bool is_program(const File& file);

/// `path` is the file's below its submission. `input` and `starter` take other files to tell.
FileKind look_of(const File& file, std::string_view path);

/// The words of the opening comments if they claim a copyright or a licence, or else empty.
std::string banner_of(const File& file);

/// Whether it has the function that a program starts in.
bool defines_entry_point(const File& file);

/// Whether one of the path's folders has a name that is given to other people's code.
bool lies_with_libraries(std::string_view path);

}  // namespace kindred
