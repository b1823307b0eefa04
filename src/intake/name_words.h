#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kindred::intake {

/// The runs of letters in a name or a heading, in lower case: "HW3_Ana" gives "hw" and "ana". With
/// `digits`, those count as letters, and it gives "hw3" and "ana".
std::vector<std::string> words_in_name(std::string_view name, bool digits = false);

/// Whether any word of the name is in the space-separated list.
bool names_any(std::string_view name, std::string_view list);

/// Whether the name has words, and all of them are in the list.
bool names_only(std::string_view name, std::string_view list);

/// A long ending is no extension, so "ana.martinez" stays whole.
std::string_view without_extension(std::string_view name);

}  // namespace kindred::intake
