#include "tokenize/prose/quotations.h"

#include <algorithm>
#include <array>
#include <utility>

#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/prose/citations.h"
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
  for (const char c : std::string_view("\"'\n\xC2\xE2\xE3"))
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
  };

  void read_line_end() {
    const std::size_t end = at_;
    const std::size_t length = end - line_start_;
    line_start_ = at_ = std::min(text_.find_first_not_of("\n\t >", at_), text_.size());
    if (open_.empty() || at_ == text_.size()) return;
    const bool is_mid_sentence = is_letter(text_[end - 1]) || text_[end - 1] == ',';
    // Each paragraph of a long quotation opens with the mark, and only the last one closes it.
    std::size_t next = at_;
    if (!is_mid_sentence && next_code_point(text_, next) == open_.back().mark &&
        !open_.back().needs_sure_end && !is_space(peek(text_, next))) {
      at_ = next;
      return;
    }
    // A PDF has a blank line wherever a page ends, also in the middle of a sentence.
    const bool is_wrapped =
        is_mid_sentence && length >= kShortestFullLine && length <= kLongestFullLine;
    if (length > kLongestFullLine ? !is_mid_sentence || peek(text_, end + 1) == '\n'
                                  : !is_wrapped && peek(text_, end + 1) == '\n')
      open_.clear();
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
      if (starts_word && !is_digit(after)) {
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
        quotes_.push_back(
            {static_cast<std::uint32_t>(opening.at), static_cast<std::uint32_t>(at_)});
      }
      if (is_sure) open_.resize(depth);
      return true;
    }
    return false;
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t line_start_ = 0;
  std::vector<Opening> open_;
  std::vector<Range> quotes_;
};

using Sign = BlockQuotation::Sign;

/// An indented line that holds a whole paragraph shows only that paragraphs start indented.
Sign sign_of_line(std::string_view line) {
  if (line.starts_with('>')) return Sign::prefix;
  const bool is_indented = line.starts_with('\t') || line.starts_with("  ");
  return is_indented && line.size() <= kLongestFullLine ? Sign::indent : Sign::none;
}

/// The block that starts with the line at `begin`.
BlockQuotation read_block(std::string_view text, std::uint32_t begin, Sign sign) {
  BlockQuotation block{{begin, begin}, sign};
  for (std::size_t at = begin; at < text.size() && !block.ends_with_citation;) {
    const std::string_view line = text.substr(at, line_end(text, at) - at);
    const bool is_blank = trim(line).empty();
    if (sign == Sign::colon ? is_blank || at + line.size() - begin > kLongestAnnouncedBlock
                            : !is_blank && sign_of_line(line) != sign)
      break;
    at += line.size() + 1;
    if (is_blank) continue;
    block.bytes.end = static_cast<std::uint32_t>(at - 1);
    // A citation in brackets may have begun on the line before.
    block.ends_with_citation =
        ends_with_citation(contains(line, ')') ? text.substr(begin, block.bytes.size()) : line);
    const bool ends_paragraph =
        line.size() > kLongestFullLine || (line.size() < kShortestFullLine && line.ends_with('.'));
    if (sign == Sign::colon && ends_paragraph) break;
  }
  return block;
}

}  // namespace

std::vector<Range> find_quotes(std::string_view text) { return MarkPairer(text).pair(); }

std::vector<BlockQuotation> find_block_quotations(std::string_view text) {
  std::vector<BlockQuotation> blocks;
  bool after_colon = false;
  for (std::uint32_t at = 0, end = 0; at < text.size(); at = end + 1) {
    end = static_cast<std::uint32_t>(line_end(text, at));
    const std::string_view line = text.substr(at, end - at);
    if (trim(line).empty()) continue;
    BlockQuotation block;
    if (const Sign sign = sign_of_line(line); sign != Sign::none)
      block = read_block(text, at, sign);
    // One indented line is the start of an ordinary paragraph.
    if (block.sign == Sign::indent && block.bytes.end == end) block = {};
    if (block.sign == Sign::none && after_colon) {
      block = read_block(text, at, Sign::colon);
      if (!block.ends_with_citation) block = {};
    }
    after_colon = block.sign == Sign::none && (trim(line).ends_with(':') || line.ends_with("："));
    if (block.sign == Sign::none) continue;
    blocks.push_back(block);
    end = block.bytes.end;
  }
  return blocks;
}

}  // namespace kindred::tokenize
