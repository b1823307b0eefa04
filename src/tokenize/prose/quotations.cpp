#include "tokenize/prose/quotations.h"

#include <algorithm>
#include <array>
#include <utility>

#include "extraction/paragraph_layout.h"
#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/prose/normalize.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// The marks that can close a quotation which `open` starts. Empty if it starts none.
std::u32string_view closing_marks(char32_t open) {
  switch (open) {
    case U'"':
    case U'“':
    case U'”':
      return U"\"”";
    case U'„':
      return U"“”\"";
    case U'«':
      return U"»";
    case U'»':
      return U"«»";
    case U'「':
      return U"」";
    case U'『':
      return U"』";
    case U'‹':
      return U"›";
    case U'﴿':
    case U'﴾':
      return U"﴾﴿";
    case U'\'':
    case U'‘':
      return U"'’";
    default:
      return U"";
  }
}

/// The first bytes of all quotation marks, and the line end. No other byte needs a look.
constexpr auto kMayStartMark = [] {
  std::array<bool, 256> table{};
  for (const char c : std::string_view("\"'\n\xC2\xE2\xE3\xEF"))
    table[static_cast<unsigned char>(c)] = true;
  return table;
}();

/// Pairs quotation marks as one pairs brackets. Many marks look the same at both ends, so the
/// spaces around a mark say which end it is. A stray mark then stays open, and does not turn the
/// quotations after it inside out.
class MarkPairer {
 public:
  explicit MarkPairer(std::string_view text) : text_(text) {}

  std::vector<Range> pair() && {
    while (at_ < text_.size()) {
      if (!kMayStartMark[static_cast<unsigned char>(text_[at_])]) {
        ++at_;
      } else if (text_[at_] == '\n') {
        read_line_end();
      } else {
        read_mark();
      }
    }
    return std::move(quotes_);
  }

 private:
  struct Opening {
    char32_t mark = 0;
    std::size_t at = 0;
    bool needs_sure_end = false;  ///< The apostrophe of "parents' house" does not close it.
    std::size_t latest = at;      ///< Where its latest paragraph opens.
  };

  void read_line_end() {
    const std::size_t end = at_;
    at_ = std::min(text_.find_first_not_of("\n\t >", at_), text_.size());
    if (open_.empty() || at_ == text_.size()) return;
    const bool is_mid_sentence = is_letter(text_[end - 1]) || text_[end - 1] == ',';
    // Each paragraph of a long quotation opens with the mark, and only the last one closes it.
    std::size_t next = at_;
    if (!is_mid_sentence && next_code_point(text_, next) == open_.back().mark &&
        !open_.back().needs_sure_end && !is_space(peek(text_, next))) {
      // If the first mark was a stray one, the quotation starts here instead.
      open_.back().latest = at_;
      at_ = next;
    }
  }

  void read_mark() {
    const std::size_t start = at_;
    const char32_t mark = next_code_point(text_, at_);
    const char before = start > 0 ? text_[start - 1] : '\n';
    const char after = at_ < text_.size() ? text_[at_] : '\n';
    const bool follows_gap =
        is_space(before) || contains("([:-", before) || text_.substr(0, start).ends_with("—");
    const bool precedes_gap =
        (is_space(after) || contains(".,;:()", after)) && !text_.substr(at_).starts_with("...");
    const bool starts_word = follows_gap && !precedes_gap;
    if (is_apostrophe(mark)) {
      if ((starts_word && !is_digit(after)) ||
          (follows_gap && after == ' ' && is_upper(peek(text_, at_ + 1)))) {
        // Without a capital, it may be the apostrophe of 'tis.
        open({mark, start, mark == U'\'' && !is_upper(after)});
      } else if (!follows_gap && !is_letter(after) && (after & 0xE0) != 0xC0) {
        close(mark, before != 's' || after != ' ');
      }
    } else if (starts_word || !close(mark, true)) {
      const bool only_opens = mark != U'"' && mark != U'”' && mark != U'»';
      if (only_opens || follows_gap || (mark == U'"' && !precedes_gap)) open({mark, start});
    }
  }

  void open(Opening opening) {
    if (closing_marks(opening.mark).empty()) return;
    if (open_.size() == kDeepestQuotation) open_.erase(open_.begin());
    open_.push_back(opening);
  }

  /// Closes the innermost quotation that the mark fits, and returns whether there was one. After a
  /// mark that may be an apostrophe, a surer one can still extend the quotation.
  bool close(char32_t mark, bool is_sure) {
    for (std::size_t depth = open_.size(); depth-- > 0;) {
      Opening& opening = open_[depth];
      if (closing_marks(opening.mark).find(mark) == std::u32string_view::npos) continue;
      if (is_sure || !std::exchange(opening.needs_sure_end, true)) {
        for (const std::size_t begin : {opening.at, opening.latest})
          quotes_.push_back({static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(at_)});
      }
      if (is_sure) open_.resize(depth);
      return true;
    }
    return false;
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::vector<Opening> open_;
  std::vector<Range> quotes_;
};

/// An indented line that holds a whole paragraph shows only that paragraphs start indented.
bool is_indented(std::string_view line) {
  return (line.starts_with('\t') || line.starts_with("  ")) && line.size() <= kLongestFullLine &&
         !trim(line).empty();
}

}  // namespace

std::vector<Range> find_quotes(std::string_view text) { return MarkPairer(text).pair(); }

std::vector<Range> find_block_quotations(std::string_view text) {
  std::vector<Range> prefixed;
  std::vector<Range> indented;
  for (std::uint32_t at = 0, end = 0; at < text.size(); at = end + 1) {
    end = static_cast<std::uint32_t>(line_end(text, at));
    if (text[at] == '>') prefixed.push_back({at, end});
    if (!is_indented(text.substr(at, end - at))) continue;
    if (indented.empty() || indented.back().end + 1 != at) indented.push_back({at, end});
    indented.back().end = end;
  }
  std::size_t all = 0;
  for (const Range lines : indented) all += lines.size();
  // An indent that most of the text has is its margin.
  if (2 * all > text.size()) return prefixed;
  // One indented line is the start of an ordinary paragraph. The lines of a list's item are
  // indented too, but go on with a sentence.
  std::ranges::copy_if(indented, std::back_inserter(prefixed), [&](Range lines) {
    const std::string_view block = text.substr(lines.begin, lines.size());
    return contains(block, '\n') && extraction::is_running_prose(block) &&
           (lines.begin < 2 || contains("\n:.", text[lines.begin - 2]));
  });
  return prefixed;
}

bool has_note_mark(std::string_view gap, std::string_view next) {
  // A number that has lost its height clings to the mark or the full stop before it.
  const bool is_number = is_digit(peek(next, 0)) && !gap.empty() && !is_space(gap.back());
  return is_number ||
         std::ranges::any_of(split("† ‡ [^ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ① ② ③"),
                             [&](std::string_view mark) { return contains(gap, mark); });
}

}  // namespace kindred::tokenize
