#include "candidates/census.h"

#include <cassert>
#include <limits>

namespace kindred::candidates {
namespace {

void append(TallyList& list, std::uint32_t key, Tally tally) {
  list.keys.push_back(key);
  list.holders.push_back(tally.holders);
  list.uses.push_back(tally.uses);
}

}  // namespace

Census take_census(const Topic& topic, const NumberedItems& items,
                   std::span<const std::uint8_t> is_counted, const Totals& totals) {
  assert(is_counted.size() == items.numbers.size());
  Census census{std::vector<Tally>(items.vocabulary.size())};
  std::vector<bool> is_held(items.vocabulary.size());
  for (std::size_t at = 0; at < is_counted.size(); ++at) {
    if (is_counted[at] == 0) continue;
    for (const std::uint32_t item : items.numbers[at]) {
      ++census.tallies[item].uses;
      census.tallies[item].holders += static_cast<std::uint32_t>(!is_held[item]);
      is_held[item] = true;
    }
    for (const std::uint32_t item : items.numbers[at]) is_held[item] = false;
    census.uses += items.numbers[at].size();
  }
  if (totals) totals(topic, items.vocabulary, census);
  return census;
}

std::vector<TallyList> split_census(const Topic& topic, const Vocabulary& items,
                                    const Census& census, std::size_t shards) {
  std::vector<TallyList> lists(shards, {.least_holders = topic.least_holders});
  lists[0].all_uses = census.uses;
  const Hashes keys = items.hashes();
  for (std::size_t item = 0; item < keys.size(); ++item) {
    if (census.tallies[item].holders > 0)
      append(lists[shard_of(keys[item], shards)], keys[item], census.tallies[item]);
  }
  return lists;
}

TallyList add_up(std::size_t count, const std::function<TallyList(std::size_t)>& list_at) {
  TallyList total;
  Vocabulary items;
  std::vector<Tally> sums;
  for (std::size_t number = 0; number < count; ++number) {
    TallyList list = list_at(number);
    total.least_holders = list.least_holders;
    total.all_uses += list.all_uses;
    items.add_all(list.keys, list.keys);
    sums.resize(items.size());
    for (std::size_t at = 0; at < list.keys.size(); ++at) {
      Tally& sum = sums[list.keys[at]];
      sum.holders += list.holders[at];
      sum.uses += std::min(list.uses[at], std::numeric_limits<std::uint32_t>::max() - sum.uses);
    }
  }
  const Hashes keys = items.hashes();
  for (std::size_t item = 0; item < keys.size(); ++item) {
    if (sums[item].holders >= total.least_holders) append(total, keys[item], sums[item]);
  }
  return total;
}

void look_up(const TallyList& sums, const Vocabulary& items, Census& census) {
  constexpr std::size_t kPrefetchDistance = 16;
  census.uses += sums.all_uses;
  for (std::size_t at = 0; at < sums.keys.size(); ++at) {
    if (at + kPrefetchDistance < sums.keys.size())
      items.prefetch(sums.keys[at + kPrefetchDistance]);
    if (const auto item = items.find(sums.keys[at]))
      census.tallies[*item] = {sums.holders[at], sums.uses[at]};
  }
}

}  // namespace kindred::candidates
