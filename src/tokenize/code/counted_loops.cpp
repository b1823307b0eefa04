#include <algorithm>
#include <initializer_list>
#include <optional>
#include <utility>

#include "tokenize/code/atoms.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

constexpr std::uint32_t kIn = keyword("in");
constexpr std::uint32_t kRange = make_symbol(TokenKind::builtin, "range");
constexpr std::uint32_t kLen = make_symbol(TokenKind::builtin, "len");

/// The position of the first `symbol` outside brackets, or the size.
std::size_t find_outside_brackets(Atoms atoms, std::uint32_t symbol) {
  int depth = 0;
  for (std::size_t at = 0; at < atoms.size(); ++at) {
    if (depth == 0 && atoms[at].symbol == symbol) return at;
    depth += nesting_step(atoms[at].symbol);
  }
  return atoms.size();
}

/// The arguments, if the atoms are one call of `function`.
std::optional<Atoms> arguments_of(Atoms call, std::uint32_t function) {
  if (call.size() < 4 || call[0].symbol != function || call[1].symbol != kOpenParen ||
      find_outside_brackets(call.subspan(2), kCloseParen) != call.size() - 3) {
    return std::nullopt;
  }
  return call.subspan(2, call.size() - 3);
}

/// `counter = start; while counter comparison limit`
struct CountedLoop {
  Atom counter;
  Atoms start;
  std::uint32_t comparison = kLess;
  Atoms limit;
};

class LoopRewriter {
 public:
  explicit LoopRewriter(Atoms atoms) {
    std::size_t depth = 0;
    while (!atoms.empty()) {
      const std::size_t size = line_size(atoms);
      const std::uint32_t first = atoms[0].symbol;
      if (first == kCloseBrace && depth > 0) --depth;
      if (first != kEnd) lines_.push_back({atoms.first(size), depth});
      if (first == kOpenBrace) ++depth;
      atoms = atoms.subspan(size);
    }
  }

  std::vector<Atom> rewrite() && {
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      if (lines_[at].is_dropped) continue;
      if (const std::optional<CountedLoop> loop = counted_loop(at)) {
        put_loop(*loop, at);
      } else {
        put(lines_[at].atoms);
      }
      if (!is_any<kOpenBrace, kCloseBrace>(out_.back().symbol)) out_.push_back({kEnd});
    }
    return std::move(out_);
  }

 private:
  /// A statement, a header up to its colon, or a brace.
  struct Line {
    Atoms atoms;
    std::size_t depth = 0;
    bool is_dropped = false;
  };

  static std::size_t line_size(Atoms rest) {
    if (is_any<kEnd, kOpenBrace, kCloseBrace>(rest[0].symbol)) return 1;
    const bool is_header = is_any<kIf, kElse, kFor, kWhile, keyword("def")>(rest[0].symbol);
    int depth = 0;
    for (std::size_t at = 0; at < rest.size(); ++at) {
      if (is_any<kEnd, kOpenBrace, kCloseBrace>(rest[at].symbol)) return at;
      depth += bracket_step(rest[at].symbol);
      if (is_header && depth == 0 && rest[at].symbol == kColon) return at + 1;
    }
    return rest.size();
  }

  static bool is_step(Atoms line, Atom counter) {
    if (line[0] != counter || line.back().symbol != kLiteral) return false;
    if (line.size() == 3) return is_any<kAdd, kSubtract>(line[1].symbol);
    return line.size() == 5 && line[1].symbol == kAssign && line[2] == counter &&
           is_any<kPlus, kMinus>(line[3].symbol);
  }

  /// Drops the step from the block that the line `header` starts. False if it has none.
  bool drop_step(std::size_t header, Atom counter) {
    const std::size_t depth = lines_[header].depth + 1;
    for (std::size_t at = header + 2; at < lines_.size() && lines_[at].depth >= depth; ++at) {
      if (lines_[at].depth == depth && is_step(lines_[at].atoms, counter))
        return lines_[at].is_dropped = true;
    }
    return false;
  }

  std::optional<CountedLoop> counted_loop(std::size_t at) {
    const Atoms header = lines_[at].atoms;
    if (header.size() < 5 || header[1].symbol != kName || header.back().symbol != kColon ||
        lines_[at].depth > kDeepestLoop)
      return std::nullopt;
    CountedLoop loop{.counter = header[1], .limit = header.subspan(3, header.size() - 4)};
    if (header[0].symbol == kWhile && is_any<kLess, kGreater>(header[2].symbol)) {
      loop.comparison = header[2].symbol;
      return drop_step(at, loop.counter) ? std::optional(loop) : std::nullopt;
    }
    const std::optional<Atoms> range = arguments_of(loop.limit, kRange);
    if (header[0].symbol != kFor || header[2].symbol != kIn || !range) return std::nullopt;
    loop.limit = *range;
    if (const std::size_t comma = find_outside_brackets(*range, kComma); comma < range->size()) {
      const Atoms rest = range->subspan(comma + 1);
      loop.start = range->first(comma);
      loop.limit = rest.first(find_outside_brackets(rest, kComma));
      if (symbol_at(rest, loop.limit.size() + 1) == kMinus) loop.comparison = kGreater;
    }
    return loop;
  }

  /// Whether the line is `x = items[counter]`.
  static bool takes_item(Atoms line, Atoms items, Atom counter) {
    return line.size() == items.size() + 5 && line[0].symbol == kName &&
           line[1].symbol == kAssign && std::ranges::equal(line.subspan(2, items.size()), items) &&
           line[line.size() - 2] == counter && line.back().symbol == kCloseSquare;
  }

  void put_loop(const CountedLoop& loop, std::size_t header) {
    if (!loop.start.empty()) {
      put({loop.counter, {kAssign}});
      put(loop.start);
      put({{kEnd}});
    }
    const std::optional<Atoms> items = arguments_of(loop.limit, kLen);
    const std::size_t first = header + 2;
    if (items && first < lines_.size() && lines_[first].depth > lines_[header].depth &&
        takes_item(lines_[first].atoms, *items, loop.counter)) {
      lines_[first].is_dropped = true;
      put({{kFor}, lines_[first].atoms[0], {kIn}});
      put(*items);
    } else {
      put({{kWhile}, loop.counter, {loop.comparison}});
      put(loop.limit);
    }
    put({{kColon}});
  }

  void put(Atoms atoms) { out_.insert(out_.end(), atoms.begin(), atoms.end()); }
  void put(std::initializer_list<Atom> atoms) { out_.insert(out_.end(), atoms); }

  std::vector<Line> lines_;
  std::vector<Atom> out_;
};

}  // namespace

std::vector<Atom> rewrite_counted_loops(Atoms atoms) { return LoopRewriter(atoms).rewrite(); }

}  // namespace kindred::tokenize
