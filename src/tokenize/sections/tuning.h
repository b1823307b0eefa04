// The constants for finding listings in documents. They affect tokens, so a change here must raise
// kFingerprintVersion.
#pragma once

#include <cstddef>

namespace kindred::tokenize {

/// This many plain words in a row make a line a sentence. Code can have as many, as in `public
/// static final int size = 1;`, so a line that is surely code needs the second number.
inline constexpr std::size_t kWordsOfSentence = 5;
inline constexpr std::size_t kWordsOfSentenceInStatement = 8;

/// The most letters in the name of a function or a set in a formula, as in `sin` and `max`.
inline constexpr std::size_t kLongestFormulaName = 3;

/// A listing needs this many lines that could be code, and the second number of lines that can be
/// nothing else. The bar is high because prose that is mistaken for code is compared with no other
/// essay, while a snippet of code that is compared as prose loses little.
inline constexpr std::size_t kLeastListingLines = 3;
inline constexpr std::size_t kLeastCodeLines = 2;

/// A line of more bytes is not matched against line patterns, which bounds the time.
inline constexpr std::size_t kLongestPatternLine = 120;

/// At least one line in this many must match a language's patterns. Otherwise the listing is in
/// another language, and the matches are chance.
inline constexpr std::size_t kLinesPerPatternMatch = 8;

/// A listing may hold this many lines in a row that could be anything, such as the members of an
/// enum.
inline constexpr std::size_t kMostUnclearLines = 6;

/// How many lines are searched for the end of a block comment or a docstring.
inline constexpr std::size_t kLongestListedComment = 60;

/// The most lines between two numbered lines of a listing: a wrapped line, a footer and a header.
inline constexpr std::size_t kMostUnnumberedLines = 5;
/// Line numbers may jump by this much, since some editors do not print blank lines.
inline constexpr std::size_t kLargestNumberStep = 3;
/// Fewer rising numbers than this may be chance.
inline constexpr std::size_t kLeastNumberedLines = 3;

/// This many lines at the top and at the bottom of a page may be its header or footer.
inline constexpr std::size_t kMarginLines = 3;

/// A line of a PDF with fewer bytes did not reach the margin, so it was not wrapped.
inline constexpr std::size_t kShortestWrappedLine = 50;

/// How many bytes of a document's listings are read to guess their language.
inline constexpr std::size_t kListingSample = 16384;

}  // namespace kindred::tokenize
