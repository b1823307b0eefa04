#include <algorithm>

#include "fingerprint/fingerprinted.h"
#include "fingerprint/rolling_hash.h"
#include "support/hash.h"
#include "support/strings.h"
#include "tokenize/plain_words.h"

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

void BaseMaterial::mark_text_lines(const tokenize::TokenStream& stream,
                                   std::vector<bool>& marked) const {
  for (const tokenize::Segment& segment : stream.segments) {
    for (Range line{0, segment.tokens.begin}; line.end < segment.tokens.end;) {
      const std::uint32_t first_byte = stream.spans[line.end].begin;
      const std::size_t end = line_end(segment.text, first_byte);
      line = {line.end, line.end + 1};
      while (line.end < segment.tokens.end && stream.spans[line.end].begin < end) ++line.end;
      const std::size_t begin = segment.text.substr(0, end).rfind('\n') + 1;
      if (line.size() > kLightEdit &&
          text_lines_.contains(hash64(trim(segment.text.substr(begin, end - begin)))))
        mark_range(line, marked);
    }
  }
}

void BaseMaterial::add(const tokenize::Tokenized& base) {
  empty_ = empty_ && base.code.comment_words.empty() && base.own_size() == 0;
  std::unordered_set<const char*> files;
  // A comment may hold any text of the base, such as the task or a line of the starter code.
  Hashes words = base.code.comment_words;
  for (const Medium medium : kMedia) {
    for (const tokenize::Segment& segment : base.stream(medium).segments) {
      if (!files.insert(segment.text.data()).second) continue;
      tokenize::add_plain_words(segment.text, words);
      for (const std::string_view line : split(segment.text, '\n'))
        text_lines_.insert(hash64(trim(line)));
    }
  }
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
  hash_grams(words, kBaseCommentRun, grams);
  comment_grams_.insert(grams.begin(), grams.end());
}

void BaseMaterial::remove_from(tokenize::Tokenized& submission,
                               tokenize::ExclusionReason reason) const {
  if (empty_) return;
  std::vector<bool> marked(submission.code.size());
  mark_text_lines(submission.code, marked);
  for (const tokenize::Segment& segment : submission.code.segments) {
    renamed_code_.mark(submission.code.symbols, segment.tokens, marked);
    for (const Runs& runs : code_) runs.mark(submission.code.spellings, segment.tokens, marked);
    for (const Range line : lines_of(submission.code, segment.tokens)) {
      if (code_lines_.contains(hash64(slice(submission.code.spellings, line))))
        mark_range(line, marked);
    }
    absorb_light_edits(segment.tokens, marked);
  }
  tokenize::exclude(submission, submission.code, marked, reason);

  marked.assign(submission.prose.size(), false);
  mark_text_lines(submission.prose, marked);
  for (const tokenize::Segment& segment : submission.prose.segments) {
    for (const Runs& runs : prose_) runs.mark(submission.prose.symbols, segment.tokens, marked);
    absorb_light_edits(segment.tokens, marked);
  }
  tokenize::exclude(submission, submission.prose, marked, reason);

  Hashes grams;
  Hashes& words = submission.code.comment_words;
  hash_grams(words, kBaseCommentRun, grams);
  for (std::uint32_t at = 0; at < grams.size(); ++at) {
    if (comment_grams_.contains(grams[at])) std::fill_n(words.begin() + at, kBaseCommentRun, 0);
  }
  std::erase(words, 0);
}

}  // namespace kindred::fingerprint
