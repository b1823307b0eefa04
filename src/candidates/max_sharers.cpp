#include "candidates/max_sharers.h"

#include <algorithm>

#include "fingerprint/rolling_hash.h"

namespace kindred::candidates {
namespace {

constexpr PerMedium<Topic> kRuns{{"runs of code", 2, "sharers"}, {"runs of prose", 2, "sharers"}};

NumberedItems number_runs(std::span<const fingerprint::Fingerprinted> submissions, Medium medium,
                          unsigned length) {
  NumberedItems runs;
  Hashes grams;
  for (const fingerprint::Fingerprinted& submission : submissions) {
    const tokenize::TokenStream& stream = submission.stream(medium);
    Hashes all;
    for (const tokenize::Segment& segment : stream.segments) {
      fingerprint::hash_grams(slice(stream.symbols, segment.tokens), length, grams);
      all.insert(all.end(), grams.begin(), grams.end());
    }
    runs.add(std::move(all));
  }
  return runs;
}

}  // namespace

void exclude_common_runs(std::span<fingerprint::Fingerprinted> submissions,
                         std::span<const std::uint8_t> is_counted, std::size_t max_sharers,
                         const fingerprint::FingerprintSettings& settings, const Totals& totals,
                         const Stages& stages) {
  for (const Medium medium : kMedia) {
    const unsigned length = (medium == Medium::code ? settings.code : settings.prose).guarantee();
    const NumberedItems runs = number_runs(submissions, medium, length);
    const Census census = take_census(kRuns[medium], runs, is_counted, totals);
    stages.for_each(submissions.size(), [&](std::size_t at) {
      tokenize::TokenStream& stream = submissions[at].stream(medium);
      std::vector<bool> marked(stream.size());
      auto run = runs.numbers[at].begin();
      for (const tokenize::Segment& segment : stream.segments) {
        for (std::uint32_t token = segment.tokens.begin; token + length <= segment.tokens.end;
             ++token) {
          if (census.tallies[*run++].holders > max_sharers)
            std::fill_n(marked.begin() + token, length, true);
        }
      }
      tokenize::exclude(submissions[at], stream, marked, tokenize::ExclusionReason::common);
    });
  }
  stages.for_each(submissions.size(),
                  [&](std::size_t at) { submissions[at].take_fingerprints(settings); });
}

}  // namespace kindred::candidates
