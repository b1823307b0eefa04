#include "report/excerpts.h"

#include <algorithm>

#include "support/utf8.h"

namespace kindred::report {
namespace {

/// In code points. A text without full stops must not be shown whole.
constexpr std::uint32_t kRestOfASentence = 200;

bool ends_sentence(char32_t c) {
  return std::u32string_view(U".!?…؟।。！？").find(c) != std::u32string_view::npos;
}

Range with_its_sentences(const std::u32string& text, Range inner) {
  // A line above may be a heading with the student's number, so the end of a line is a break too.
  const auto is_break = [&](std::uint32_t at) {
    return ends_sentence(text[at]) || text[at] == '\n';
  };
  Range outer = inner;
  while (outer.begin > 0 && inner.begin - outer.begin < kRestOfASentence &&
         !is_break(outer.begin - 1))
    --outer.begin;
  while (outer.begin < inner.begin && text[outer.begin] <= ' ') ++outer.begin;
  while (outer.end < text.size() && outer.end - inner.end < kRestOfASentence &&
         !is_break(outer.end++)) {
  }
  return outer;
}

}  // namespace

Excerpts::Excerpts(std::string_view whole, std::vector<Range> kept, bool in_sentences) {
  const std::u32string text = code_points_of(whole);
  std::erase_if(kept, [&](Range one) { return one.end > text.size(); });
  for (Range& one : kept) one = in_sentences ? with_its_sentences(text, one) : one;
  std::ranges::sort(kept, {}, &Range::begin);
  for (const Range one : kept) {
    const bool adjoins =
        !kept_.empty() && (one.begin <= kept_.back().end ||
                           text.find_first_not_of(U" \t\n", kept_.back().end) >= one.begin);
    if (adjoins) {
      kept_.back() = cover(kept_.back(), one);
    } else {
      kept_.push_back(one);
    }
  }
  std::u32string shown;
  for (const Range one : kept_) {
    if (!shown.empty()) shown += U"\n\n[...]\n\n";
    starts_.push_back(static_cast<std::uint32_t>(shown.size()));
    shown.append(text, one.begin, one.size());
  }
  for (std::uint32_t at = 0; at < shown.size(); ++at) {
    if (shown[at] == '\n') line_ends_.push_back(at);
    append_utf8(text_, shown[at]);
  }
}

std::uint32_t Excerpts::position_of(std::uint32_t in_whole) const {
  const auto after = std::ranges::upper_bound(kept_, in_whole, {}, &Range::begin);
  if (after == kept_.begin()) return 0;
  const Range one = *std::prev(after);
  return starts_[after - kept_.begin() - 1] + std::min(in_whole, one.end) - one.begin;
}

void Excerpts::point_at(Location& where) const {
  const auto line_of = [&](std::uint32_t at) {
    return static_cast<std::uint32_t>(std::ranges::lower_bound(line_ends_, at) -
                                      line_ends_.begin() + 1);
  };
  const std::uint32_t start = position_of(where.start);
  const std::uint32_t end = position_of(where.end);
  where = {where.file, start, end, line_of(start), line_of(std::max(start + 1, end) - 1)};
}

}  // namespace kindred::report
