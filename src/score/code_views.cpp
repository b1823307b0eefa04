#include "score/code_views.h"

#include "tokenize/code/symbol.h"

namespace kindred::score {
namespace {

using tokenize::CodeTokens;
using tokenize::Sequence;

const Sequence& structure_items(const fingerprint::Fingerprinted& program, Sequence& /*buffer*/) {
  return program.structure;
}

/// Gives `item(token)` for each token that adds to the work and that `keeps(symbol)`.
template <class Item, class Keeps>
const Sequence& take_tokens(const CodeTokens& code, Sequence& items, Item item, Keeps keeps) {
  items.hashes.resize(code.size());
  items.tokens.resize(code.size());
  items.pieces.clear();
  std::uint32_t count = 0;
  for (const tokenize::Segment& segment : code.segments) {
    const std::uint32_t first = count;
    for (std::uint32_t token = segment.tokens.begin; token < segment.tokens.end; ++token) {
      items.hashes[count] = item(token);
      items.tokens[count] = token;
      count +=
          static_cast<std::uint32_t>(keeps(code.symbols[token]) &&
                                     !code.has(token, CodeTokens::kJunk | CodeTokens::kOptional));
    }
    items.pieces.push_back({first, count});
  }
  return items;
}

const Sequence& literal_items(const fingerprint::Fingerprinted& program, Sequence& buffer) {
  using namespace tokenize;
  const CodeTokens& code = program.code;
  const auto with_any_name = [&](std::uint32_t token) {
    return code.symbols[token] == kName ? kName : code.spellings[token];
  };
  // Imports, braces and modifiers follow from the rest of a program, and are easy to change.
  return take_tokens(code, buffer, with_any_name, [](std::uint32_t symbol) {
    return !is_any<kImport, kOpenBrace, kCloseBrace>(symbol) &&
           kind_of(symbol) != TokenKind::modifier;
  });
}

const Sequence& name_items(const fingerprint::Fingerprinted& program, Sequence& buffer) {
  return take_tokens(
      program.code, buffer, [&](std::uint32_t token) { return program.code.spellings[token]; },
      [](std::uint32_t /*symbol*/) { return true; });
}

/// The figures were fitted to the labelled sets of docs/benchmarks.md. The more differences a view
/// ignores, the longer its grams must be to mean something. The worths add up to 1. The last two
/// views repeat some of the first one's choices, so their bits count less.
constexpr std::array kViews{
    View{.name = "structure",
         .meaning = "similar logic, whatever the names",
         .items_of = structure_items,
         .stem = 3,
         .short_gram = 8,
         .long_gram = 12,
         .worth = 0.4F,
         .weight = 1},
    View{.name = "literals",
         .meaning = "similar strings and numbers, in place",
         .items_of = literal_items,
         .stem = 2,
         .short_gram = 4,
         .long_gram = 20,
         .worth = 0.4F,
         .weight = 0.7F},
    View{.name = "names",
         .meaning = "similar names, in place",
         .items_of = name_items,
         .stem = 2,
         .short_gram = 3,
         .long_gram = 20,
         .worth = 0.2F,
         .weight = 0.7F,
         .is_of_names = true},
};

}  // namespace

const std::array<View, kViewCount>& code_views() { return kViews; }

}  // namespace kindred::score
