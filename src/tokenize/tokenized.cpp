#include "tokenize/tokenized.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "support/workbook_text.h"
#include "tokenize/code/comments.h"
#include "tokenize/code/language.h"
#include "tokenize/prose/page.h"
#include "tokenize/prose/tokenize_prose.h"
#include "tokenize/sections/sections.h"
#include "tokenize/workbook.h"

namespace kindred::tokenize {
namespace {

/// Adds a segment, or extends the last one if this section continues it. So a match may span two
/// adjacent code cells of a notebook, but not the text cell between two others.
void add_segment(TokenStream& stream, Segment segment, bool continues) {
  if (segment.tokens.empty()) return;
  if (continues && !stream.segments.empty() && stream.segments.back().file == segment.file) {
    stream.segments.back().tokens.end = segment.tokens.end;
  } else {
    stream.segments.push_back(segment);
  }
}

void reserve_code(CodeTokens& code, std::size_t bytes) {
  constexpr std::size_t kUsualBytesPerToken = 3;
  if (code.size() > 0) return;
  for (Hashes* hashes : {&code.symbols, &code.spellings, &code.spacings}) {
    hashes->reserve(bytes / kUsualBytesPerToken);
  }
  code.spans.reserve(bytes / kUsualBytesPerToken);
}

void tokenize_file(const File& file, std::uint32_t number, Headers& headers,
                   Tokenized& submission) {
  const std::vector<Section> sections = sections_of(file);
  DisguiseCounts disguises;
  const std::uint32_t first_word = submission.prose.size();
  for (std::size_t at = 0; at < sections.size(); ++at) {
    const Section& section = sections[at];
    const std::string_view text = std::string_view(file.text).substr(0, section.bytes.end);
    const Language* language = find_language(section.language);
    TokenStream& stream =
        language != nullptr ? static_cast<TokenStream&>(submission.code) : submission.prose;
    const std::uint32_t first = stream.size();
    if (language != nullptr) {
      reserve_code(submission.code, file.text.size());
      lex_section(*language, text, section, submission.code,
                  headers.included_by(text.substr(section.bytes.begin), *language));
    } else {
      tokenize_prose(text, section.bytes.begin, submission.prose, disguises);
    }
    add_segment(stream, {{first, stream.size()}, number, file.text, file.question},
                at > 0 && sections[at - 1].language == section.language);
  }
  mark_text_kinds(file.text, submission.prose, {first_word, submission.prose.size()});
  for (Flag& flag : disguises.flags()) submission.flags.emplace_back(number, std::move(flag));
}

}  // namespace

std::uint32_t TokenStream::own_size() const {
  std::uint32_t count = 0;
  for (const Segment& segment : segments) count += segment.tokens.size();
  return count;
}

const Segment& TokenStream::segment_of(std::uint32_t token) const {
  const auto segment = std::ranges::upper_bound(segments, token, {},
                                                [](const Segment& one) { return one.tokens.end; });
  assert(segment != segments.end() && segment->tokens.begin <= token);
  return *segment;
}

Tokenized tokenize(std::span<const File> files) {
  Tokenized submission;
  Headers headers(files);
  for (std::uint32_t number = 0; number < files.size(); ++number) {
    if (!files[number].set_aside.empty()) continue;
    if (is_workbook(files[number])) {
      tokenize_workbook(files[number], number, submission);
    } else {
      tokenize_file(files[number], number, headers, submission);
    }
  }
  // The tokens last as long as the run, and would keep a third of their room unused.
  CodeTokens& code = submission.code;
  for (Hashes* hashes : {&code.symbols, &code.spellings, &code.spacings}) hashes->shrink_to_fit();
  code.spans.shrink_to_fit();
  return submission;
}

void exclude(Tokenized& submission, TokenStream& stream, const std::vector<bool>& marked,
             ExclusionReason reason) {
  std::vector<Segment> kept;
  for (const Segment& segment : stream.segments) {
    for (Range run{segment.tokens.begin, segment.tokens.begin}; run.end < segment.tokens.end;) {
      run.begin = run.end;
      while (run.end < segment.tokens.end && marked[run.end] == marked[run.begin]) ++run.end;
      if (marked[run.begin]) {
        const Range bytes{stream.spans[run.begin].begin, stream.spans[run.end - 1].end};
        submission.exclusions.push_back({reason, segment.file, bytes, run.size()});
      } else {
        kept.emplace_back(segment).tokens = run;
      }
    }
  }
  stream.segments = std::move(kept);
}

}  // namespace kindred::tokenize
