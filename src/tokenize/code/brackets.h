#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "tokenize/tuning.h"

namespace kindred::tokenize {

constexpr bool is_closing_bracket(char c) { return c == ')' || c == ']' || c == '}'; }

/// The brackets that are open during a scan, and those that turn out never to be closed.
class Brackets {
 public:
  /// `ignored` holds the positions of opening brackets to pass over, in order. It must outlive this
  /// object.
  explicit Brackets(std::span<const std::size_t> ignored) : ignored_(ignored) {
    assert(std::ranges::is_sorted(ignored));
  }

  [[nodiscard]] std::size_t depth() const { return open_.size(); }
  [[nodiscard]] bool is_in_expression() const {
    return !open_.empty() && open_.back().close != '}';
  }

  /// Takes note of the character at byte `at`, if it is a bracket.
  void pass(char c, std::size_t at) {
    if (is_closing_bracket(c)) {
      close(c);
    } else if ((c == '(' || c == '[' || c == '{') && !std::ranges::binary_search(ignored_, at)) {
      open_.push_back({at, static_cast<char>(c == '(' ? ')' : c + (']' - '['))});
    }
  }

  /// Ends the scan, and returns the positions of the brackets that were never closed, in order.
  std::vector<std::size_t> strays() && {
    give_up_from(0);
    std::ranges::sort(strays_);
    return std::move(strays_);
  }

 private:
  struct Open {
    std::size_t at;
    char close;
  };

  void close(char c) {
    for (std::size_t back = 1; back <= std::min(depth(), kMostStrayBrackets); ++back) {
      if (open_[depth() - back].close != c) continue;
      give_up_from(depth() - back + 1);
      open_.pop_back();
      return;
    }
  }

  void give_up_from(std::size_t kept) {
    for (; depth() > kept; open_.pop_back()) strays_.push_back(open_.back().at);
  }

  std::span<const std::size_t> ignored_;
  std::vector<Open> open_;
  std::vector<std::size_t> strays_;
};

}  // namespace kindred::tokenize
