// Tells running prose from what honest students share without having composed it. The shape of the
// text decides, with the few hints that extraction leaves in it: "†" before a note, a tab after a
// cell, and "> " before a block quotation.
//
// A wrong guess costs little, since words lose their weight only if both texts set them apart. A
// copy cannot hide by posing as a table or a reference while the original is prose.
#include <algorithm>

#include "support/strings.h"
#include "tokenize/prose/page.h"
#include "tokenize/prose/quotations.h"
#include "tokenize/prose/words.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// Finds the stretches that are mostly numbers and single letters, however they are laid out. Each
/// of those earns 1 and each other word costs 1, and a stretch ends at its highest total.
void mark_figures(Page& page) {
  Range best;
  int total = 0;
  int peak = 0;
  for (std::uint32_t at = page.words().begin; at <= page.words().end; ++at) {
    if (at == page.words().end || total == 0 || total < peak - kFiguresOfATable) {
      if (peak >= kFiguresOfATable) page.mark(best, TextKind::table);
      if (at == page.words().end) return;
      best = {at, at};
      total = peak = 0;
    }
    const std::string_view word = page.word(at);
    const bool is_figure =
        is_digit(word[0]) || (word.size() == 1 && !page.prose().is_function_word(at));
    total = std::max(total + (is_figure ? 1 : -1), 0);
    if (total > peak) std::tie(peak, best.end) = std::pair(total, at + 1);
  }
}

/// Whether it is too short for a paragraph, and is no sentence either.
bool is_fragment(const Page& page, const Block& block) {
  return block.words.size() <= kWordsOfAHeading &&
         break_between(std::string(page.marks_after(block.words.end - 1)) + ' ') !=
             ProseTokens::Break::sentence;
}

/// Fragments are headings, or cells, or the lines of a cover sheet. But many in a row are a poem or
/// a list of points, and so are those of a file that has little else, such as slides.
void mark_fragments(Page& page) {
  std::vector<std::span<const Block>> runs;
  std::size_t words = 0;
  for (const Block& block : page.blocks()) {
    if (!is_fragment(page, block)) continue;
    if (block.is_cell) page.mark(block.words, TextKind::table);
    words += block.is_cell ? 0 : block.words.size();
    if (runs.empty() || &runs.back().back() + 1 != &block) runs.emplace_back(&block, 0);
    runs.back() = {runs.back().data(), runs.back().size() + 1};
  }
  if (2 * words > page.words().size()) return;
  for (const std::span<const Block> run : runs) {
    const Range all = cover(run.front().words, run.back().words);
    if (run.size() <= kLinesOfAHeading) {
      page.mark(all, TextKind::heading);
    } else if (all.begin == page.words().begin) {
      page.mark(all, TextKind::cover);
    } else if (all.size() <= kWordsOfAnItem * run.size()) {
      page.mark(all, TextKind::table);
    }
  }
}

/// Whether a citation stands near the quotation in its sentence, or the mark of a note after it.
bool is_cited(const Page& page, Range quotation) {
  const ProseTokens& prose = page.prose();
  // The full stops of "et al. (2019, p. 4)" end no sentence.
  const auto goes_on = [&](std::uint32_t at) {
    return !prose.starts_sentence(at) || prose.kinds[at] == TextKind::citation;
  };
  Range near = quotation;
  while (near.begin > page.words().begin && quotation.begin - near.begin < kCitationReach &&
         (near.begin == quotation.begin || goes_on(near.begin)))
    --near.begin;
  while (near.end < page.words().end && near.end - quotation.end < kCitationReach &&
         goes_on(near.end))
    ++near.end;
  for (std::uint32_t at = quotation.end; at <= near.end; ++at) {
    if (has_note_mark(page.gap_before(at), at < page.words().end ? page.word(at) : "")) return true;
  }
  return std::ranges::count(std::span(prose.kinds).subspan(near.begin, near.size()),
                            TextKind::citation) > 0;
}

}  // namespace

void mark_text_kinds(std::string_view text, ProseTokens& prose, Range words) {
  prose.kinds.resize(words.end);
  prose.quoting.resize(words.end);
  if (words.empty()) return;
  Page page(text, prose, words);
  // What is marked first keeps its kind.
  mark_declarations(page);
  mark_references(page);
  mark_figures(page);
  mark_questions(page);
  mark_fragments(page);

  const auto quote = [&](Range inside) {
    const Quoting how = is_cited(page, inside) ? Quoting::cited : Quoting::marked;
    for (Quoting& word : std::span(prose.quoting).subspan(inside.begin, inside.size()))
      word = std::max(word, how);
  };
  for (const Range bytes : find_quotes(text)) {
    if (const Range inside = page.words_in(bytes);
        inside.size() <= kWordsOfAQuotation && !inside.empty())
      quote(inside);
  }
  for (const Range bytes : find_block_quotations(text)) {
    if (const Range inside = page.words_in(bytes); !inside.empty()) quote(inside);
  }
}

}  // namespace kindred::tokenize
