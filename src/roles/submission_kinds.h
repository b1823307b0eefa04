#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "roles/file_kind.h"

namespace kindred {

/// How one file of a submission looks, beside the others.
struct Glance {
  const File* file = nullptr;
  std::string_view path;  ///< Below the folder that all the submission's files lie in.
  FileKind look = FileKind::own;
};

/// In order. The files must outlive the result.
std::vector<Glance> glance_at(std::span<const File> files);

}  // namespace kindred
