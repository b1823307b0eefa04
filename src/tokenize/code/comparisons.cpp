#include <algorithm>

#include "tokenize/code/atoms.h"

namespace kindred::tokenize {
namespace {

void normalize_clause(std::span<Atom> clause, std::size_t op) {
  std::uint32_t& symbol = clause[op].symbol;
  if (is_any<kGreater, punctuation(">=")>(symbol)) {
    symbol = symbol == kGreater ? kLess : punctuation("<=");
  } else if (op != 1 || clause[0].symbol != kLiteral) {
    return;
  }
  // left op right -> op right left -> right op left
  std::rotate(clause.begin(), clause.begin() + static_cast<std::ptrdiff_t>(op), clause.end());
  const std::span turned = clause.first(clause.size() - op);
  std::rotate(turned.begin(), turned.begin() + 1, turned.end());
}

}  // namespace

void normalize_comparisons(std::span<Atom> condition) {
  std::size_t begin = 0;
  std::size_t op = 0;
  int depth = 0;
  for (std::size_t at = 0; at < condition.size(); ++at) {
    const std::uint32_t symbol = condition[at].symbol;
    if (symbol == kName || symbol == kLiteral) continue;
    depth += bracket_step(symbol);
    if (depth != 0) continue;
    if (is_any<kGreater, punctuation(">="), punctuation("=="), punctuation("!=")>(symbol)) op = at;
    if (!is_any<punctuation("&&"), punctuation("||"), keyword("and"), keyword("or")>(symbol))
      continue;
    if (op > begin) normalize_clause(condition.subspan(begin, at - begin), op - begin);
    begin = at + 1;
  }
  if (op > begin) normalize_clause(condition.subspan(begin), op - begin);
}

}  // namespace kindred::tokenize
