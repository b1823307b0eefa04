#include <algorithm>
#include <utility>

#include "pipeline/batch.h"

namespace kindred::pipeline {
namespace {

/// Grows each batch breadth first, along the pairs that no batch has yet.
class Batcher {
 public:
  Batcher(const Partition& partition, std::span<const candidates::PairId> pairs)
      : partition_(partition),
        pairs_(pairs),
        open_(partition.places.size()),
        is_loaded_(open_.size()),
        is_taken_(pairs.size()) {
    for (std::uint32_t at = 0; at < pairs.size(); ++at) {
      open_[pairs[at].left].push_back(at);
      open_[pairs[at].right].push_back(at);
    }
  }

  std::vector<std::vector<candidates::PairId>> divide() && {
    for (std::size_t seed = 0; seed < pairs_.size(); ++seed) {
      if (is_taken_[seed]) continue;
      if (!try_loading(pairs_[seed])) {
        close();
        try_loading(pairs_[seed]);
      }
      while (visited_ < loaded_.size()) {
        // Loading changes the list.
        for (const std::uint32_t at : std::vector(open_[loaded_[visited_++]]))
          try_loading(pairs_[at]);
      }
    }
    close();
    return std::move(batches_);
  }

 private:
  /// A side counts as half a part at most. So any pair fits, and a very long text is loaded beside
  /// many of its partners, and not once for each. Partition::steps_at_once leaves room for that.
  [[nodiscard]] std::uint64_t cost_of(std::uint32_t side) const {
    if (is_loaded_[side]) return 0;
    return std::min(partition_.places[side].memory, partition_.memory_of_a_part / 2);
  }

  bool try_loading(candidates::PairId pair) {
    if (memory_ + cost_of(pair.left) + cost_of(pair.right) > partition_.memory_of_a_part)
      return false;
    load(pair.left);
    load(pair.right);
    return true;
  }

  void load(std::uint32_t side) {
    if (is_loaded_[side]) return;
    memory_ += cost_of(side);
    is_loaded_[side] = true;
    loaded_.push_back(side);
    std::erase_if(open_[side], [&](std::uint32_t at) {
      if (!is_taken_[at] && is_loaded_[pairs_[at].partner_of(side)]) {
        is_taken_[at] = true;
        batch_.push_back(pairs_[at]);
      }
      return is_taken_[at];
    });
  }

  void close() {
    if (!batch_.empty()) batches_.push_back(candidates::sorted_once(std::exchange(batch_, {})));
    for (const std::uint32_t side : std::exchange(loaded_, {})) is_loaded_[side] = false;
    memory_ = visited_ = 0;
  }

  const Partition& partition_;
  std::span<const candidates::PairId> pairs_;
  /// For each submission, the indexes of its pairs. Taken ones are removed only when it is loaded.
  std::vector<std::vector<std::uint32_t>> open_;
  std::vector<bool> is_loaded_;
  std::vector<bool> is_taken_;
  std::vector<std::uint32_t> loaded_;
  std::size_t visited_ = 0;
  std::uint64_t memory_ = 0;
  std::vector<candidates::PairId> batch_;
  std::vector<std::vector<candidates::PairId>> batches_;
};

}  // namespace

std::vector<std::uint32_t> sides_of(std::span<const candidates::PairId> pairs) {
  std::vector<std::uint32_t> sides;
  for (const candidates::PairId pair : pairs) sides.insert(sides.end(), {pair.left, pair.right});
  std::ranges::sort(sides);
  sides.erase(std::unique(sides.begin(), sides.end()), sides.end());
  return sides;
}

std::vector<std::vector<candidates::PairId>> in_batches(const Partition& partition,
                                                        std::span<const candidates::PairId> pairs) {
  assert(std::ranges::is_sorted(pairs));
  if (partition.parts.size() == 1 && !pairs.empty()) return {{pairs.begin(), pairs.end()}};
  return Batcher(partition, pairs).divide();
}

}  // namespace kindred::pipeline
