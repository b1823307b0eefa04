// The passes that mark tokens of a lexed file as saying little about who wrote it. Each is in a
// file of its own name.
#pragma once

#include "tokenize/code/statements.h"

namespace kindred::tokenize {

/// Undoes the choices that JavaScript and TypeScript leave to a formatter: where a long statement
/// is broken, whether keys are quoted, and what separates the members of a type. It moves the
/// starts of statements, so it runs before they are split.
void read_javascript(const LexedFile& file);

/// Marks what the language lets a writer leave out: grouping brackets, type hints, semicolons, and
/// a comma at the end of a list or between an instruction's operands.
void mark_optional_tokens(const LexedFile& file, const Statements& statements);

/// Marks the round brackets that change nothing as optional. It reads the marks of separators.
void mark_grouping_brackets(const LexedFile& file);

// Junk is code that a copier can insert anywhere without changing what the program computes, in
// order to break up the runs of tokens that would match.

/// Marks branches that are never taken, statements that do nothing, docstrings, dead stores and
/// debugging prints. It reads the marks that mark_optional_tokens sets.
void mark_junk(const LexedFile& file, const Statements& statements);

/// Marks as junk the declarations and assignments whose values can never matter.
void mark_dead_stores(const LexedFile& file, const Statements& statements);

/// Marks as junk the print statements that are strewn over a program: one message over and over, or
/// any messages after a large share of the statements. A print is never junk if it prompts for
/// input, calls a function, or is the whole body of a branch, a loop or a function.
void mark_debug_prints(const LexedFile& file, const Statements& statements);

/// Marks the members of a class that follow from its fields, and so are alike whoever writes them:
/// accessors, constructors that only assign, what an IDE generates, and those fields themselves.
void mark_boilerplate(const LexedFile& file, const Statements& statements);

}  // namespace kindred::tokenize
