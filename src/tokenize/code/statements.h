// Divides tokens into statements without parsing them. `if (a) { f(); }` becomes four: the header
// `if (a)`, the opening of a block, the simple statement `f();` and the closing of the block.
#pragma once

#include <cstdint>
#include <vector>

#include "tokenize/code/lexed_file.h"

namespace kindred {

struct Statement {
  enum class Kind : std::uint8_t { simple, header, open, close };

  Range tokens;           ///< Without its semicolon.
  std::uint32_t end = 0;  ///< The end of its tokens with the semicolon.
  Kind kind = Kind::simple;
  bool is_in_function = false;
  bool is_whole_body = false;  ///< It is the only statement of a branch, a loop or a function.
  std::uint32_t close = 0;  ///< For an opening, the number of the statement that closes it, if any.

  [[nodiscard]] Range whole() const { return {tokens.begin, end}; }
};
using Statements = std::vector<Statement>;

/// Every token of the file is in exactly one statement.
Statements split_statements(const LexedFile& file);

/// Whether these tokens only compute a value: they call nothing and assign nothing.
bool has_no_effect(const LexedFile& file, Range tokens);

constexpr bool is_assignment(std::uint32_t symbol) {
  return is_any<kAssign, kAdd, kSubtract, punctuation("*="), punctuation("/="), punctuation("%="),
                punctuation("&="), punctuation("|="), punctuation("^="), punctuation("<<="),
                punctuation(">>="), punctuation(":="), kIncrement, kDecrement>(symbol);
}

constexpr bool defines_function(std::uint32_t symbol) {
  return is_any<keyword("def"), keyword("function"), keyword("fun"), keyword("func"),
                keyword("fn")>(symbol);
}

}  // namespace kindred
