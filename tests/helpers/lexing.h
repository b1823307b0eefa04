#pragma once

#include <string_view>

#include "tokenize/code/language.h"
#include "tokenize/code/lexer.h"

namespace kindred::test {

/// The text must outlive the tokens.
inline tokenize::CodeTokens lex(std::string_view language, std::string_view text) {
  tokenize::CodeTokens code;
  tokenize::lex_code(*tokenize::find_language(language), text, 0, code);
  code.segments.push_back({{0, code.size()}, 0, text});
  return code;
}

}  // namespace kindred::test
