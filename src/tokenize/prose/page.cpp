#include "tokenize/prose/page.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <cassert>

#include "extraction/text_builder.h"
#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// A tab at the start of a line only indents it.
bool ends_cell(std::string_view gap) {
  return contains(gap.substr(0, gap.find('\n')), '\t') || contains(gap, '|');
}

}  // namespace

Page::Page(std::string_view text, ProseTokens& prose, Range words)
    : text_(text), prose_(&prose), words_(words) {
  assert(!words.empty());
  for (std::uint32_t at = words.begin; at <= words.end; ++at) {
    const std::string_view gap = gap_before(at);
    if (at > words.begin && at < words.end && gap.size() == 1 && gap[0] == ' ') continue;
    const bool has_line_end = contains(gap, '\n');
    // A tab after the first word follows the number of a question or a note.
    const bool is_after_cell =
        at > words.begin && ends_cell(gap) && (has_line_end || at > blocks_.back().words.begin + 1);
    if (at > words.begin && at < words.end && !is_after_cell &&
        (!has_line_end || goes_on_at(at, gap)))
      continue;
    if (at > words.begin) {
      blocks_.back().words.end = at;
      blocks_.back().is_cell |= is_after_cell;
    }
    if (at == words.end) break;
    blocks_.push_back(
        {.words = {at, at},
         .is_cell = is_after_cell && !has_line_end,
         .is_note = gap.substr(gap.rfind('\n') + 1).starts_with(extraction::kNoteMark)});
  }
}

/// Whether the line before the word was only wrapped.
bool Page::goes_on_at(std::uint32_t at, std::string_view gap) const {
  if (prose_->breaks[at] != ProseTokens::Break::line) return false;
  const std::size_t end = prose_->spans[at - 1].end + gap.find('\n');
  const std::size_t length = end - (text_.rfind('\n', end - 1) + 1);
  return length <= kLongestFullLine && (length >= kShortestFullLine || is_lower(word(at)[0]));
}

std::string_view Page::gap_before(std::uint32_t at) const {
  const std::size_t begin = at == words_.begin ? 0 : prose_->spans[at - 1].end;
  const std::size_t end = at == words_.end ? text_.size() : prose_->spans[at].begin;
  return text_.substr(begin, end - begin);
}

bool Page::is_small(std::uint32_t at) const {
  std::size_t begin = prose_->spans[at].begin;
  if (static_cast<unsigned char>(text_[begin]) < 0x80) return is_lower(text_[begin]);
  const auto initial = static_cast<UChar32>(next_code_point(text_, begin));
  return u_isalpha(initial) != 0 && u_isupper(initial) == 0;
}

std::vector<Range> Page::sentences_in(Range some) const {
  std::vector<Range> sentences;
  for (std::uint32_t at = some.begin; at < some.end; ++at) {
    if (at == some.begin || prose_->starts_sentence(at)) sentences.push_back({at, at});
    ++sentences.back().end;
  }
  return sentences;
}

Range Page::words_in(Range bytes) const {
  const auto spans = std::span(prose_->spans).subspan(words_.begin, words_.size());
  const auto first = std::ranges::upper_bound(spans, bytes.begin, {}, &Range::end);
  const auto last = std::ranges::lower_bound(first, spans.end(), bytes.end, {}, &Range::begin);
  return {words_.begin + static_cast<std::uint32_t>(first - spans.begin()),
          words_.begin + static_cast<std::uint32_t>(last - spans.begin())};
}

void Page::mark(Range some, TextKind kind) {
  std::ranges::replace(std::span(prose_->kinds).subspan(some.begin, some.size()), TextKind::prose,
                       kind);
}

}  // namespace kindred::tokenize
