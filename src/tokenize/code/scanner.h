#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "tokenize/code/language.h"
#include "tokenize/code/lexed_file.h"
#include "tokenize/code/string_literals.h"
#include "tokenize/tokens.h"

namespace kindred::tokenize {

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

/// Finds the end of a comment, a literal or an import that starts at a given byte of one text. The
/// result is npos if none starts there, or if it is never closed. Failed searches are counted and
/// limited, so that a file full of unclosed comments is still lexed in linear time.
class Lookahead {
 public:
  Lookahead(const Language& language, std::string_view text) : language_(&language), text_(text) {}

  std::size_t end_of_comment(const CommentRule& rule, std::size_t at);

  /// A raw string, a here-document or a prefixed character.
  std::size_t end_of_delimited_literal(std::size_t at);

  /// `at` is the end of the first word. Neither C#'s `using (...)` nor JavaScript's
  /// `import.meta` is an import.
  [[nodiscard]] std::size_t end_of_import(std::size_t at) const;

  /// Scans a string whose content starts at byte `body`. A string that is left open ends with its
  /// line. `is_nested` says that it lies inside an interpolation of another string.
  StringPiece string_piece(const StringRule& rule, std::size_t body, bool is_nested);

 private:
  template <class Search>
  std::size_t search_ahead(Search search);

  const Language* language_;
  std::string_view text_;
  int failed_searches_ = 0;
};

}  // namespace kindred::tokenize
