// Greedy string tiling: take the longest run that the two sequences share, mark its tokens as used,
// and repeat until no run is long enough. For "abcdxy" and "xyabcd", that takes "abcd" and then
// "xy". The order of the runs does not matter, so moving a function hides nothing.
//
// Searching anew after each run would be slow, so all candidates are collected in one round. A gram
// is a sequence of `shortest` symbols. The grams of the right side go into a hash table, and each
// gram of the left side is looked up in it. A hit at the start of a run is extended by comparing
// symbols. The candidates are then taken longest first. If a longer run has meanwhile used some of
// a candidate's tokens, the parts that remain go back into the queue.
//
// In repetitive text every gram has many hits, and this would be quadratic. So only the first few
// hits of a gram are followed, and a very long run is taken at once. If either shortcut was used,
// another round searches the tokens that are still free.
#include "align/tiler.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <numeric>
#include <tuple>

#include "align/tuning.h"
#include "fingerprint/rolling_hash.h"

namespace kindred::align {
namespace {

constexpr auto kTakenLater = [](const TokenRun& a, const TokenRun& b) {
  return std::tie(a.length, b.left, b.right) < std::tie(b.length, a.left, a.right);
};

}  // namespace

Tiler::Side Tiler::Side::of(const tokenize::TokenStream& stream) {
  Side side{stream.symbols, {}};
  for (const tokenize::Segment& segment : stream.segments) side.pieces.push_back(segment.tokens);
  return side;
}

void Tiler::Board::fill(const Side& side) {
  cells.assign(1, wall);
  piece_cells.clear();
  piece_tokens.clear();
  for (const Range piece : side.pieces) {
    const std::size_t first = cells.size();
    piece_cells.push_back(static_cast<std::uint32_t>(first));
    piece_tokens.push_back(piece.begin);
    cells.resize(first + piece.size() + 1, wall);
    // The hash of a word could equal a wall, so the two values of walls are mapped to a third.
    std::ranges::transform(slice(side.symbols, piece), &cells[first],
                           [](std::uint32_t symbol) { return std::min(symbol, ~2U); });
  }
}

std::uint32_t Tiler::Board::token_at(std::uint32_t cell) const {
  const auto piece = std::ranges::upper_bound(piece_cells, cell) - piece_cells.begin() - 1;
  return piece_tokens[piece] + (cell - piece_cells[piece]);
}

std::uint32_t Tiler::Board::cell_of(std::uint32_t token) const {
  const auto piece = std::ranges::upper_bound(piece_tokens, token) - piece_tokens.begin() - 1;
  return piece_cells[piece] + (token - piece_tokens[piece]);
}

void Tiler::take_known(const TokenRuns& runs) {
  for (const TokenRun& run : runs) {
    // A taken cell is a wall, which equals nothing, so take() asserts that the tokens are free.
    take({left_.cell_of(run.left), right_.cell_of(run.right), run.length});
  }
}

void Tiler::start(const Side& left, const Side& right) {
  left_.fill(left);
  right_.fill(right);
  taken_.clear();
  continued_ = 0;
}

/// How many cells agree from these two on, going forwards if `step` is 1 and backwards if it is -1.
std::uint32_t Tiler::common_length(std::uint32_t left, std::uint32_t right, int step) const {
  std::uint32_t length = 0;
  for (; left_.cells[left] == right_.cells[right]; left += step, right += step) ++length;
  return length;
}

void Tiler::take(TokenRun run) {
  assert(std::equal(&left_.cells[run.left], &left_.cells[run.left] + run.length,
                    &right_.cells[run.right]));
  std::fill_n(&left_.cells[run.left], run.length, left_.wall);
  std::fill_n(&right_.cells[run.right], run.length, right_.wall);
  taken_.push_back(run);
}

void Tiler::index_right(unsigned shortest) {
  fingerprint::hash_grams(right_.cells, shortest, right_grams_);
  buckets_.assign(std::bit_ceil(2 * right_grams_.size() + 1), {});
  links_.resize(right_grams_.size());
  std::uint32_t free_cells = 0;
  // Going backwards leaves each bucket's list in rising order. Cell 0 is a wall, so 0 ends a list.
  for (auto cell = static_cast<std::uint32_t>(right_.cells.size()); cell-- > 1;) {
    free_cells = right_.cells[cell] == right_.wall ? 0 : free_cells + 1;
    if (free_cells < shortest) continue;
    Bucket& bucket = bucket_of(right_grams_[cell]);
    const std::uint32_t before = right_.cells[cell - 1];
    const std::uint32_t difference =
        (bucket.before ^ before) | (right_grams_[bucket.head] ^ right_grams_[cell]);
    links_[cell] = bucket.head;
    const auto is_mixed = static_cast<std::uint32_t>(std::min(bucket.head, difference) != 0);
    bucket = {cell, std::max(before, is_mixed * right_.wall)};  // No symbol is above a wall.
  }
}

/// Collects the runs that start at one cell of the left. Returns false if it took a shortcut.
bool Tiler::collect_from(std::uint32_t left, unsigned shortest) {
  const std::uint32_t gram = left_grams_[left] & hash_mask_;
  unsigned hits = 0;
  TokenRun longest;
  for (std::uint32_t* link = &bucket_of(gram).head; *link != 0 && hits < kHitsFollowed;) {
    const std::uint32_t right = *link;
    if (right_.cells[right] == right_.wall) {
      *link = links_[right];  // The cell has been taken, so it leaves its list.
      continue;
    }
    link = &links_[right];
    if ((right_grams_[right] & hash_mask_) != gram) continue;
    // If the cells before agree too, the hit is inside a run that has been collected already.
    if (left_.cells[left - 1] == right_.cells[right - 1]) {
      hits += static_cast<unsigned>(left_.cells[left + shortest - 1] ==
                                    right_.cells[right + shortest - 1]);
      continue;
    }
    const TokenRun run{left, right, common_length(left, right, 1)};
    if (run.length < shortest) {
      ++rejected_;
      continue;
    }
    ++hits;
    found_.push_back(run);
    if (run.length > longest.length) longest = run;
  }
  if (longest.length >= kTakenAtOnce) {
    take(longest);
    if (const std::uint32_t next = longest.right_tokens().end; next < right_grams_.size())
      bucket_of(right_grams_[next]).before = right_.wall;
    while (!found_.empty() && found_.back().left == left) found_.pop_back();
    return false;
  }
  return hits < kHitsFollowed;
}

/// Collects the candidates of one round. Returns false if another round may find more.
bool Tiler::collect_runs(unsigned shortest) {
  index_right(shortest);
  fingerprint::hash_grams(left_.cells, shortest, left_grams_);
  found_.clear();
  bool complete = true;
  for (std::uint32_t left = 1; left < left_grams_.size() && !right_grams_.empty();) {
    // Few cells start a run, and the CPU cannot predict which, so they are sifted without a branch.
    std::array<std::uint32_t, 128> starts;  // NOLINT(*-member-init)
    std::size_t count = 0;
    for (const auto end = std::min(left + starts.size(), left_grams_.size()); left < end; ++left) {
      const Bucket bucket = bucket_of(left_grams_[left]);
      const unsigned is_new =
          static_cast<unsigned>(right_grams_[bucket.head] == left_grams_[left]) &
          static_cast<unsigned>(bucket.before != left_.cells[left - 1]);
      starts[count] = left;
      count += (is_new | static_cast<unsigned>(bucket.before == right_.wall)) &
               static_cast<unsigned>(left_.cells[left] != left_.wall);
    }
    for (const std::uint32_t start : std::span(starts).first(count)) {
      complete = collect_from(start, shortest) && complete;
      if (left_.cells[start] != left_.wall) continue;
      left = start;  // A run was taken at once, so the sifting no longer holds.
      break;
    }
  }
  return complete;
}

/// A quick test that no `shortest` cells in a row are still free. Any such stretch would include
/// one of the cells that are tested.
bool Tiler::is_used_up(TokenRun run, unsigned shortest) const {
  for (std::uint32_t at = shortest - 1; at < run.length; at += shortest) {
    if (left_.cells[run.left + at] == right_.cells[run.right + at]) return false;
  }
  return true;
}

void Tiler::take_or_keep_remains(TokenRun run, unsigned shortest) {
  if (is_used_up(run, shortest)) return;
  for (std::uint32_t at = 0; at + shortest <= run.length; ++at) {
    const TokenRun remains{run.left + at, run.right + at,
                           common_length(run.left + at, run.right + at, 1)};
    if (remains == run) {
      take(run);
    } else if (remains.length >= shortest) {
      remains_.push_back(remains);
      std::ranges::push_heap(remains_, kTakenLater);
    }
    at += remains.length;
  }
}

void Tiler::take_longest_first(unsigned shortest) {
  // The candidates were found in order of position, so a stable counting sort by length is enough.
  std::array<std::uint32_t, kTakenAtOnce> starts{};
  for (const TokenRun& run : found_) ++starts[kTakenAtOnce - run.length];
  std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
  queue_.resize(found_.size());
  for (const TokenRun& run : found_) queue_[starts[kTakenAtOnce - run.length]++] = run;
  assert(std::is_sorted(queue_.rbegin(), queue_.rend(), kTakenLater));
  for (auto next = queue_.begin(); next != queue_.end() || !remains_.empty();) {
    if (remains_.empty() || (next != queue_.end() && kTakenLater(remains_.front(), *next))) {
      take_or_keep_remains(*next++, shortest);
      continue;
    }
    std::ranges::pop_heap(remains_, kTakenLater);
    const TokenRun run = remains_.back();
    remains_.pop_back();
    take_or_keep_remains(run, shortest);
  }
}

void Tiler::take_runs(unsigned shortest) {
  assert(shortest > 0);
  for (int round = 0; round < kMostRounds; ++round) {
    const std::size_t taken_before = taken_.size();
    const bool complete = collect_runs(shortest);
    take_longest_first(shortest);
    if (complete || taken_.size() == taken_before) break;
  }
}

/// Takes the best short run just after `run`, or just before it if `step` is -1. The more tokens
/// lie between the two, the longer the new run must be, or chance alone would supply one. Less is
/// asked of a run that reaches a wall on both sides, since that seldom happens by chance.
void Tiler::continue_from(TokenRun run, int step) {
  const auto room = [&](const Board& board, std::uint32_t cell) {
    std::uint32_t free_cells = 0;
    for (; free_cells <= kWidestChange && board.cells[cell] != board.wall; cell += step)
      ++free_cells;
    return free_cells;
  };
  const std::uint32_t left = step > 0 ? run.left + run.length : run.left - 1;
  const std::uint32_t right = step > 0 ? run.right + run.length : run.right - 1;
  const std::uint32_t left_room = room(left_, left);
  const std::uint32_t right_room = room(right_, right);
  TokenRun best;
  int best_margin = -1;
  for (std::uint32_t left_gap = 0; left_gap < left_room; ++left_gap) {
    for (std::uint32_t right_gap = 0; right_gap < right_room; ++right_gap) {
      const std::uint32_t a = left + step * left_gap;
      const std::uint32_t b = right + step * right_gap;
      // Testing two cells at once makes this branch nearly always go one way, which is faster.
      if (((left_.cells[a] ^ right_.cells[b]) | (left_.cells[a + step] ^ right_.cells[b + step])) !=
          0)
        continue;
      const std::uint32_t length = common_length(a, b, step);
      if (length < kShortestContinuation) continue;
      const bool fills_the_rest = left_.cells[a + step * length] == left_.wall &&
                                  right_.cells[b + step * length] == right_.wall;
      const int margin =
          2 * static_cast<int>(length - (fills_the_rest ? 0 : kShortestContinuation)) -
          static_cast<int>(left_gap + right_gap);
      if (margin <= best_margin) continue;
      best_margin = margin;
      best = step > 0 ? TokenRun{a, b, length} : TokenRun{a + 1 - length, b + 1 - length, length};
    }
  }
  if (best.length > 0) take(best);
}

void Tiler::take_continuations() {
  for (; continued_ < taken_.size(); ++continued_) {
    continue_from(taken_[continued_], 1);
    continue_from(taken_[continued_], -1);
  }
}

TokenRuns Tiler::runs() const {
  TokenRuns runs = taken_;
  for (TokenRun& run : runs)
    run = {left_.token_at(run.left), right_.token_at(run.right), run.length};
  std::ranges::sort(runs, {}, &TokenRun::left);
  return runs;
}

}  // namespace kindred::align
