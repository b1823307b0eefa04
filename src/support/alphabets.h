#pragma once

#include <string_view>

namespace kindred {

/// Counts the accented Latin letters that the text's language does not use, which are a sign of a
/// wrong code page: Czech "řeka" read as
/// windows-1252 is "øeka". The language is told by its common words. If there are too few of those,
/// it is the one whose alphabet fits best.
int foreign_letters(std::string_view text);

}  // namespace kindred
