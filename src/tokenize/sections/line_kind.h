#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "kindred/input.h"
#include "tokenize/code/language.h"
#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// What one line of a document looks like when it is taken alone, from the least like code to the
/// most.
enum class LineKind : std::uint8_t {
  sentence,
  unclear,
  comment,
  statement,  ///< Code, or a formula: `x = y + 1;`
  code,       ///< Code that no formula or sentence looks like.
};

/// The keywords of `language`, which may be null, count as signs of code.
LineKind kind_of_line(std::string_view line, const Language* language);

/// The size in bytes of the double quote, straight or curly, that `text` starts with, or 0.
std::size_t double_quote_size(std::string_view text);

/// Where the comment that ends the line starts, or npos.
std::size_t trailing_comment(std::string_view line);

/// The language that a listing is most likely in.
std::string_view guess_listing_language(std::string_view listing);

// Recognizes listings in languages that do not look like C or Python, such as Pascal and Prolog, by
// matching whole lines against patterns.

enum class PatternMatch : std::uint8_t {
  none,
  plausible,    ///< The language has such lines, but so may pseudocode or a formula: `x := 1`.
  distinctive,  ///< Little else has such lines: `writeln(x);`.
};

struct MatchedLines {
  std::string_view language;          ///< Empty if no line is distinctive.
  std::vector<PatternMatch> matches;  ///< One for each line.
};

/// Finds the language with the most distinctive lines. If one is `named`, no other is tried.
MatchedLines match_line_patterns(std::span<const std::string_view> lines, std::string_view named);

// Divides a document into lines, and recognizes what printing has added to them: line numbers, page
// headers and footers, and the breaks in lines that were too long.

struct PrintedLine {
  Range bytes;             ///< Without the line end.
  std::uint32_t body = 0;  ///< Where it starts after its line number, if it has one.
  bool is_header_or_footer = false;
  bool is_continuation = false;  ///< It is the rest of the line before, which was wrapped.
};

/// The lines in `bytes` of the file's text that are not blank.
std::vector<PrintedLine> printed_lines(const File& file, Range bytes);

}  // namespace kindred::tokenize
