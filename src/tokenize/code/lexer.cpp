// The steps from source text to tokens. There is no parser, since student code often does not
// compile and comes in dozens of languages.
//
//   1. The scanner cuts the text into tokens, and folds all names into one symbol and all literals
//      into another. It runs again if it finds curly quotes or brackets that never close.
//   2. A long string that is given to eval is replaced by the tokens of the program in it.
//   3. In C and its relatives, short macros are expanded and `#if 0` is followed.
//   4. The tokens are divided into statements. JavaScript has its own rules for line ends.
//   5. Optional tokens, junk and boilerplate are marked.
//
// Marked tokens are not removed. They keep their place, so that a reported match never covers text
// that was not compared.
#include "tokenize/code/lexer.h"

#include "tokenize/code/edited_text.h"
#include "tokenize/code/marks.h"
#include "tokenize/code/scanner.h"
#include "tokenize/code/statements.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

void read_tokens(const Language& language, std::string_view text, std::size_t begin,
                 CodeTokens& out, int depth) {
  const LexedFile file{language, text, out, out.size()};
  const std::size_t comment_words = out.comment_words.size();
  const auto start_over = [&] {
    out.truncate(file.first);
    out.comment_words.resize(comment_words);
  };
  ScanNotes notes = scan(language, text, begin, out);
  if (notes.has_curly_quotes) {
    start_over();
    const EditedText straight = straightened(
        text, {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(text.size())});
    read_tokens(language, straight.text, 0, out, depth);
    straight.restore_spans(out, file.first);
    return;
  }
  if (!notes.stray_brackets.empty()) {
    start_over();
    notes = scan(language, text, begin, out, notes.stray_brackets);
  }
  if (!notes.evaluators.empty() && depth < kDeepestQuotedProgram) {
    expand_quoted_programs(file, notes.evaluators, [&](std::string_view program) {
      read_tokens(language, program, 0, out, depth + 1);
    });
  }
}

}  // namespace

Aliases lex_code(const Language& language, std::string_view text, std::size_t begin,
                 CodeTokens& out, Aliases aliases) {
  if (language.markup) {
    lex_markup(text, begin, out);
    return aliases;
  }
  const LexedFile file{language, text, out, out.size()};
  read_tokens(language, text, begin, out, 0);
  if (language.preprocessor) follow_directives(file, aliases);
  if (language.is_javascript) read_javascript(file);
  const Statements statements = split_statements(file);
  for (const Statement& statement : statements)
    out.spacings[statement.tokens.begin] |= CodeTokens::kOpensStatement;
  mark_optional_tokens(file, statements);
  mark_junk(file, statements);
  if (language.classes) mark_boilerplate(file, statements);
  return aliases;
}

}  // namespace kindred::tokenize
