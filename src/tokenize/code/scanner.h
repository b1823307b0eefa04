#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "tokenize/code/language.h"
#include "tokenize/tokens.h"

namespace kindred {

/// What a scan found that calls for another pass.
struct ScanNotes {
  std::vector<std::size_t> stray_brackets;  ///< Positions of brackets that never close.
  std::vector<std::uint32_t> evaluators;    ///< Tokens that name a function such as eval.
  bool has_curly_quotes = false;            ///< Outside strings and comments.
};

/// Appends the tokens of `text` from byte `begin` on, with nothing marked as junk or expanded yet.
/// `stray_brackets` come from an earlier scan, and are not treated as open, so that the lines after
/// them are separate statements again.
ScanNotes scan(const Language& language, std::string_view text, std::size_t begin, CodeTokens& out,
               std::span<const std::size_t> stray_brackets = {});

}  // namespace kindred
