#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kindred/input.h"
#include "tokenize/tokens.h"

namespace kindred {

enum class Omission { base, quote, bibliography, common };

/// Text that is neither evidence nor counted in any share.
struct LeftOut {
  Omission reason = Omission::base;
  std::uint32_t file = 0;
  Range bytes;
  std::uint32_t tokens = 0;
};

/// One submission as tokens. It refers to the files' texts, which must outlive it and stay put.
struct Work {
  CodeTokens code;
  ProseTokens prose;
  std::vector<LeftOut> left_out;
  std::vector<std::pair<std::uint32_t, Flag>> flags;  ///< Each with the number of its file.
};

Work tokenize(std::span<const File> files);

/// Takes the marked tokens out of the segments of `stream`, which belongs to `work`.
void leave_out(Work& work, TokenStream& stream, const std::vector<bool>& marked, Omission reason);

/// Leaves out the quotations or the bibliographies in the prose.
void leave_out_citations(Work& work, Omission reason);

}  // namespace kindred
