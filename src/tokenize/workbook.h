#pragma once

#include <cstdint>

#include "kindred/input.h"
#include "tokenize/tokenized.h"

namespace kindred::tokenize {

/// Appends a workbook's formulas to the code, and its texts and numbers to the prose. The addresses
/// and the names of sheets give no tokens, so moving and renaming change none. `number` is the
/// file's.
void tokenize_workbook(const File& file, std::uint32_t number, Tokenized& submission);

}  // namespace kindred::tokenize
