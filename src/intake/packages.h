// A package is a zip or a folder that is one document, such as docx, odt, epub or pages.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "intake/archive_source.h"

namespace kindred {

/// The size that a package claims to unpack to. There is none for any other file, such as an
/// ordinary zip.
std::optional<std::uint64_t> package_size(std::string_view path, ArchiveSource source);

/// If `path` lies in a folder that is a package, such as "essay.pages/", the path of that folder.
/// Otherwise it is empty.
std::string_view enclosing_package(std::string_view path);

}  // namespace kindred
