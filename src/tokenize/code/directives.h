#pragma once

#include <unordered_map>

#include "tokenize/code/lexed_file.h"

namespace kindred::tokenize {

/// An alias is a short macro without parameters that is not a constant, such as `#define BEGIN {`.
/// This maps the spelling of each to the tokens that it stands for.
using Aliases = std::unordered_map<std::uint32_t, CodeTokens>;

/// Follows the two directives of C's preprocessor that can disguise a copy. Code that `#if 0`
/// leaves out is marked as junk. Each use of an alias is replaced by its tokens, of which the first
/// gets the alias's place in the text and the others an empty place. The aliases that the file
/// defines are added to `aliases`.
void follow_directives(const LexedFile& file, Aliases& aliases);

}  // namespace kindred::tokenize
