#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace kindred {

/// Gives distinct hashes the numbers 0, 1, 2, ... in the order that they are first added, so that a
/// plain array can hold a value for each. It is a hash table with linear probing, kept half empty
/// unless it is large. Several threads may read it at once.
template <class Hash>
class BasicVocabulary {
 public:
  explicit BasicVocabulary(std::size_t expected = 0) {
    rebuild(std::bit_ceil(std::max<std::size_t>(2 * expected, 256)));
  }

  [[nodiscard]] std::uint32_t size() const { return size_; }

  std::uint32_t add(Hash hash) {
    std::uint32_t number = 0;
    add_all({&hash, 1}, {&number, 1});
    return number;
  }

  /// Adds the hashes and writes the number of each to `numbers`, which must be of the same size and
  /// may be the same span. It is quicker than add(), since it prefetches a batch of slots at a
  /// time.
  void add_all(std::span<const Hash> hashes, std::span<std::uint32_t> numbers) {
    assert(hashes.size() == numbers.size());
    constexpr std::size_t kBatch = 64;
    for (std::size_t first = 0; first < hashes.size(); first += kBatch) {
      const std::size_t quarters = slots_.size() < kSlotsOfALargeTable ? 2 : 3;
      if (size_ + kBatch > slots_.size() / 4 * quarters) rebuild(2 * slots_.size());
      const std::size_t last = std::min(first + kBatch, hashes.size());
      for (std::size_t at = first; at < last; ++at) prefetch(hashes[at]);
      std::uint32_t size = size_;
      for (std::size_t at = first; at < last; ++at) {
        Slot& slot = slots_[slot_of(hashes[at])];
        // Without a branch: a new slot gets the next number, and a known one keeps its own.
        const auto is_new = static_cast<std::uint32_t>(slot.number == 0);
        size += is_new;
        slot = {hashes[at], slot.number | (size & (0U - is_new))};
        numbers[at] = slot.number - 1;
      }
      size_ = size;
    }
  }

  [[nodiscard]] std::optional<std::uint32_t> find(Hash hash) const {
    const std::uint32_t number = slots_[slot_of(hash)].number;
    return number == 0 ? std::nullopt : std::optional(number - 1);
  }

  /// Appends the numbers of those hashes that it has.
  void find_all(std::span<const Hash> hashes, std::vector<std::uint32_t>& numbers) const {
    std::size_t count = numbers.size();
    numbers.resize(count + hashes.size());
    for (const Hash hash : hashes) {
      const std::uint32_t number = slots_[slot_of(hash)].number;
      numbers[count] = number - 1;
      count += static_cast<std::size_t>(number != 0);
    }
    numbers.resize(count);
  }

  void prefetch(Hash hash) const { __builtin_prefetch(&slots_[home_of(hash)]); }

  /// Every hash, at the index of its number.
  [[nodiscard]] std::vector<Hash> hashes() const {
    std::vector<Hash> all(size_);
    for (const Slot slot : slots_) {
      if (slot.number != 0) all[slot.number - 1] = slot.hash;
    }
    return all;
  }

 private:
  /// From this size on, memory matters more than a few more probes.
  static constexpr std::size_t kSlotsOfALargeTable = 1U << 21U;

  struct Slot {
    Hash hash = 0;
    std::uint32_t number = 0;  ///< Plus one; 0 marks an empty slot.
  };

  [[nodiscard]] std::size_t home_of(Hash hash) const {
    return (static_cast<std::uint32_t>(hash ^ (std::uint64_t{hash} >> 32U)) * 0x9E3779B1U) >>
           shift_;
  }

  [[nodiscard]] std::size_t slot_of(Hash hash) const {
    std::size_t at = home_of(hash);
    // The minimum is 0 if the slot is empty or holds this hash. The CPU could not predict which of
    // the two it is, but it predicts this one branch well.
    while (std::min<Hash>(slots_[at].number, slots_[at].hash ^ hash) != 0)
      at = (at + 1) & (slots_.size() - 1);
    return at;
  }

  void rebuild(std::size_t slots) {
    shift_ = 32 - std::countr_zero(slots);
    for (const Slot slot : std::exchange(slots_, std::vector<Slot>(slots))) {
      if (slot.number != 0) slots_[slot_of(slot.hash)] = slot;
    }
  }

  std::vector<Slot> slots_;
  std::uint32_t size_ = 0;
  std::size_t shift_ = 0;
};
using Vocabulary = BasicVocabulary<std::uint32_t>;

}  // namespace kindred
