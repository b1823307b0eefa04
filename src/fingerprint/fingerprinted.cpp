#include "fingerprint/fingerprinted.h"

#include <algorithm>

#include "support/hash.h"
#include "support/strings.h"

namespace kindred::fingerprint {
namespace {

/// Everyone who analyses the same data prints the same results. But anyone can put "## " before the
/// lines of an essay. So in a file without code, the marked words must look like data as well.
void exclude_printed_output(tokenize::Tokenized& submission) {
  tokenize::ProseTokens& prose = submission.prose;
  const auto has_mark = [](const tokenize::Segment& segment) {
    return contains(segment.text, "\n## ") || contains(segment.text, "\n#> ");
  };
  if (std::ranges::none_of(prose.segments, has_mark)) return;
  std::vector<bool> marked = tokenize::printed_words(prose);
  for (const tokenize::Segment& segment : prose.segments) {
    if (std::ranges::count(submission.code.segments, segment.file, &tokenize::Segment::file) > 0)
      continue;
    std::size_t words = 0;
    std::size_t function_words = 0;
    for (std::uint32_t word = segment.tokens.begin; word < segment.tokens.end; ++word) {
      words += marked[word] ? 1 : 0;
      function_words += marked[word] && prose.is_function_word(word) ? 1 : 0;
    }
    if (function_words * kWordsPerFunctionWordOfOutput > words)
      std::fill_n(marked.begin() + segment.tokens.begin, segment.tokens.size(), false);
  }
  tokenize::exclude(submission, prose, marked, tokenize::ExclusionReason::output);
}

}  // namespace

void Fingerprinted::take_fingerprints(const FingerprintSettings& settings) {
  structure = tokenize::structure_of(code);
  fingerprints = {fingerprint(code, structure, settings), fingerprint(prose, settings)};
}

Hashes Fingerprinted::keys() const {
  Hashes all;
  all.reserve(fingerprints.code.size() + fingerprints.prose.size());
  for (const Medium medium : kMedia) {
    for (const Fingerprint print : fingerprints[medium]) all.push_back(print.hash);
  }
  return all;
}

Fingerprinted fingerprint_files(std::span<const File> files, const FingerprintSettings& settings,
                                const ExclusionRules& rules) {
  Fingerprinted submission{tokenize::tokenize(files)};
  rules.base.remove_from(submission, tokenize::ExclusionReason::base);
  rules.starter.remove_from(submission, tokenize::ExclusionReason::starter);
  exclude_printed_output(submission);
  const auto exclude_borrowed = [&](tokenize::ExclusionReason reason) {
    tokenize::exclude(submission, submission.prose,
                      tokenize::borrowed_words(submission.prose, reason), reason);
  };
  if (rules.bibliography) exclude_borrowed(tokenize::ExclusionReason::bibliography);
  if (rules.quotes) exclude_borrowed(tokenize::ExclusionReason::quote);
  submission.take_fingerprints(settings);
  return submission;
}

std::uint64_t sameness_of(std::span<const File> files) {
  std::uint64_t hash = 1;
  for (const File& file : files) {
    if (!file.parts.empty()) return 0;
    for (const std::string* field : {&file.text, &file.language, &file.format, &file.set_aside})
      hash = hash64(*field, hash + file.question);
  }
  return hash;
}

std::uint64_t digest_of(std::span<const File> files) {
  std::uint64_t digest = 0;
  for (const File& file : files) digest = hash64(file.text, digest);
  return digest;
}

}  // namespace kindred::fingerprint
