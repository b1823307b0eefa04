#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "extraction/losses.h"
#include "extraction/paragraph_layout.h"
#include "kindred/input.h"
#include "support/strings.h"

namespace kindred::extraction {

/// Stands for a footnote mark or a citation that has no text of its own. It also opens each note,
/// and each entry of a bibliography. It is no word, so it changes no match.
inline constexpr std::string_view kNoteMark = "†";

/// Collects a document's text, with one blank line between paragraphs.
class TextBuilder {
 public:
  void add(std::string_view text) {
    if (opens_note_ && trim(text).empty()) return;
    if (std::exchange(opens_note_, false)) text_.append(kNoteMark).append(" ");
    text_.append(text);
  }

  /// For markup in which any run of white space means one space.
  void add_collapsing(std::string_view text) {
    for (const char c : text) {
      if (is_space(c)) {
        space();
      } else {
        add({&c, 1});
      }
    }
  }

  /// Records text that a person cannot see. It is quoted in a flag, and left out of the text.
  void add_hidden(std::string_view text) { hidden_.append(text); }

  /// The size is in twips.
  void add_picture(double width, double height) { pictures_.add(width, height); }

  /// Appends another document as paragraphs of its own, with its listings and flags.
  void add_document(const File& file);

  void space() {
    if (!text_.empty() && !is_space(text_.back())) text_ += ' ';
  }

  void end_line() {
    while (text_.ends_with(' ')) text_.pop_back();
    if (!text_.empty() && !text_.ends_with("\n\n")) text_ += '\n';
  }

  void end_paragraph() {
    end_line();
    end_line();
  }

  /// Starts a paragraph that is a note, or an entry of a bibliography.
  void begin_note() {
    end_paragraph();
    opens_note_ = true;
  }

  /// Puts a tab after the cell's last word, whether or not that has ended a paragraph.
  void end_cell() {
    const std::size_t last = text_.find_last_not_of(" \n");
    if (last != std::string::npos && text_[last] != '\t' &&
        (parts_.empty() || parts_.back().first_byte <= last))
      text_.insert(last + 1, "\t");
  }

  [[nodiscard]] bool at_line_start() const { return text_.empty() || text_.back() == '\n'; }

  /// Says how the paragraphs that start from here on are set off.
  void set_off(SetOff how) {
    if (how != (stretches_.empty() ? SetOff::no : stretches_.back().set_off))
      stretches_.push_back({text_.size(), how});
  }

  /// Starts a new part of the file: a listing in `language`, or ordinary text if `language` is
  /// empty.
  void begin_part(std::string_view language);

  /// The text, and its parts and flags if it has any.
  File finish() &&;

 private:
  struct Stretch {
    std::size_t begin = 0;
    SetOff set_off = SetOff::no;
  };

  [[nodiscard]] std::vector<std::string_view> set_off_paragraphs(SetOff how) const;
  void prefix_block_quotations();

  std::string text_;
  std::vector<Stretch> stretches_;
  bool opens_note_ = false;
  std::string hidden_;
  Pictures pictures_;
  std::vector<Part> parts_;
  std::vector<Flag> flags_;
};

}  // namespace kindred::extraction
