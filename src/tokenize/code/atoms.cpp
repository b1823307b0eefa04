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
    // A switch on the kind would be mispredicted at every other token. These tests seldom hold.
    const TokenKind kind = kind_of(atom.symbol);
    if (kind == TokenKind::import || kind == TokenKind::modifier) continue;
    if (kind == TokenKind::indentation) {
      is_indented = true;
      if (atom.symbol == kDedent) *++last = {kEnd};
      atom.symbol = atom.symbol == kIndent ? kOpenBrace : kCloseBrace;
    } else if (is_any<kElif, keyword("elsif"), keyword("elseif")>(atom.symbol)) {
      *++last = {kElse};
      atom.symbol = kIf;
    } else if (is_qualifier(last->symbol, atom.symbol)) {
      --last;
      continue;
    }
    if (kind == TokenKind::constant) atom.symbol = kLiteral;
    if (kind == TokenKind::type) atom.symbol = kAnyType;
    if (atom.symbol == punctuation("===")) atom.symbol = punctuation("==");
    if (atom.symbol == punctuation("!==")) atom.symbol = punctuation("!=");
    *++last = atom;
  }
  return {{buffer.data() + 1, last + 1}, is_indented};
}

}  // namespace kindred::tokenize
