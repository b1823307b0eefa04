// Finds what an essay sets apart as quoted, whether or not it names a source.
#pragma once

#include <string_view>
#include <vector>

#include "support/basics.h"

namespace kindred::tokenize {

/// The bytes in quotation marks, with the marks, in the order of their ends. One quotation may lie
/// inside another. A mark that finds no partner in its paragraph is ignored.
std::vector<Range> find_quotes(std::string_view text);

/// Consecutive lines that may be a block quotation.
struct BlockQuotation {
  enum class Sign : std::uint8_t {
    none,
    prefix,  ///< They start with ">", which is how extraction writes a block quotation.
    indent,
    colon,  ///< They only follow a line that ends with a colon.
  };
  Range bytes;
  Sign sign = Sign::none;
  bool ends_with_citation = false;
};

/// In order. A block ends early at a line that ends with a citation.
std::vector<BlockQuotation> find_block_quotations(std::string_view text);

}  // namespace kindred::tokenize
