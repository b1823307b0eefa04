// The parts of an essay that quote or list other people's work openly.
#pragma once

#include <string_view>
#include <vector>

#include "tokenize/tokens.h"

namespace kindred {

/// The byte ranges of the quotations, in order: text between quotation marks within one paragraph,
/// and lines that start with ">".
std::vector<Range> find_quotes(std::string_view text);

/// From the last heading such as "References" to an appendix or the end. Empty if there is none.
Range find_bibliography(std::string_view text);

}  // namespace kindred
