#include "fingerprint/sample.h"

#include <algorithm>

#include "support/hash.h"

namespace kindred {

void Sample::take_fingerprints(const FingerprintSettings& settings) {
  structure = structure_of(code);
  fingerprints = {fingerprint(code, structure, settings), fingerprint(prose, settings)};
}

Hashes Sample::keys() const {
  Hashes all;
  all.reserve(fingerprints.code.size() + fingerprints.prose.size());
  for (const Medium medium : kMedia) {
    for (const Fingerprint print : fingerprints[medium]) all.push_back(print.hash);
  }
  return all;
}

Sample make_sample(std::span<const File> files, const FingerprintSettings& settings,
                   const Omissions& omissions) {
  Sample sample{tokenize(files)};
  omissions.base.remove_from(sample);
  if (omissions.bibliography) leave_out_citations(sample, Omission::bibliography);
  if (omissions.quotes) leave_out_citations(sample, Omission::quote);
  sample.take_fingerprints(settings);
  return sample;
}

bool have_same_texts(std::span<const File> a, std::span<const File> b) {
  return std::ranges::equal(a, b, [](const File& x, const File& y) {
    return x.text == y.text && x.language == y.language && x.parts.empty() && y.parts.empty();
  });
}

std::uint64_t digest_of(std::span<const File> files) {
  std::uint64_t digest = 0;
  for (const File& file : files) digest = hash64(file.text, digest);
  return digest;
}

}  // namespace kindred
