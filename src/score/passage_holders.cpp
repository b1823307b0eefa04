#include "score/passage_holders.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "score/tuning.h"
#include "support/vocabulary.h"

namespace kindred::score {

candidates::Lists sample_passages(const align::Passages& passages,
                                  const fingerprint::Fingerprints& left,
                                  const fingerprint::Fingerprints& right) {
  candidates::Lists samples;
  if (passages.empty()) return samples;
  Vocabulary rights(2 * right.size());
  for (const fingerprint::Fingerprint print : right) rights.add(print.hash);
  Hashes shared;
  for (const align::Passage& passage : passages) {
    // Those of tokens come first, in the order of the text.
    auto print = std::ranges::partition_point(
        left, [&](fingerprint::Fingerprint one) { return one.position < passage.left.begin; });
    for (shared.clear(); print != left.end() && print->position < passage.left.end; ++print) {
      if (rights.find(print->hash)) shared.push_back(print->hash);
    }
    const std::size_t stride = (shared.size() + kSampledFingerprints - 1) / kSampledFingerprints;
    for (std::size_t at = 0; at < shared.size(); at += stride) samples.values.push_back(shared[at]);
    samples.end_list();
  }
  return samples;
}

PassageHolders::PassageHolders(std::span<const ScoredPair> ranked,
                               std::span<const ScoredCase> cases, fingerprint::Outlines outlines)
    : outlines_(outlines),
      cases_(outlines.size()),
      links_(outlines.size()),
      tallies_(outlines.size()) {
  for (const ScoredCase& one : cases) {
    for (const std::size_t member : one.members) cases_[member] = &one;
    for (const std::size_t place : one.links) {
      for (const std::uint32_t member : {ranked[place].id.left, ranked[place].id.right}) {
        if (links_[member].size() < kLinksConsulted) links_[member].push_back(&ranked[place]);
      }
    }
  }
}

void PassageHolders::add_linked(candidates::PairId pair, Medium medium, std::uint32_t member,
                                Range tokens) {
  for (const ScoredPair* link : links_[member]) {
    const std::uint32_t partner = link->id.partner_of(member);
    if (link->id == pair || std::ranges::count(linked_, partner) > 0) continue;
    std::uint32_t held = 0;
    for (const align::Passage& passage : link->passages[medium]) {
      const Range own = link->id.left == member ? passage.left : passage.right;
      if (own.overlaps(tokens))
        held += std::min(own.end, tokens.end) - std::max(own.begin, tokens.begin);
    }
    if (held >= kPartOfAPassage * tokens.size()) linked_.push_back(partner);
  }
}

void PassageHolders::add(candidates::PairId pair, Medium medium, std::span<const HashSpan> lists,
                         align::Passage& passage) {
  if (lists.empty()) return;
  const ScoredCase* own_case =
      cases_[pair.left] == cases_[pair.right] ? cases_[pair.left] : nullptr;
  std::uint32_t others = passage.others.value_or(0);
  const auto count = [&](std::uint32_t holder) {
    others += static_cast<std::uint32_t>(!outlines_[holder].is_source);
    if (own_case != nullptr && cases_[holder] == own_case) passage.also_in.push_back(holder);
  };
  linked_.clear();
  add_linked(pair, medium, pair.left, passage.left);
  add_linked(pair, medium, pair.right, passage.right);
  if (!passage.others) std::ranges::for_each(linked_, count);

  const auto needed =
      static_cast<std::uint8_t>(std::ceil(kPartOfAPassage * static_cast<double>(lists.size())));
  // Whoever is in enough of the lists is in one of the first few, so only those are counted.
  const std::span first = lists.first(lists.size() - needed + 1);
  for (std::size_t at = 0; at < lists.size(); ++at) {
    for (const std::span tallies(tallies_); const std::uint32_t holder : lists[at])
      tallies[holder] += at < first.size() ? 1 : std::min<std::uint8_t>(tallies[holder], 1);
  }
  for (const HashSpan list : first) {
    for (const std::uint32_t holder : list) {
      if (std::exchange(tallies_[holder], 0) >= needed && holder != pair.left &&
          holder != pair.right && std::ranges::count(linked_, holder) == 0)
        count(holder);
    }
  }
  passage.others = others;
}

}  // namespace kindred::score
