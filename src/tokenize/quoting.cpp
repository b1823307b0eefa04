// Decides which words a writer openly presents as someone else's. Both mistakes are costly: a
// quotation that is wrongly taken as cited hides a copy, and a citation that is missed accuses an
// honest student. So a cited quotation needs two things, marks or a block that show where it starts
// and ends, and a source that is named beside it.
#include <algorithm>
#include <optional>

#include "tokenize/prose/citations.h"
#include "tokenize/prose/quotations.h"
#include "tokenize/tokenized.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

struct QuotedBytes {
  Range bytes;
  Quoting quoting = Quoting::marked;
};

bool is_nearly_all(std::uint64_t part, std::uint64_t whole) {
  return part * 100 >= whole * kMostQuotedPercent;
}

/// The quotations of a file and their citations. They may overlap.
std::vector<QuotedBytes> judge_quotations(std::string_view text) {
  std::vector<QuotedBytes> found;
  const auto cite = [&](Range quotation, Range citation) {
    if (citation.empty()) return false;
    found.push_back({quotation, Quoting::cited});
    found.push_back({citation, Quoting::cited});
    return true;
  };
  std::optional<bool> has_references;
  const auto is_attributed = [&](Range words) {
    if (!has_references) has_references = !find_bibliography(text).empty();
    return *has_references && names_speaker(text.substr(words.begin, words.size()));
  };

  for (const Range quote : find_quotes(text)) {
    if (quote.size() > kLongestCitedQuote) {
      found.push_back({quote});
      continue;
    }
    if (cite(quote, citation_after(text, quote.end))) continue;
    const Range before = lead_in(text, quote);
    const Range after = follow_up(text, quote);
    if (cite(quote, citation_within(text, before)) || cite(quote, citation_within(text, after)))
      continue;
    found.push_back(
        {quote, is_attributed(before) || is_attributed(after) ? Quoting::cited : Quoting::marked});
  }

  const std::vector<BlockQuotation> blocks = find_block_quotations(text);
  std::size_t in_blocks = 0;
  for (const BlockQuotation& block : blocks) in_blocks += block.bytes.size();
  // If nearly all lines are indented, that is the margin of the page.
  if (is_nearly_all(in_blocks, text.size())) return found;
  for (const BlockQuotation& block : blocks) {
    if (block.ends_with_citation) {
      found.push_back({block.bytes, Quoting::cited});
    } else if (!cite(block.bytes, citation_after(text, block.bytes.end))) {
      cite(block.bytes, citation_within(text, lead_in(text, block.bytes)));
    }
  }
  return found;
}

/// What --exclude-quotes leaves out, which needs no citation.
std::vector<QuotedBytes> plain_quotations(std::string_view text) {
  std::vector<QuotedBytes> found;
  for (const Range quote : find_quotes(text)) found.push_back({quote});
  for (const BlockQuotation& block : find_block_quotations(text)) {
    if (block.sign == BlockQuotation::Sign::prefix) found.push_back({block.bytes});
  }
  return found;
}

/// The words among `words`, which are of one file, that overlap the bytes.
Range words_in(const ProseTokens& prose, Range words, Range bytes) {
  const auto spans = std::span(prose.spans).subspan(words.begin, words.size());
  const auto first = std::ranges::upper_bound(spans, bytes.begin, {}, &Range::end);
  const auto last = std::ranges::lower_bound(first, spans.end(), bytes.end, {}, &Range::begin);
  return {words.begin + static_cast<std::uint32_t>(first - spans.begin()),
          words.begin + static_cast<std::uint32_t>(last - spans.begin())};
}

/// Calls `visit` with the segments of each file and its words, from the first that is compared to
/// the last.
template <class Visit>
void for_each_prose_file(const ProseTokens& prose, Visit visit) {
  for (auto first = prose.segments.begin(); first != prose.segments.end();) {
    const auto end = std::find_if(first, prose.segments.end(),
                                  [&](const Segment& other) { return other.file != first->file; });
    visit(std::span(first, end), Range{first->tokens.begin, std::prev(end)->tokens.end});
    first = end;
  }
}

std::vector<Quoting> quoting_by(const ProseTokens& prose,
                                std::vector<QuotedBytes> (*find)(std::string_view)) {
  std::vector<Quoting> quoting(prose.size());
  for_each_prose_file(prose, [&](std::span<const Segment> segments, Range words) {
    const std::vector<QuotedBytes> found = find(segments.front().text);
    if (found.empty()) return;
    for (const QuotedBytes& one : found) {
      const Range inside = words_in(prose, words, one.bytes);
      for (std::uint32_t word = inside.begin; word < inside.end; ++word)
        quoting[word] = std::max(quoting[word], one.quoting);
    }
    std::size_t compared = 0;
    std::size_t unquoted = 0;
    for (const Segment& segment : segments) {
      compared += segment.tokens.size();
      unquoted += std::count(quoting.begin() + segment.tokens.begin,
                             quoting.begin() + segment.tokens.end, Quoting::none);
    }
    if (is_nearly_all(compared - unquoted, compared))
      std::fill(quoting.begin() + words.begin, quoting.begin() + words.end, Quoting::none);
  });
  return quoting;
}

}  // namespace

std::vector<bool> cited_words(const ProseTokens& prose, ExclusionReason reason) {
  std::vector<bool> marked(prose.size());
  if (reason == ExclusionReason::quote) {
    const std::vector<Quoting> quoting = quoting_by(prose, plain_quotations);
    for (std::uint32_t word = 0; word < prose.size(); ++word)
      marked[word] = quoting[word] != Quoting::none;
    return marked;
  }
  for_each_prose_file(prose, [&](std::span<const Segment> segments, Range words) {
    const Range listed = words_in(prose, words, find_bibliography(segments.front().text));
    std::fill(marked.begin() + listed.begin, marked.begin() + listed.end, true);
  });
  return marked;
}

std::vector<Quoting> quoting_of(const ProseTokens& prose) {
  return quoting_by(prose, judge_quotations);
}

}  // namespace kindred::tokenize
