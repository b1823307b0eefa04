// To add a view, write the function that gives its items, and a row in kViews.
#include "score/code_views.h"

#include <array>
#include <cassert>

#include "fingerprint/rolling_hash.h"
#include "score/tuning.h"

namespace kindred::score {
namespace {

void structure_items(const fingerprint::Fingerprinted& program, const TakePiece& take) {
  assert(program.structure.pieces.size() == program.code.segments.size());
  for (std::size_t at = 0; at < program.structure.pieces.size(); ++at)
    take(slice(program.structure.hashes, program.structure.pieces[at]),
         program.code.segments[at].file);
}

/// Gives `item(token)` for each token that has none of the marks and that `keeps(symbol)`.
template <class Item, class Keeps>
void take_tokens(const tokenize::CodeTokens& code, std::uint32_t marks, const TakePiece& take,
                 Item item, Keeps keeps) {
  Hashes items(code.size());
  for (const tokenize::Segment& segment : code.segments) {
    std::size_t count = 0;
    for (std::uint32_t token = segment.tokens.begin; token < segment.tokens.end; ++token) {
      items[count] = item(token);
      count += static_cast<std::size_t>(!code.has(token, marks)) &
               static_cast<std::size_t>(keeps(code.symbols[token]));
    }
    take(HashSpan(items).first(count), segment.file);
  }
}

constexpr auto kEverySymbol = [](std::uint32_t) { return true; };

constexpr auto kIsEssential = [](std::uint32_t symbol) { return is_essential(symbol); };

void literal_items(const fingerprint::Fingerprinted& program, const TakePiece& take) {
  take_tokens(
      program.code, tokenize::CodeTokens::kJunk | tokenize::CodeTokens::kOptional, take,
      [&](std::uint32_t token) { return with_any_name(program.code, token); }, kIsEssential);
}

/// Each statement is one item, so nothing that is put between statements breaks it.
void statement_items(const fingerprint::Fingerprinted& program, const TakePiece& take) {
  const tokenize::CodeTokens& code = program.code;
  Hashes items;
  for (const tokenize::Segment& segment : code.segments) {
    items.clear();
    for (std::uint32_t token = segment.tokens.begin; token < segment.tokens.end;) {
      std::uint32_t item = 0;
      std::uint32_t size = 0;
      do {
        if (!is_essential(code, token)) continue;
        item = item * fingerprint::kHashBase + with_any_name(code, token);
        ++size;
      } while (++token < segment.tokens.end &&
               !code.has(token, tokenize::CodeTokens::kOpensStatement));
      if (size >= kShortestStatement) items.push_back(item);
    }
    take(items, segment.file);
  }
}

void name_items(const fingerprint::Fingerprinted& program, const TakePiece& take) {
  const tokenize::CodeTokens& code = program.code;
  take_tokens(
      code, tokenize::CodeTokens::kJunk | tokenize::CodeTokens::kOptional, take,
      [&](std::uint32_t token) { return code.spellings[token]; }, kEverySymbol);
}

/// Optional tokens, such as braces around one statement, are a habit of the writer's as spacing is.
/// So they count here.
void layout_items(const fingerprint::Fingerprinted& program, const TakePiece& take) {
  const tokenize::CodeTokens& code = program.code;
  take_tokens(
      code, tokenize::CodeTokens::kJunk, take,
      [&](std::uint32_t token) {
        return code.spellings[token] +
               (code.spacings[token] >> tokenize::CodeTokens::kMarkBits) * fingerprint::kHashMixer;
      },
      kEverySymbol);
}

void comment_items(const fingerprint::Fingerprinted& program, const TakePiece& take) {
  take(program.code.comment_words, std::nullopt);
}

/// The lengths and worths were fitted to the labelled sets of docs/benchmarks.md. The more
/// differences a view ignores, the longer its grams must be to mean something. The worths of all
/// but the bonuses add up to 1.
constexpr std::array kViews{
    View{.name = "structure",
         .meaning = "similar logic, whatever the names",
         .items_of = structure_items,
         .k = 10,
         .worth = 0.4F},
    View{.name = "literals",
         .meaning = "similar strings and numbers, in place",
         .items_of = literal_items,
         .k = 6,
         .worth = 0.3F},
    View{.name = "names",
         .meaning = "similar names, in place",
         .items_of = name_items,
         .k = 3,
         .worth = 0.15F,
         .tells_starter_code = true},
    View{.name = "layout",
         .meaning = "similar spacing",
         .items_of = layout_items,
         .k = 3,
         .worth = 0.15F},
    View{.name = "comments",
         .meaning = "similar comments",
         .items_of = comment_items,
         .k = 3,
         .worth = 0.25F,
         .is_bonus = true},
    // For a copy that is padded with what is not known as junk, or whose lines are shuffled.
    View{.name = "statements",
         .meaning = "similar statements, in any order",
         .items_of = statement_items,
         .k = 1,
         .worth = 0.2F,
         .is_bonus = true},
    // Padding is mostly too short to count as a statement, so the others stay neighbours.
    View{.name = "order",
         .meaning = "similar statements, in the same order",
         .items_of = statement_items,
         .k = 2,
         .worth = 0.7F,
         .is_bonus = true,
         .is_cubed = true},
};

}  // namespace

std::span<const View> code_views() { return kViews; }

}  // namespace kindred::score
