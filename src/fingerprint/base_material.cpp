#include <algorithm>

#include "fingerprint/fingerprinted.h"
#include "fingerprint/rolling_hash.h"
#include "support/hash.h"

namespace kindred::fingerprint {
namespace {

std::vector<Range> lines_of(const tokenize::CodeTokens& code, Range tokens) {
  std::vector<Range> lines;
  for (std::uint32_t token = tokens.begin; token < tokens.end; ++token) {
    if (lines.empty() || code.starts_line(token)) lines.push_back({token, token});
    // Indentation tokens take no text, and depend on the lines around them.
    if (!code.spans[token].empty()) lines.back().end = token + 1;
  }
  return lines;
}

void mark_range(Range tokens, std::vector<bool>& marked) {
  std::fill(marked.begin() + tokens.begin, marked.begin() + tokens.end, true);
}

/// Marks short gaps between marked tokens, and between them and the ends of the file.
void absorb_light_edits(Range tokens, std::vector<bool>& marked) {
  std::uint32_t gap_begin = tokens.begin;
  for (std::uint32_t token = tokens.begin; token <= tokens.end; ++token) {
    if (token < tokens.end && !marked[token]) continue;
    const Range gap{gap_begin, token};
    if (gap.size() <= kLightEdit && gap != tokens) mark_range(gap, marked);
    gap_begin = token + 1;
  }
}

}  // namespace

void BaseMaterial::Runs::add(HashSpan hashes) {
  for (std::size_t at = 0; at + length <= hashes.size(); ++at) {
    known.insert(hash64(hashes.subspan(at, length)));
  }
}

void BaseMaterial::Runs::mark(HashSpan hashes, Range tokens, std::vector<bool>& marked) const {
  if (known.empty()) return;
  for (Range run{tokens.begin, tokens.begin + length}; run.end <= tokens.end;
       ++run.begin, ++run.end) {
    if (known.contains(hash64(slice(hashes, run)))) mark_range(run, marked);
  }
}

void BaseMaterial::add_whole(std::vector<Runs>& all, HashSpan hashes) {
  const auto length = static_cast<unsigned>(std::min<std::size_t>(all[0].length, hashes.size()));
  const auto runs = std::ranges::find(all, length, &Runs::length);
  (runs != all.end() ? *runs : all.emplace_back(Runs{.length = length})).add(hashes);
}

void BaseMaterial::add(const tokenize::Tokenized& base) {
  empty_ = false;
  for (const tokenize::Segment& segment : base.code.segments) {
    renamed_code_.add(slice(base.code.symbols, segment.tokens));
    add_whole(code_, slice(base.code.spellings, segment.tokens));
    for (const Range line : lines_of(base.code, segment.tokens)) {
      // A lone brace or `else` says nothing about where it came from.
      if (line.size() > kLightEdit) code_lines_.insert(hash64(slice(base.code.spellings, line)));
    }
  }
  for (const tokenize::Segment& segment : base.prose.segments) {
    add_whole(prose_, slice(base.prose.symbols, segment.tokens));
  }
  Hashes grams;
  hash_grams(base.code.comment_words, kBaseCommentRun, grams);
  comment_grams_.insert(grams.begin(), grams.end());
}

void BaseMaterial::remove_from(tokenize::Tokenized& submission) const {
  if (empty_) return;
  std::vector<bool> marked(submission.code.size());
  for (const tokenize::Segment& segment : submission.code.segments) {
    renamed_code_.mark(submission.code.symbols, segment.tokens, marked);
    for (const Runs& runs : code_) runs.mark(submission.code.spellings, segment.tokens, marked);
    for (const Range line : lines_of(submission.code, segment.tokens)) {
      if (code_lines_.contains(hash64(slice(submission.code.spellings, line))))
        mark_range(line, marked);
    }
    absorb_light_edits(segment.tokens, marked);
  }
  tokenize::exclude(submission, submission.code, marked, tokenize::ExclusionReason::base);

  marked.assign(submission.prose.size(), false);
  for (const tokenize::Segment& segment : submission.prose.segments) {
    for (const Runs& runs : prose_) runs.mark(submission.prose.symbols, segment.tokens, marked);
    absorb_light_edits(segment.tokens, marked);
  }
  tokenize::exclude(submission, submission.prose, marked, tokenize::ExclusionReason::base);

  Hashes grams;
  Hashes& words = submission.code.comment_words;
  hash_grams(words, kBaseCommentRun, grams);
  for (std::uint32_t at = 0; at < grams.size(); ++at) {
    if (comment_grams_.contains(grams[at])) std::fill_n(words.begin() + at, kBaseCommentRun, 0);
  }
  std::erase(words, 0);
}

}  // namespace kindred::fingerprint
