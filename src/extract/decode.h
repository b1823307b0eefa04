#pragma once

#include <string>
#include <string_view>

namespace kindred {

struct Decoded {
  std::string text;  ///< Valid UTF-8, with no byte-order mark and "\n" line ends.
  std::string encoding;
};

/// Throws Refusal if the bytes are not text. A byte-order mark wins over `forced`, which wins
/// over valid UTF-8, which wins over `declared`. Failing all, the encoding is guessed.
Decoded decode_text(std::string bytes, const std::string& forced = "",
                    const std::string& declared = "");

/// "utf-16le" and the like if the bytes are such text, marked or not. Otherwise empty.
std::string_view wide_encoding_of(std::string_view bytes);

/// Text that should be UTF-8 already, with stray bytes decoded and "\n" line ends.
std::string clean_utf8(std::string text);

/// Whether the start of a file is mostly well-formed UTF-8.
bool is_mostly_utf8(std::string_view bytes);

}  // namespace kindred
