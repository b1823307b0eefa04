#pragma once

#include <string>
#include <string_view>

namespace kindred {

/// Whether more than a few quoted words are in a script such as Arabic or Hebrew.
bool has_right_to_left_text(std::string_view page);

/// Repairs what pdftotext's layout analysis prints for such a page. It has the words in reading
/// order, but the punctuation around numbers and Latin words is on the wrong side, and the letters
/// of a ligature are swapped.
std::string in_reading_order(std::string_view page);

}  // namespace kindred
