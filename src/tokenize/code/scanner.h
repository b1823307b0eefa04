#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "tokenize/code/language.h"
#include "tokenize/code/lexed_file.h"
#include "tokenize/tokens.h"

namespace kindred {

/// What a scan found that calls for another pass.
struct ScanNotes {
  std::vector<std::size_t> stray_brackets;  ///< Positions of brackets that never close.
  std::vector<std::uint32_t> evaluators;    ///< Tokens that name a function such as eval.
  bool has_curly_quotes = false;            ///< Outside strings and comments.
};

/// Appends the tokens of `text` from byte `begin` on, with nothing marked as junk or expanded yet.
/// `stray_brackets` come from an earlier scan, and are not treated as open, so that the lines after
/// them are separate statements again.
ScanNotes scan(const Language& language, std::string_view text, std::size_t begin, CodeTokens& out,
               std::span<const std::size_t> stray_brackets = {});

/// Appends the tokens of HTML from byte `begin` on. The names of tags and attributes keep their
/// spelling, while values and runs of text are literals. Scripts and style sheets are lexed in
/// their own languages.
void lex_markup(std::string_view text, std::size_t begin, CodeTokens& out);

/// Sees through a program that is hidden in a string, as in `exec("...")`. `evaluators` are the
/// tokens that name a function such as exec. Each long string that one of them is given, directly
/// or through a variable, is replaced by the tokens that `lex` appends for its content.
void expand_quoted_programs(const LexedFile& file, std::span<const std::uint32_t> evaluators,
                            const std::function<void(std::string_view)>& lex);

}  // namespace kindred
