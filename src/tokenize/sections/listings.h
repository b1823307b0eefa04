#pragma once

#include <vector>

#include "kindred/input.h"
#include "tokenize/sections/section.h"

namespace kindred {

/// The program listings within `bytes` of a document, in order. If the file has a programming
/// language, as --language gives it, they are in that language. Otherwise their language is
/// guessed.
std::vector<Section> find_listings(const File& file, Range bytes);

}  // namespace kindred
