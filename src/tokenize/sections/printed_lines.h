// Divides a document into lines, and recognizes what printing has added to them: line numbers, page
// headers and footers, and the breaks in lines that were too long.
#pragma once

#include <cstdint>
#include <vector>

#include "kindred/input.h"
#include "tokenize/tokens.h"

namespace kindred {

struct PrintedLine {
  Range bytes;             ///< Without the line end.
  std::uint32_t body = 0;  ///< Where it starts after its line number, if it has one.
  bool is_header_or_footer = false;
  bool is_continuation = false;  ///< It is the rest of the line before, which was wrapped.
};

/// The lines in `bytes` of the file's text that are not blank.
std::vector<PrintedLine> printed_lines(const File& file, Range bytes);

}  // namespace kindred
