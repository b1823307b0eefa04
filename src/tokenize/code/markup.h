#pragma once

#include <cstddef>
#include <string_view>

#include "tokenize/tokens.h"

namespace kindred {

/// Appends the tokens of HTML from byte `begin` on. The names of tags and attributes keep their
/// spelling, while values and runs of text are literals. Scripts and style sheets are lexed in
/// their own languages.
void lex_markup(std::string_view text, std::size_t begin, CodeTokens& out);

}  // namespace kindred
