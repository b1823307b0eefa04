#pragma once

#include <string>

#include "intake/division.h"
#include "intake/table.h"

namespace kindred {

/// A path from the command line, with the means to read what it holds.
struct NamedPath {
  const std::string& path;
  const Reader& reader;
  const TableReader& read_tables;
  const Workers& workers;
  bool alone;  ///< The run names no other path, so this one must hold the whole class.
};

/// Divides the items of a folder or an archive among students. Throws Error if the options do not
/// fit it.
Division divide_download(Items items, const NamedPath& named);

/// Divides a path that is one file, if that is a table with one student a row. Throws Error if it
/// is not, although the options say so or it is the only path.
std::optional<Division> divide_lone_file(const Item& file, const NamedPath& named);

}  // namespace kindred
