// Every weight in a score comes from a census: how many submissions have each gram, word or trait.
//
// A class is counted on the spot. An archive is never in memory whole, so each of its parts is
// weighed once only for the sake of its counts, and those are added up. From then on, the sums take
// the place of a batch's own counts. So a score does not depend on how the work was divided.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "support/basics.h"
#include "support/vocabulary.h"

namespace kindred::candidates {

/// How many submissions have an item, and how often it occurs in all of them.
struct Tally {
  std::uint32_t holders = 0;
  std::uint32_t uses = 0;
};

/// A kind of item that is counted, such as five-word phrases.
struct Topic {
  std::string_view name;
  /// Totals leave out the items with fewer holders, which are most. That loses nothing, since what
  /// one or two have usually weighs the same as what nobody has.
  std::uint32_t least_holders = 3;
  std::string_view round = "count";  ///< The phase of a job in which it is counted.
};

/// The items of several submissions, each replaced by its number in `vocabulary`.
struct NumberedItems {
  Vocabulary vocabulary;
  std::vector<Hashes> numbers;  ///< By submission, in the order of its text.

  /// Adds the items of the next submission.
  void add(Hashes hashes) {
    vocabulary.add_all(hashes, hashes);
    numbers.push_back(std::move(hashes));
  }
};

struct Census {
  std::vector<Tally> tallies;  ///< By the number of the item.
  std::uint64_t uses = 0;      ///< Of all items together.
};

/// Given the census of a batch, it puts that of the whole job in its place. It is empty if the
/// batch is the whole job. It may be called from several threads at once.
using Totals = std::function<void(const Topic&, const Vocabulary& items, Census&)>;

/// The job's tallies of these items, among the submissions for which `is_counted` is 1.
Census take_census(const Topic& topic, const NumberedItems& items,
                   std::span<const std::uint8_t> is_counted, const Totals& totals);

/// Some tallies of one topic, named by the items' hashes so that they can leave their batch.
struct TallyList {
  std::uint32_t least_holders = 0;
  std::uint64_t all_uses = 0;  ///< Summed over a topic's lists, it gives Census::uses.
  Hashes keys;
  Hashes holders;  ///< In the order of `keys`, as is `uses`.
  Hashes uses;
};

/// Which of `shards` equal ranges a hash falls in. One step can then handle a range for all parts.
inline std::size_t shard_of(std::uint32_t key, std::size_t shards) {
  // Not the multiplier of Vocabulary, in which the keys of one shard would then crowd together.
  return static_cast<std::size_t>((std::uint64_t{key * 0xC2B2AE35U} * shards) >> 32U);
}

/// A part's census as one list for each shard.
std::vector<TallyList> split_census(const Topic& topic, const Vocabulary& items,
                                    const Census& census, std::size_t shards);

/// Adds up `count` lists, which it gets one at a time, and drops the items with too few holders.
TallyList add_up(std::size_t count, const std::function<TallyList(std::size_t)>& list_at);

/// Copies to the census what these sums say of its items.
void look_up(const TallyList& sums, const Vocabulary& items, Census& census);

}  // namespace kindred::candidates
