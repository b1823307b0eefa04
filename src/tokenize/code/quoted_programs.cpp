#include <algorithm>
#include <unordered_set>
#include <vector>

#include "support/strings.h"
#include "tokenize/code/edited_text.h"
#include "tokenize/code/scanner.h"
#include "tokenize/code/string_literals.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// The long literals that are evaluated, in order.
std::vector<std::uint32_t> evaluated_literals(const LexedFile& file,
                                              std::span<const std::uint32_t> evaluators) {
  std::unordered_set<std::uint32_t> arguments;
  std::unordered_set<std::uint32_t> variables;
  for (const std::uint32_t evaluator : evaluators) {
    const std::uint32_t argument = evaluator + (file.symbol(evaluator + 1) == kOpenParen ? 2 : 1);
    arguments.insert(argument);
    if (file.symbol(argument) == kName) variables.insert(file.code.spellings[argument]);
  }
  std::vector<std::uint32_t> literals;
  for (std::uint32_t token = file.first; token < file.end(); ++token) {
    if (file.symbol(token) != kLiteral || file.code.spans[token].size() < kShortestQuotedProgram)
      continue;
    const bool is_assigned = file.symbol(token - 1) == kAssign && file.symbol(token - 2) == kName;
    if (arguments.contains(token) ||
        (is_assigned && variables.contains(file.code.spellings[token - 2])))
      literals.push_back(token);
  }
  return literals;
}

}  // namespace

void expand_quoted_programs(const LexedFile& file, std::span<const std::uint32_t> evaluators,
                            const std::function<void(std::string_view)>& lex) {
  const std::vector<std::uint32_t> literals = evaluated_literals(file, evaluators);
  if (literals.empty()) return;
  const CodeTokens written = file.take_out();
  for (std::uint32_t token = 0; token < written.size(); ++token) {
    const Range span = written.spans[token];
    const std::string_view literal = file.text.substr(span.begin, span.size());
    const StringRule* rule = std::ranges::binary_search(literals, file.first + token)
                                 ? string_opening(file.language, literal)
                                 : nullptr;
    if (rule == nullptr || !literal.ends_with(rule->close)) {
      LexedFile::copy_token(written, token, file.code);
      continue;
    }
    const Range body{static_cast<std::uint32_t>(span.begin + rule->open.size()),
                     static_cast<std::uint32_t>(span.end - rule->close.size())};
    const std::uint32_t first = file.end();
    const EditedText program = unescaped(file.text, body);
    lex(program.text);
    program.restore_spans(file.code, first);
  }
}

}  // namespace kindred::tokenize
