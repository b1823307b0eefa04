#pragma once

#include <string_view>

#include "tokenize/code/directives.h"
#include "tokenize/code/language.h"
#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// Appends the tokens of `text` from byte `begin` on, with junk and optional tokens marked. It
/// takes linear time on any valid UTF-8, whether or not that compiles. The caller adds the segment.
/// `aliases` are the macros from included headers, and the result adds the text's own to them.
Aliases lex_code(const Language& language, std::string_view text, std::size_t begin,
                 CodeTokens& out, Aliases aliases = {});

}  // namespace kindred::tokenize
