#include "score/code_views.h"

#include "tokenize/code/symbol.h"

namespace kindred::score {
namespace {

using tokenize::CodeTokens;
using tokenize::Sequence;

const Sequence& structure_items(const fingerprint::Fingerprinted& program, Sequence& /*buffer*/) {
  return program.structure;
}

/// Keeps those of the `hashes`, one for each token, whose token adds to the work and whose symbol
/// passes `keeps`. The CPU cannot predict which, so there is no branch.
const Sequence& keep_tokens(const CodeTokens& code, Sequence& items, auto keeps) {
  constexpr std::uint32_t kNoWork = CodeTokens::kJunk | CodeTokens::kOptional;
  items.tokens.resize(code.size());
  items.pieces.clear();
  const std::span hashes(items.hashes);
  const std::span tokens(items.tokens);
  for (std::uint32_t at = 0; at < tokens.size(); ++at)
    tokens[at] = keeps(code.symbols[at]) & static_cast<unsigned>(!code.has(at, kNoWork));
  std::uint32_t count = 0;
  for (const tokenize::Segment& segment : code.segments) {
    const std::uint32_t first = count;
    for (std::uint32_t token = segment.tokens.begin, end = segment.tokens.end; token < end;
         ++token) {
      hashes[count] = hashes[token];
      const std::uint32_t is_kept = tokens[token];
      tokens[count] = token;
      count += is_kept;
    }
    items.pieces.push_back({first, count});
  }
  return items;
}

const Sequence& literal_items(const fingerprint::Fingerprinted& program, Sequence& buffer) {
  using namespace tokenize;
  const CodeTokens& code = program.code;
  buffer.hashes.resize(code.size());
  std::ranges::transform(
      code.symbols, code.spellings, buffer.hashes.begin(),
      [](auto symbol, auto spelling) { return symbol == kName ? kName : spelling; });
  // Imports, braces and modifiers follow from the rest of a program, and are easy to change.
  return keep_tokens(code, buffer, [](std::uint32_t symbol) {
    return static_cast<unsigned>(!is_any<kImport, kOpenBrace, kCloseBrace>(symbol)) &
           static_cast<unsigned>(kind_of(symbol) != TokenKind::modifier);
  });
}

const Sequence& name_items(const fingerprint::Fingerprinted& program, Sequence& buffer) {
  buffer.hashes = program.code.spellings;
  return keep_tokens(program.code, buffer, [](std::uint32_t /*symbol*/) { return 1U; });
}

/// The figures were fitted to the labelled sets of docs/benchmarks.md. The more differences a view
/// ignores, the longer its grams must be to mean something. The worths add up to 1. The last two
/// views repeat some of the first one's choices, so their bits count less.
constexpr std::array kViews{
    View{.name = "structure",
         .items_of = structure_items,
         .stem = 3,
         .short_gram = 8,
         .long_gram = 12,
         .worth = 0.4F,
         .weight = 1},
    View{.name = "literals",
         .items_of = literal_items,
         .stem = 2,
         .short_gram = 4,
         .long_gram = 20,
         .worth = 0.4F,
         .weight = 0.7F},
    View{.name = "names",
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
