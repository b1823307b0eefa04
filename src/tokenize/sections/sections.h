// Divides a file into its prose and its code. It uses only the fields of File that an index stores,
// so a stored file is divided exactly as it was when it was read.
#pragma once

#include <vector>

#include "kindred/input.h"
#include "tokenize/code/directives.h"
#include "tokenize/code/language.h"
#include "tokenize/sections/section.h"

namespace kindred {

/// The sections of a file, in order. A part that names its language, such as a notebook's cell or a
/// fenced listing, is in that language. The rest of a document is searched for listings.
std::vector<Section> sections_of(const File& file);

/// Appends the tokens of a section of `text`, with their places in `text`.
void lex_section(const Language& language, std::string_view text, const Section& section,
                 CodeTokens& out, const Aliases& aliases);

}  // namespace kindred
