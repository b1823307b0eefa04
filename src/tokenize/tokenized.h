#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kindred/input.h"
#include "tokenize/tokens.h"

namespace kindred::tokenize {

enum class ExclusionReason { base, quote, bibliography, common, starter, output };

/// Text that is excluded from comparison. The report's Exclusion is made from it.
struct ExcludedBytes {
  ExclusionReason reason = ExclusionReason::base;
  std::uint32_t file = 0;
  Range bytes;
  std::uint32_t tokens = 0;
};

/// One submission as tokens. It points into the texts of the files, which must outlive it and must
/// not move.
struct Tokenized {
  CodeTokens code;
  ProseTokens prose;
  std::vector<ExcludedBytes> exclusions;
  std::vector<std::pair<std::uint32_t, Flag>> flags;  ///< Each with the number of its file.

  /// The number of its code and prose tokens that are not excluded.
  [[nodiscard]] std::size_t own_size() const {
    return std::size_t{code.own_size()} + prose.own_size();
  }

  [[nodiscard]] const TokenStream& stream(Medium medium) const {
    return medium == Medium::code ? static_cast<const TokenStream&>(code) : prose;
  }
  TokenStream& stream(Medium medium) {
    return medium == Medium::code ? static_cast<TokenStream&>(code) : prose;
  }
};

/// For each word, whether its line starts with "## " or "#> ". That is how knitr and similar tools
/// mark what a program in a document has printed.
std::vector<bool> printed_words(const ProseTokens& prose);

/// Files that are set aside give no tokens.
Tokenized tokenize(std::span<const File> files);

/// Excludes the marked tokens from comparison: takes them out of the segments of `stream`, which is
/// one of the two streams of `submission`, and records them in its exclusions.
void exclude(Tokenized& submission, TokenStream& stream, const std::vector<bool>& marked,
             ExclusionReason reason);

/// For each word, whether `--exclude-quotes` or `--exclude-bibliography` leaves it out, whichever
/// `reason` names.
std::vector<bool> borrowed_words(const ProseTokens& prose, ExclusionReason reason);

}  // namespace kindred::tokenize
