#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace kindred::extraction {

/// The legacy charsets that a text is tried in, the most likely first.
inline constexpr std::array kLikelyCharsets{
    "windows-1252", "windows-1250", "windows-1251", "macintosh",  "ibm850",      "shift_jis",
    "gb18030",      "windows-1254", "windows-1257", "iso-8859-2", "windows-949", "big5"};

struct Decoded {
  std::string text;  ///< Valid UTF-8, with no byte-order mark and "\n" line ends.
  std::string encoding;
};

/// Throws Refusal if the bytes are not text. The encoding is the first of these that applies: that
/// of a byte-order mark, the one that the user `forced`, UTF-8 if the bytes are mostly valid as
/// such, the one that the file has `declared`, and a guess.
Decoded decode_text(std::string bytes, const std::string& forced = "",
                    const std::string& declared = "");

/// The name of the encoding, such as "utf-16le", if the bytes are UTF-16 or UTF-32 text with or
/// without a byte-order mark. Otherwise empty.
std::string_view wide_encoding_of(std::string_view bytes);

/// Repairs text that should be UTF-8 already: invalid bytes are read as Windows-1252, a byte-order
/// mark is dropped, and line ends become "\n".
std::string clean_utf8(std::string text);

/// Whether the start of a file is mostly well-formed UTF-8.
bool is_mostly_utf8(std::string_view bytes);

/// Whether `c` is the replacement character or one for private use. Many of them mean that a text
/// was decoded wrongly.
bool is_meaningless_character(char32_t c);

/// The byte that the two hexadecimal digits at `at` stand for, if there are two.
std::optional<char> parse_hex_byte(std::string_view text, std::size_t at);

}  // namespace kindred::extraction
