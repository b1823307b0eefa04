#include "tokenize/code/atoms.h"

namespace kindred::tokenize {
namespace {

/// `std::`, `this.`, and the `self,` that a function gains by moving into a class.
bool is_qualifier(std::uint32_t first, std::uint32_t second) {
  if (second == kScope) return first == kName;
  if (first == keyword("self") && second == kComma) return true;
  return is_any<keyword("this"), keyword("self")>(first) && is_any<kDot, kArrow>(second);
}

}  // namespace

Simplified simplify(const CodeTokens& code, Range tokens, std::vector<Atom>& buffer) {
  // A token gives at most a semicolon and two atoms. The buffer starts with a sentinel, so that
  // there always is a last atom to look at.
  if (buffer.size() < 3 * std::size_t{tokens.size()} + 1)
    buffer.resize(3 * std::size_t{tokens.size()} + 1);
  Atom* last = buffer.data();
  *last = {kEnd};
  bool is_indented = false;
  for (std::uint32_t token = tokens.begin; token < tokens.end; ++token) {
    Atom atom{code.symbols[token], code.spellings[token], token};
    if (code.has(token, CodeTokens::kStartsStatement | CodeTokens::kJunk | CodeTokens::kOptional)) {
      if (code.has(token, CodeTokens::kStartsStatement) && last->symbol != kEnd) *++last = {kEnd};
      if (code.has(token, CodeTokens::kJunk | CodeTokens::kOptional)) continue;
    }
    switch (kind_of(atom.symbol)) {
      case TokenKind::import:
      case TokenKind::modifier:
        continue;
      case TokenKind::constant:
        atom.symbol = kLiteral;
        break;
      case TokenKind::type:
        atom.symbol = kAnyType;
        break;
      case TokenKind::indentation:
        is_indented = true;
        if (atom.symbol == kDedent) *++last = {kEnd};
        atom.symbol = atom.symbol == kIndent ? kOpenBrace : kCloseBrace;
        break;
      case TokenKind::keyword:
        if (!is_any<kElif, keyword("elsif"), keyword("elseif")>(atom.symbol)) break;
        *++last = {kElse};
        atom.symbol = kIf;
        break;
      case TokenKind::punctuation:
        if (atom.symbol == punctuation("===")) atom.symbol = punctuation("==");
        if (atom.symbol == punctuation("!==")) atom.symbol = punctuation("!=");
        if (!is_qualifier(last->symbol, atom.symbol)) break;
        --last;
        continue;
      default:
        break;
    }
    *++last = atom;
  }
  return {{buffer.data() + 1, last + 1}, is_indented};
}

}  // namespace kindred::tokenize
