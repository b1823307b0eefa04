// One file's prose as it looks on the page: its blocks, and what stands between its words. The
// kinds of text (text_kinds.cpp) are told from this.
#pragma once

#include <string_view>
#include <vector>

#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// A paragraph, a cell of a table, or a line that stands by itself. It is the same whether the
/// format keeps a paragraph on one line or wraps it.
struct Block {
  Range words;
  bool is_cell = false;
  bool is_note = false;  ///< The format says that it is a footnote or an entry of a bibliography.
};

class Page {
 public:
  /// `words` are those of the file in `prose`, and there is at least one. The text and the tokens
  /// must outlive it.
  Page(std::string_view text, ProseTokens& prose, Range words);

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] const ProseTokens& prose() const { return *prose_; }
  [[nodiscard]] Range words() const { return words_; }
  [[nodiscard]] const std::vector<Block>& blocks() const { return blocks_; }

  [[nodiscard]] std::string_view word(std::uint32_t at) const {
    return text_.substr(prose_->spans[at].begin, prose_->spans[at].size());
  }

  /// What stands between this word and the one before. It takes `words().end` too.
  [[nodiscard]] std::string_view gap_before(std::uint32_t at) const;

  /// The same up to the end of the line.
  [[nodiscard]] std::string_view marks_after(std::uint32_t at) const {
    const std::string_view gap = gap_before(at + 1);
    return gap.substr(0, gap.find('\n'));
  }

  /// Whether it starts with a letter that is no capital. Some scripts have only such letters.
  [[nodiscard]] bool is_small(std::uint32_t at) const;

  [[nodiscard]] std::vector<Range> sentences_in(Range some) const;

  /// The words that overlap these bytes.
  [[nodiscard]] Range words_in(Range bytes) const;

  /// Gives the kind to those of the words that are still running prose.
  void mark(Range some, TextKind kind);

 private:
  [[nodiscard]] bool goes_on_at(std::uint32_t at, std::string_view gap) const;

  std::string_view text_;
  ProseTokens* prose_;
  Range words_;
  std::vector<Block> blocks_;
};

// Each of these marks one kind of text. text_kinds.cpp calls them.

void mark_references(Page& page);
void mark_declarations(Page& page);
void mark_questions(Page& page);

/// From the last heading such as "References" to an appendix or the end, in bytes.
Range find_bibliography(std::string_view text);

/// Sets the `kinds` and the `quoting` of one file's words.
void mark_text_kinds(std::string_view text, ProseTokens& prose, Range words);

}  // namespace kindred::tokenize
