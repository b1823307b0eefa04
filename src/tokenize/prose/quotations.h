// Finds what an essay sets apart as quoted. All ranges are in bytes.
#pragma once

#include <string_view>
#include <vector>

#include "support/basics.h"

namespace kindred::tokenize {

/// What stands in quotation marks, with the marks. One quotation may lie inside another. The ends
/// of lines and paragraphs close none, since formats differ in where those are.
std::vector<Range> find_quotes(std::string_view text);

/// Lines that start with ">", which is how extraction writes a block quotation, and indented lines
/// that follow each other.
std::vector<Range> find_block_quotations(std::string_view text);

/// Whether the mark of a note stands between a word and the `next`, or is the next.
bool has_note_mark(std::string_view gap, std::string_view next);

}  // namespace kindred::tokenize
