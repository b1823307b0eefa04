// Divides a file into its prose and its code. It uses only the fields of File that an index stores,
// so a stored file is divided exactly as it was when it was read.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "kindred/input.h"
#include "tokenize/code/directives.h"
#include "tokenize/code/language.h"
#include "tokenize/tokens.h"

namespace kindred::tokenize {

/// A stretch of a file that is in one language.
struct Section {
  Range bytes;
  std::string_view language;
  /// Bytes that the lexer must skip, such as line numbers and licence notices. They are in order
  /// and do not overlap.
  std::vector<Range> cuts;
  /// The positions of line ends that come from wrapping. The lexer reads them as spaces.
  std::vector<std::uint32_t> wraps;
};

inline Range byte_range(std::size_t begin, std::size_t end) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

/// The sections of a file, in order. A part that names its language, such as a notebook's cell or a
/// fenced listing, is in that language. The rest of a document is searched for listings.
std::vector<Section> sections_of(const File& file);

/// Appends the tokens of a section of `text`, with their places in `text`.
void lex_section(const Language& language, std::string_view text, const Section& section,
                 CodeTokens& out, const Aliases& aliases);

/// The program listings within `bytes` of a document, in order. If the file has a programming
/// language, as --language gives it, they are in that language. Otherwise their language is
/// guessed.
std::vector<Section> find_listings(const File& file, Range bytes);

/// Divides `page` into its markup, its scripts and its style sheets, and appends these sections. If
/// `script_language` is empty, each script's tag tells its language.
void add_page_sections(std::string_view text, const Section& page, std::string_view script_language,
                       std::vector<Section>& sections);

}  // namespace kindred::tokenize
