// The first step towards a program's structure (structure.h). An atom is a token that is not tied
// to its place in the text, so that atoms can be dropped, inserted and reordered freely.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "tokenize/code/symbol.h"
#include "tokenize/tokens.h"

namespace kindred::tokenize {

struct Atom {
  std::uint32_t symbol = 0;
  std::uint32_t spelling = 0;
  std::uint32_t token = 0;  ///< The token that it was made from, or 0 if it was inserted.

  bool operator==(const Atom& other) const {
    return symbol == other.symbol && spelling == other.spelling;
  }
};
using Atoms = std::span<const Atom>;

inline constexpr std::uint32_t kAnyType = make_symbol(TokenKind::type);

/// The symbol of the atom at `at`, or 0 past the end.
inline std::uint32_t symbol_at(Atoms atoms, std::size_t at) {
  return at < atoms.size() ? atoms[at].symbol : 0;
}

struct Simplified {
  Atoms atoms;
  bool is_indented = false;  ///< Some of its blocks were made by indentation.
};

/// Turns tokens into atoms, which are stored in `buffer`. Junk, optional tokens, imports and
/// modifiers are dropped, and all types become one. Line ends that end a statement become
/// semicolons, and indentation becomes braces.
Simplified simplify(const CodeTokens& code, Range tokens, std::vector<Atom>& buffer);

/// Gives each comparison in a condition one direction: `a > b` becomes `b < a`, and `0 == n`
/// becomes `n == 0`. Comparisons inside brackets stay as they are.
void normalize_comparisons(std::span<Atom> condition);

/// Rewrites Python's different ways of writing one loop into one form. Both
///
///   for i in range(a, b): body
///   i = a; while i < b: body; i += 1
///
/// become `i = a; while i < b: body`. If the limit is `len(s)` and the body starts with `x = s[i]`,
/// both become `for x in s: body`. A body that is on the line of its header becomes a statement of
/// its own.
std::vector<Atom> rewrite_counted_loops(Atoms atoms);

}  // namespace kindred::tokenize
