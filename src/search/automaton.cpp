#include "search/automaton.h"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace kindred::search {

Automaton::Automaton(std::span<const std::string> patterns)
    : sorted_(patterns.size()), states_(1), labels_(1, '\0') {
  assert(std::ranges::none_of(patterns, &std::string::empty));
  std::iota(sorted_.begin(), sorted_.end(), 0);
  std::ranges::stable_sort(
      sorted_, {}, [&](std::uint32_t pattern) { return std::string_view(patterns[pattern]); });
  // States are made breadth first. The patterns that start with a state's prefix are a range of the
  // sorted patterns, and splitting that range by the next byte gives the state's children.
  std::vector<std::uint32_t> range_ends{static_cast<std::uint32_t>(patterns.size())};
  for (std::uint32_t number = 0; number < states_.size(); ++number) {
    const State parent = states_[number];
    states_[number].first_child = static_cast<std::uint32_t>(states_.size());
    for (std::uint32_t at = parent.first_pattern + parent.endings; at < range_ends[number];) {
      const char byte = patterns[sorted_[at]][parent.depth];
      State child{.fallback = number == 0 ? 0 : step(parent.fallback, byte),
                  .depth = parent.depth + 1,
                  .first_pattern = at};
      const State& suffix = states_[child.fallback];
      child.next_ending = suffix.endings > 0 ? child.fallback : suffix.next_ending;
      for (; at < range_ends[number] && patterns[sorted_[at]][parent.depth] == byte; ++at) {
        if (patterns[sorted_[at]].size() == child.depth) ++child.endings;
      }
      states_.push_back(child);
      labels_ += byte;
      range_ends.push_back(at);
      ++states_[number].children;
    }
  }
}

std::uint32_t Automaton::step(std::uint32_t state, char byte) const {
  while (true) {
    const State& from = states_[state];
    for (std::uint32_t child = from.first_child; child < from.first_child + from.children;
         ++child) {
      if (labels_[child] == byte) return child;
    }
    if (state == 0) return 0;
    state = from.fallback;
  }
}

void Automaton::scan(std::string_view text, Findings& findings) const {
  std::uint32_t state = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    state = step(state, text[at]);
    for (std::uint32_t ending = state; ending != 0; ending = states_[ending].next_ending) {
      const State& end = states_[ending];
      for (std::uint32_t which = 0; which < end.endings; ++which) {
        findings.add(at + 1 - end.depth, sorted_[end.first_pattern + which]);
      }
    }
  }
}

}  // namespace kindred::search
