// The tokens of a submission. There are two streams, one for its code and one for its prose. Each
// holds the tokens of all files one after another, in parallel arrays: symbols[n] says what token n
// is, and spans[n] where it stands in its file.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "support/basics.h"

namespace kindred::tokenize {

/// Consecutive tokens of one file. Neither a fingerprint nor a match reaches across two segments.
struct Segment {
  Range tokens;
  std::uint32_t file = 0;
  std::string_view text;       ///< The whole file, owned by the submission.
  std::uint32_t question = 0;  ///< As in File.
};

struct TokenStream {
  Hashes symbols;            ///< Two tokens match if their symbols are equal.
  std::vector<Range> spans;  ///< Where each token stands, in bytes of its file.
  /// In order. A token that is in no segment is excluded from comparison, as starter code is.
  std::vector<Segment> segments;

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(symbols.size()); }

  /// The number of tokens in segments, which leaves out the excluded ones.
  [[nodiscard]] std::uint32_t own_size() const;

  [[nodiscard]] bool has_several_files() const {
    return !segments.empty() && segments.front().file != segments.back().file;
  }

  /// Requires that a segment holds `token`.
  [[nodiscard]] const Segment& segment_of(std::uint32_t token) const;

  [[nodiscard]] std::string_view text_of(const Segment& segment, std::uint32_t token) const {
    return segment.text.substr(spans[token].begin, spans[token].size());
  }
};

/// All names share one symbol, and so do all literals, so renaming changes no symbol. Every other
/// symbol stands for one spelling and its synonyms.
struct CodeTokens : TokenStream {
  Hashes spellings;  ///< A hash of the token as it is written, without a string's quotes.
  /// The lowest kMarkBits are the marks below. The rest is a hash of the white space before it.
  Hashes spacings;
  Hashes comment_words;  ///< The plain words of the comments. It is not parallel to the tokens.

  static constexpr std::uint32_t kStartsLine = 1;
  /// The line end before it acts as a semicolon.
  static constexpr std::uint32_t kStartsStatement = 2;
  static constexpr std::uint32_t kOptional = 4;  ///< The program means the same without it.
  static constexpr std::uint32_t kJunk = 8;  ///< Part of a statement that adds nothing to the work.
  /// It is the first token of a statement, a header or an HTML tag.
  static constexpr std::uint32_t kOpensStatement = 16;
  static constexpr std::uint32_t kBoilerplate = 32;  ///< Junk that everyone writes alike.
  static constexpr unsigned kMarkBits = 6;

  /// Whether the token has any of the marks.
  [[nodiscard]] bool has(std::uint32_t token, std::uint32_t marks) const {
    return (spacings[token] & marks) != 0;
  }

  void add(std::uint32_t symbol, std::uint32_t spelling, std::uint32_t spacing, Range span) {
    symbols.push_back(symbol);
    spellings.push_back(spelling);
    spacings.push_back(spacing);
    spans.push_back(span);
  }

  /// Forgets the tokens from `first` on.
  void truncate(std::uint32_t first) {
    for (Hashes* hashes : {&symbols, &spellings, &spacings}) hashes->resize(first);
    spans.resize(first);
  }

  [[nodiscard]] bool starts_line(std::uint32_t token) const {
    return (spacings[token] & kStartsLine) != 0;
  }
};

/// Only running prose is a student's composition. Honest students share the other kinds.
enum class TextKind : std::uint8_t {
  prose,
  reference,  ///< An entry of a list of works, or a note that only cites.
  citation,   ///< Such as "(Lane, 2019)" or a web address, within prose.
  declaration,
  cover,
  heading,
  question,
  table,  ///< Or a formula.
};

/// How openly a word is presented as someone else's. The marks decide, and a citation only labels.
enum class Quoting : std::uint8_t {
  none,
  marked,  ///< It stands in quotation marks or in a block quotation.
  cited,   ///< So it does, with a citation or a note nearby.
};

/// A symbol is the hash of a normalized word.
struct ProseTokens : TokenStream {
  enum class Break : std::uint8_t { none, line, sentence, paragraph };

  Hashes stems;               ///< The lowest bit marks a function word, such as "the".
  std::vector<Break> breaks;  ///< What comes before the word.
  std::vector<TextKind> kinds;
  std::vector<Quoting> quoting;

  /// Whether the writer gives the word as their own composition.
  [[nodiscard]] bool is_composed(std::uint32_t token) const {
    return kinds[token] == TextKind::prose && quoting[token] == Quoting::none;
  }

  [[nodiscard]] bool starts_sentence(std::uint32_t token) const {
    return breaks[token] >= Break::sentence;
  }

  [[nodiscard]] bool is_function_word(std::uint32_t token) const {
    return (stems[token] & 1U) != 0;
  }
};

}  // namespace kindred::tokenize
