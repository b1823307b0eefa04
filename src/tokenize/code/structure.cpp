// Rewrites code statement by statement, with no parser, so that equivalent forms become equal:
//
//   dropped     junk, optional tokens, braces, modifiers, imports, `std::`, `this.`, the type of a
//               declaration, declarations and assignments of constants
//   conditions  a > b becomes b < a
//   steps       i++, ++i and i = i + 1 become i += 1
//   loops       for (a; b; c) body and a; while (b) { body; c; } become a; while (b) c; body
//   names       a name becomes its distance to its last use, if that is among the last four names,
//               so consistent renaming matches and an unrelated use of the same shape does not
#include "tokenize/code/structure.h"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

#include "tokenize/code/atoms.h"
#include "tokenize/code/statements.h"
#include "tokenize/code/symbol.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// The compound assignment for a binary operator, or 0.
std::uint32_t compound_of(std::uint32_t symbol) {
  switch (symbol) {
    case kPlus:
      return kAdd;
    case kMinus:
      return kSubtract;
    case kStar:
      return punctuation("*=");
    case punctuation("/"):
      return punctuation("/=");
    case punctuation("%"):
      return punctuation("%=");
    default:
      return 0;
  }
}

/// Whether these declarators, as in `a, b = 0, c[9]`, use nothing but constants.
bool declares_only_constants(Atoms declarators) {
  std::uint32_t previous = kComma;
  int depth = 0;
  for (const Atom atom : declarators) {
    if (kind_of(atom.symbol) == TokenKind::keyword || kind_of(atom.symbol) == TokenKind::builtin)
      return false;
    const bool is_declared = depth == 0 && is_any<kComma, kStar>(previous);
    if (is_any<kName, kAnyType>(atom.symbol) && !is_declared) return false;
    depth += bracket_step(atom.symbol);
    previous = atom.symbol;
  }
  return true;
}

class Rewriter {
 public:
  [[gnu::flatten]] void append(const CodeTokens& code, Range tokens, Sequence& structure) {
    const Simplified simple = simplify(code, tokens, buffer_);
    const std::vector<Atom> with_plain_loops =
        simple.is_indented ? rewrite_counted_loops(simple.atoms) : std::vector<Atom>();
    const Atoms atoms = simple.is_indented ? with_plain_loops : simple.atoms;
    while_header_end_.reset();
    last_step_ = {};
    out_.clear();
    out_.reserve(atoms.size());
    blocks_.clear();
    for (std::size_t at = 0; at < atoms.size();) at += rewrite_first(atoms.subspan(at));
    number_names(structure.hashes);
    structure.tokens.resize(structure.hashes.size());
    auto own = structure.tokens.end() - std::ssize(out_);
    std::uint32_t token = tokens.begin;
    for (const Atom atom : out_) *own++ = token = atom.token != 0 ? atom.token : token;
  }

 private:
  /// Rewrites one brace, header or statement, and returns its size.
  std::size_t rewrite_first(Atoms rest) {
    const std::uint32_t first = rest[0].symbol;
    if (first == kEnd) return 1;
    if (first == kOpenBrace) {
      blocks_.push_back(while_header_end_ == out_.size() ? while_header_end_ : std::nullopt);
      return 1;
    }
    if (first == kCloseBrace) {
      close_block();
      return 1;
    }
    if (is_any<kElse, keyword("do")>(first)) {
      out_.push_back(rest[0]);
      return symbol_at(rest, 1) == kColon ? 2 : 1;
    }
    if (is_any<kFor, kWhile, kIf, keyword("switch")>(first)) {
      if (const std::size_t size = header_size(rest)) {
        rewrite_header(rest.first(size));
        return size;
      }
    }
    const auto stop = std::ranges::find_if(
        rest, [](Atom atom) { return is_any<kEnd, kOpenBrace, kCloseBrace>(atom.symbol); });
    const Atoms statement(rest.begin(), stop);
    if (is_any<kIf, kWhile>(first)) {
      out_.push_back(rest[0]);
      copy_condition(
          statement.subspan(1, statement.size() - (statement.back().symbol == kColon ? 2 : 1)));
      out_.push_back({kEnd});
    } else if (stop != rest.end() && stop->symbol == kOpenBrace) {
      copy(statement);
    } else {
      rewrite_statement(statement);
    }
    return statement.size();
  }

  /// The size of `keyword ( ... )`, or 0.
  static std::size_t header_size(Atoms rest) {
    if (symbol_at(rest, 1) != kOpenParen) return 0;
    int depth = 0;
    for (std::size_t at = 1; at < std::min(rest.size(), kLongestHeader); ++at) {
      depth += bracket_step(rest[at].symbol);
      if (depth == 0) return at + 1;
    }
    return 0;
  }

  /// Whether a loop's header is `a; b; c`. Ends of statements inside braces belong to something
  /// else, such as a list of objects.
  static bool has_three_parts(Atoms inside) {
    if (std::ranges::count(inside, kEnd, &Atom::symbol) != 2) return false;
    const Atoms start(inside.begin(), std::ranges::find(inside, kEnd, &Atom::symbol));
    return std::ranges::count(start, kOpenBrace, &Atom::symbol) ==
           std::ranges::count(start, kCloseBrace, &Atom::symbol);
  }

  void rewrite_header(Atoms header) {
    const Atoms inside = header.subspan(2, header.size() - 3);
    if (header[0].symbol != kFor || !has_three_parts(inside)) {
      copy(header.first(2));
      copy_condition(inside);
      out_.push_back(header.back());
      if (header[0].symbol == kWhile) while_header_end_ = out_.size();
      return;
    }
    const auto first = std::ranges::find(inside, kEnd, &Atom::symbol);
    const auto second = std::ranges::find(first + 1, inside.end(), kEnd, &Atom::symbol);
    rewrite_statement({inside.begin(), first});
    out_.insert(out_.end(), {{kWhile}, {kOpenParen}});
    copy_condition({first + 1, second});
    out_.push_back({kCloseParen});
    rewrite_statement({second + 1, inside.end()});
  }

  /// Moves the step at the end of a while loop to where a for loop has it.
  void close_block() {
    if (blocks_.empty()) return;
    const std::optional<std::size_t> body = blocks_.back();
    blocks_.pop_back();
    if (body && blocks_.size() < kDeepestLoop && last_step_.end == out_.size() &&
        last_step_.begin >= *body) {
      std::rotate(out_.begin() + static_cast<std::ptrdiff_t>(*body),
                  out_.begin() + last_step_.begin, out_.end());
    }
    last_step_ = {};
  }

  /// `n = 0` is dropped as `int n = 0` is: some languages declare variables that way, and it is
  /// just as easy to move.
  static bool sets_a_constant(Atoms statement) {
    return statement.size() == 3 && statement[0].symbol == kName &&
           statement[1].symbol == kAssign && statement[2].symbol == kLiteral;
  }

  void rewrite_statement(Atoms statement) {
    if (const std::size_t type_size =
            declared_type_size([&](std::size_t at) { return symbol_at(statement, at); })) {
      statement = statement.subspan(type_size);
      if (declares_only_constants(statement)) return;
    }
    if (statement.empty() || sets_a_constant(statement)) return;

    const auto begin = static_cast<std::uint32_t>(out_.size());
    const auto assign = std::ranges::find(statement, kAssign, &Atom::symbol);
    const Atoms target(statement.begin(), assign);
    const std::uint32_t compound = compound_of(symbol_at(statement, 2 * target.size() + 1));
    if (is_any<kIncrement, kDecrement>(statement[0].symbol)) {
      copy(statement.subspan(1));
      copy(statement.first(1));
    } else if (compound != 0 && std::equal(target.begin(), target.end(), assign + 1)) {
      copy(target);
      out_.push_back({compound});
      copy(statement.subspan(2 * target.size() + 2));
    } else {
      copy(statement);
    }
    out_.push_back({kEnd});
    if (is_any<kAdd, kSubtract>(symbol_at(out_, begin + 1))) {
      last_step_ = {begin, static_cast<std::uint32_t>(out_.size())};
    }
  }

  void copy(Atoms atoms) {
    for (const Atom& atom : atoms) {
      if (is_any<kIncrement, kDecrement>(atom.symbol)) {
        out_.insert(out_.end(), {{atom.symbol == kIncrement ? kAdd : kSubtract}, {kLiteral}});
      } else if (atom.symbol != kEnd) {  // A function in a condition may or may not have them.
        out_.push_back(atom);
      }
    }
  }

  void copy_condition(Atoms condition) {
    const std::size_t begin = out_.size();
    copy(condition);
    normalize_comparisons(std::span(out_).subspan(begin));
  }

  void number_names(Hashes& hashes) const {
    hashes.resize(hashes.size() + out_.size());
    const std::span own = std::span(hashes).last(out_.size());
    // The names are listed first, as the CPU could not predict which atoms are names.
    Hashes names(out_.size());
    std::size_t count = 0;
    for (std::uint32_t at = 0; at < out_.size(); ++at) {
      own[at] = out_[at].symbol;
      names[count] = at;
      count += static_cast<std::size_t>(out_[at].symbol == kName);
    }
    std::array<std::uint32_t, kRecentNames> recent{};
    for (const std::uint32_t at : std::span(names).first(count)) {
      unsigned same = 0;
      for (std::size_t back = 0; back < recent.size(); ++back)
        same |= static_cast<unsigned>(recent[back] == out_[at].spelling) << back;
      const unsigned distance = std::bit_width(same & (0U - same));
      own[at] += distance * 0x9E3779B1U;
      for (std::size_t back = recent.size() - 1; back > 0; --back) recent[back] = recent[back - 1];
      recent[0] = out_[at].spelling;
    }
  }

  std::vector<Atom> buffer_;
  std::vector<Atom> out_;
  std::vector<std::optional<std::size_t>> blocks_;  ///< For a while loop, where its body starts.
  std::optional<std::size_t> while_header_end_;
  Range last_step_;
};

}  // namespace

Sequence structure_of(const CodeTokens& code) {
  Sequence structure;
  Rewriter rewriter;
  for (const Segment& segment : code.segments) {
    const auto begin = static_cast<std::uint32_t>(structure.hashes.size());
    rewriter.append(code, segment.tokens, structure);
    structure.pieces.push_back({begin, static_cast<std::uint32_t>(structure.hashes.size())});
  }
  structure.hashes.shrink_to_fit();
  structure.tokens.shrink_to_fit();
  return structure;
}

}  // namespace kindred::tokenize
