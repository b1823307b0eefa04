#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "kindred/input.h"

namespace kindred::store {

std::string serialize_files(std::span<const File> files);

/// Throws Damage.
std::vector<File> parse_files(std::string_view bytes);

std::string compress(std::string_view bytes);

/// Throws Damage.
std::string decompress(std::string_view frame);

}  // namespace kindred::store
