#include "score/passage_holders.h"

#include <algorithm>
#include <cmath>

#include "score/tuning.h"
#include "support/vocabulary.h"

namespace kindred::score {

PassageSampler::PassageSampler(const fingerprint::Fingerprints& left,
                               const fingerprint::Fingerprints& right)
    : left_(&left), shared_(left.size()) {
  Hashes numbers(right.size() + left.size());
  const auto lefts =
      std::ranges::transform(right, numbers.begin(), &fingerprint::Fingerprint::hash).out;
  std::ranges::transform(left, lefts, &fingerprint::Fingerprint::hash);
  Vocabulary(numbers.size()).add_all(numbers, numbers);
  std::size_t count = 0;
  for (std::uint32_t at = 0; at < left.size(); ++at) {
    shared_[count] = at;
    count += static_cast<std::size_t>(lefts[at] < right.size());
  }
  shared_.resize(count);
}

Hashes PassageSampler::sample(const align::Passage& passage) const {
  // Those of tokens come first, in the order of the text.
  const auto position_of = [&](std::uint32_t at) { return (*left_)[at].position; };
  const std::span inside(std::ranges::lower_bound(shared_, passage.left.begin, {}, position_of),
                         std::ranges::lower_bound(shared_, passage.left.end, {}, position_of));
  const std::size_t stride = (inside.size() + kSampledFingerprints - 1) / kSampledFingerprints;
  Hashes keys;
  for (std::size_t at = 0; at < inside.size(); at += stride)
    keys.push_back((*left_)[inside[at]].hash);
  return keys;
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
  for (const HashSpan list : lists) {
    for (const std::uint32_t holder : list) {
      if (++tallies_[holder] == needed && holder != pair.left && holder != pair.right &&
          std::ranges::count(linked_, holder) == 0)
        count(holder);
    }
  }
  passage.others = others;
  for (const HashSpan list : lists) {
    for (const std::uint32_t holder : list) tallies_[holder] = 0;
  }
}

}  // namespace kindred::score
