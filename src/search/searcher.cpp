// The text is cut into chunks that fit the cache, and a batch of chunks is searched in parallel. A
// hit belongs to the chunk in which it starts, so the search of a chunk reads far enough into the
// next one to finish the longest pattern. Each chunk counts lines from its own start. After a
// batch, the counts are added up in order to give each hit its true line, and the hits are
// reported.
#include "search/searcher.h"

#include <algorithm>

#include "support/basics.h"
#include "support/hash.h"
#include "support/utf8.h"
#include "support/vocabulary.h"
#include "tokenize/prose/normalize.h"

namespace kindred::search {
namespace {

/// With `normalize`, white space is ignored, so a hit can be much longer than its pattern. A hit
/// that crosses into the next chunk is found if it has at most this many bytes of white space.
constexpr std::size_t kLongestSpacing = 1U << 20U;

/// The text without white space, and with case and look-alike letters made uniform.
std::string folded(std::string_view text) {
  std::string result;
  for (std::size_t at = 0; at < text.size();)
    tokenize::append_folded(result, next_code_point(text, at));
  return result;
}

std::vector<std::string> distinct(std::vector<std::string> patterns, bool normalize) {
  std::vector<std::string> kept;
  kept.reserve(patterns.size());
  Vocabulary seen(patterns.size());
  for (std::string& pattern : patterns) {
    if (pattern.empty() || (normalize && folded(pattern).empty())) continue;
    // If a different pattern has the same hash, try again with the next seed.
    for (std::uint64_t seed = 0;; ++seed) {
      const std::uint32_t number = seen.add(static_cast<std::uint32_t>(hash64(pattern, seed)));
      if (number < kept.size() && kept[number] != pattern) continue;
      if (number == kept.size()) kept.push_back(std::move(pattern));
      break;
    }
  }
  return kept;
}

std::vector<std::string> as_searched(std::vector<std::string> patterns, bool normalize) {
  if (normalize) std::ranges::transform(patterns, patterns.begin(), folded);
  return patterns;
}

/// How far a text leads: the number of line ends in it, and of characters after the last of them.
struct Place {
  std::uint64_t lines = 0;
  std::uint64_t column = 0;

  [[nodiscard]] Place then(Place more) const {
    return {lines + more.lines, more.lines > 0 ? more.column : column + more.column};
  }

  static Place across(std::string_view text) {
    const auto lines = static_cast<std::uint64_t>(std::ranges::count(text, '\n'));
    return {lines, count_code_points(lines > 0 ? text.substr(text.rfind('\n') + 1) : text)};
  }
};

/// Folds `raw`, and finds the hits that start in its first `findings.limit` bytes. Their offsets
/// refer to `raw`. Returns false if `raw` was used up, so that a hit near its end may be missing.
bool scan_folded(const PatternSet& set, std::string_view raw, Findings& findings) {
  std::string text;
  std::vector<std::uint32_t> origins;
  std::size_t at = 0;
  // A character that was cut at the start belongs to the chunk before.
  while (at < std::min<std::size_t>(raw.size(), 3) && is_continuation_byte(raw[at])) ++at;
  while (at < std::min(raw.size(), findings.limit)) {
    const auto origin = static_cast<std::uint32_t>(at);
    tokenize::append_folded(text, next_code_point(raw, at));
    while (origins.size() < text.size()) origins.push_back(origin);
  }
  while (at < raw.size() && text.size() < origins.size() + set.longest())
    tokenize::append_folded(text, next_code_point(raw, at));
  findings.limit = origins.size();
  set.scan(text, findings);
  for (Occurrence& occurrence : findings.occurrences)
    occurrence.offset = origins[occurrence.offset];
  return at < raw.size();
}

}  // namespace

struct Searcher::Chunk {
  std::uint64_t count = 0;
  std::vector<Hit> hits;  ///< With lines and columns from the chunk's start, counted from 0.
  Place end;
};

Searcher::Searcher(std::vector<std::string> patterns, bool normalize, std::size_t chunk_bytes)
    : patterns_(distinct(std::move(patterns), normalize)),
      normalize_(normalize),
      set_(as_searched(patterns_, normalize)),
      chunk_bytes_(chunk_bytes == kChunkBytes ? std::max(chunk_bytes, set_.longest())
                                              : chunk_bytes) {}

Searcher::Chunk Searcher::search_chunk(const ByteSource& source, std::uint64_t begin,
                                       bool counts_only, std::string& buffer) const {
  Findings findings{chunk_bytes_, counts_only};
  const std::size_t wanted = chunk_bytes_ + (normalize_ ? 4 : 1) * set_.longest();
  std::string_view text = source.read(begin, wanted, buffer);
  if (!normalize_) {
    set_.scan(text, findings);
  } else if (!scan_folded(set_, text, findings) && text.size() == wanted) {
    findings = {chunk_bytes_, counts_only};
    text = source.read(begin, wanted + kLongestSpacing, buffer);
    scan_folded(set_, text, findings);
  }
  Chunk chunk{findings.count};
  if (counts_only) return chunk;
  std::size_t passed = 0;
  chunk.hits.reserve(findings.count);
  for (const auto [offset, pattern] : findings.occurrences) {
    chunk.end = chunk.end.then(Place::across(text.substr(passed, offset - passed)));
    passed = offset;
    chunk.hits.push_back({begin + offset, chunk.end.lines, chunk.end.column, patterns_[pattern]});
  }
  chunk.end = chunk.end.then(Place::across(text.substr(passed, chunk_bytes_ - passed)));
  return chunk;
}

std::uint64_t Searcher::search(ByteSource& source, const Workers& workers,
                               const HitSink& sink) const {
  constexpr std::size_t kMostChunksEach = 64;
  constexpr std::size_t kManyHits = 1U << 18U;
  const std::size_t overhang = 4 * set_.longest() + kLongestSpacing;
  std::vector<std::string> buffers(workers.size());
  std::uint64_t total = 0;
  Place place;
  // Batches grow while hits are few, so that neither starting threads nor holding hits costs much.
  std::size_t chunks_each = sink ? 1 : kMostChunksEach;
  for (std::uint64_t begin = 0;;) {
    const std::uint64_t wanted_end = begin + chunks_each * workers.size() * chunk_bytes_;
    const std::uint64_t end = std::min(wanted_end, source.advance(begin, wanted_end + overhang));
    if (end <= begin) return total;
    std::vector<Chunk> chunks(clamped_size((end - begin + chunk_bytes_ - 1) / chunk_bytes_));
    workers.for_each(chunks.size(), [&](std::size_t at, unsigned worker) {
      chunks[at] = search_chunk(source, begin + at * chunk_bytes_, !sink, buffers[worker]);
    });
    std::size_t held = 0;
    for (Chunk& chunk : chunks) {
      for (Hit& hit : chunk.hits) {
        const Place at = place.then({hit.line, hit.column});
        hit.line = at.lines + 1;
        hit.column = at.column + 1;
      }
      if (!chunk.hits.empty()) sink(chunk.hits);
      place = place.then(chunk.end);
      total += chunk.count;
      held += chunk.hits.size();
    }
    chunks_each = held > kManyHits
                      ? 1
                      : std::min(2 * chunks_each, sink ? kMostChunksEach / 8 : kMostChunksEach);
    begin = end;
  }
}

}  // namespace kindred::search
