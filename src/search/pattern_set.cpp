// Rabin-Karp search for many patterns of different lengths.
//
// Rabin-Karp slides a window of fixed width over the text, and compares the hash of the window with
// the hashes of the patterns. Our patterns differ in length, so only one window of each is hashed:
// 16 bytes of it, or else the widest of 8, 4, 2 and 1 that fits. The patterns with one width form a
// tier, and the text is scanned once for each tier. That way a pattern of two bytes does not force
// a narrow window, with many false hits, on all the long patterns.
//
// At each position, the hash is first tested against a bit filter that is small enough to stay in
// the cache. Only if its bit is set are patterns looked up and compared byte by byte.
//
// To roll the hash, we shift it left by 64 / width bits and add a random value for the new byte.
// After `width` steps a byte has been shifted out entirely, so it never has to be subtracted.
//
// Repetitive input, such as "aaaa...", can cause a long comparison at every position. So comparing
// has a budget in proportion to the text. If that runs out, the scan starts again with an
// automaton.
#include "search/pattern_set.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <numeric>

namespace kindred::search {
namespace {

constexpr std::size_t kWidestWindow = 16;
/// Up to this many patterns of one tier are found faster one by one, with probe_scan.
constexpr std::size_t kMostUnhashed = 6;

constexpr std::array<std::uint64_t, 256> kByteValues = [] {
  std::array<std::uint64_t, 256> values{};
  std::uint64_t state = 0;
  for (std::uint64_t& value : values) {  // SplitMix64.
    value = state += 0x9E3779B97F4A7C15U;
    value = (value ^ (value >> 30U)) * 0xBF58476D1CE4E5B9U;
    value = (value ^ (value >> 27U)) * 0x94D049BB133111EBU;
    value ^= value >> 31U;
  }
  return values;
}();

/// The shift is done as a multiplication by this number, since a window of one byte would need a
/// shift by 64 bits, which C++ leaves undefined.
constexpr std::uint64_t base_of(std::size_t width) { return std::uint64_t{2} << (64 / width - 1); }

constexpr std::uint64_t rolled(std::uint64_t hash, std::uint64_t base, char byte) {
  return hash * base + kByteValues[static_cast<unsigned char>(byte)];
}

bool has_bit(const std::uint64_t* bits, std::uint64_t index) {
  return (bits[index / 64] >> (index % 64) & 1U) != 0;
}

/// Calls `hit(end, hash)` for each window that passes the filter, until it returns false.
template <std::size_t kWidth, class Hit>
bool roll_through(std::string_view text, const std::uint64_t* filter, unsigned shift, Hit hit) {
  std::uint64_t hash = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    hash = rolled(hash, base_of(kWidth), text[at]);
    if (has_bit(filter, hash >> shift)) [[unlikely]] {
      if (!hit(at + 1, hash)) return false;
    }
  }
  return true;
}

}  // namespace

/// Compares patterns with the text, within a budget of four short comparisons for each byte of
/// text.
class PatternSet::Checker {
 public:
  Checker(const PatternSet& set, std::string_view text, Findings& findings)
      : set_(set), text_(text), findings_(findings), budget_(std::ssize(text) * 4 + 4096) {}

  /// Records an occurrence if the pattern is at this offset. Returns false once the budget is
  /// spent.
  bool check(std::size_t offset, std::uint32_t pattern) {
    constexpr std::ptrdiff_t kBytesPerStep = 32;
    const std::string& wanted = set_.patterns_[pattern];
    if (offset < text_.size() && text_.substr(offset).starts_with(wanted))
      findings_.add(offset, pattern);
    budget_ -= 1 + std::ssize(wanted) / kBytesPerStep;
    return budget_ > 0;
  }

 private:
  const PatternSet& set_;
  std::string_view text_;
  Findings& findings_;
  std::ptrdiff_t budget_;
};

PatternSet::PatternSet(std::vector<std::string> patterns)
    : patterns_(std::move(patterns)), tiers_(std::bit_width(kWidestWindow)) {
  assert(std::ranges::none_of(patterns_, &std::string::empty));
  for (std::uint32_t pattern = 0; pattern < patterns_.size(); ++pattern) {
    const std::size_t size = patterns_[pattern].size();
    longest_ = std::max(longest_, size);
    const std::size_t width = std::bit_floor(std::min(size, kWidestWindow));
    Tier& tier = tiers_[std::countr_zero(width)];
    tier.width = static_cast<unsigned>(width);
    tier.patterns.push_back(pattern);
  }
  for (Tier& tier : tiers_) {
    if (tier.patterns.size() > kMostUnhashed) {
      build(tier);
    } else {
      unhashed_.insert(unhashed_.end(), tier.patterns.begin(), tier.patterns.end());
    }
  }
  std::erase_if(tiers_, [](const Tier& tier) { return tier.entries.empty(); });
}

void PatternSet::build(Tier& tier) const {
  constexpr std::size_t kWindowsTried = 4;
  const auto count_bits = static_cast<unsigned>(std::bit_width(tier.patterns.size()));
  // The filter has about 128 bits for each pattern, within 16 KB to 1 MB so that it fits a cache.
  // With very many patterns it grows further, to keep 8 bits for each.
  const unsigned filter_bits = std::clamp(count_bits + 7, 17U, std::max(23U, count_bits + 3));
  tier.filter.resize((std::size_t{1} << filter_bits) / 64);
  tier.filter_shift = 64 - filter_bits;
  tier.entry_shift = 64 - count_bits;
  tier.first_entries.resize((std::size_t{1} << count_bits) + 2);
  std::vector<Entry> entries;
  entries.reserve(tier.patterns.size());
  for (const std::uint32_t pattern : tier.patterns) {
    // Patterns often share their start or their end, so take a window that no other has yet.
    const std::string_view text = patterns_[pattern];
    Entry entry{.pattern = pattern};
    for (std::size_t attempt = 0; attempt < kWindowsTried; ++attempt) {
      const std::size_t begin =
          (text.size() - tier.width) * (kWindowsTried - 1 - attempt) / (kWindowsTried - 1);
      entry.window_end = static_cast<std::uint32_t>(begin + tier.width);
      for (const char byte : text.substr(begin, tier.width))
        entry.hash = rolled(entry.hash, base_of(tier.width), byte);
      if (!has_bit(tier.filter.data(), entry.hash >> tier.filter_shift)) break;
    }
    const auto bit = static_cast<std::size_t>(entry.hash >> tier.filter_shift);
    tier.filter[bit / 64] |= std::uint64_t{1} << (bit % 64);
    ++tier.first_entries[static_cast<std::size_t>(entry.hash >> tier.entry_shift) + 2];
    entries.push_back(entry);
  }
  std::partial_sum(tier.first_entries.begin(), tier.first_entries.end(),
                   tier.first_entries.begin());
  tier.entries.resize(entries.size());
  for (const Entry& entry : entries)
    tier.entries[tier.first_entries[static_cast<std::size_t>(entry.hash >> tier.entry_shift) +
                                    1]++] = entry;
}

bool PatternSet::scan_tier(const Tier& tier, std::string_view text, Checker& checker) {
  const auto hit = [&](std::size_t end, std::uint64_t hash) {
    const auto slot = static_cast<std::size_t>(hash >> tier.entry_shift);
    for (std::uint32_t at = tier.first_entries[slot]; at < tier.first_entries[slot + 1]; ++at) {
      const Entry& entry = tier.entries[at];
      // An offset before the text wraps around, and fails the check.
      if (entry.hash == hash && !checker.check(end - entry.window_end, entry.pattern)) return false;
    }
    return true;
  };
  const std::uint64_t* filter = tier.filter.data();
  switch (tier.width) {
    case 1:
      return roll_through<1>(text, filter, tier.filter_shift, hit);
    case 2:
      return roll_through<2>(text, filter, tier.filter_shift, hit);
    case 4:
      return roll_through<4>(text, filter, tier.filter_shift, hit);
    case 8:
      return roll_through<8>(text, filter, tier.filter_shift, hit);
    default:
      return roll_through<kWidestWindow>(text, filter, tier.filter_shift, hit);
  }
}

void PatternSet::scan(std::string_view text, Findings& findings) const {
  assert(text.size() <= UINT32_MAX && findings.count == 0);
  Checker checker(*this, text, findings);
  std::vector<std::uint32_t> offsets;
  const auto scan_for_one = [&](std::uint32_t pattern) {
    probe_scan(text, patterns_[pattern], offsets);
    return std::ranges::all_of(
        offsets, [&](std::uint32_t offset) { return checker.check(offset, pattern); });
  };
  if (!std::ranges::all_of(unhashed_, scan_for_one) ||
      !std::ranges::all_of(tiers_,
                           [&](const Tier& tier) { return scan_tier(tier, text, checker); })) {
    std::call_once(automaton_built_, [&] { automaton_.emplace(patterns_); });
    findings = {findings.limit, findings.counts_only};
    automaton_->scan(text, findings);
  }
  if (!std::ranges::is_sorted(findings.occurrences)) std::ranges::sort(findings.occurrences);
}

}  // namespace kindred::search
