#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace kindred {

bool is_known_charset(const std::string& charset);

/// Bytes that the charset does not define become U+FFFD. Unset if the charset is unknown.
std::optional<std::string> to_utf8(std::string_view bytes, const std::string& charset);

/// The bytes that give this text in the charset. Unset if there are none.
std::optional<std::string> from_utf8(std::string_view text, const std::string& charset);

/// The first lines that are not pure ASCII, up to about `most` bytes. The others say nothing about
/// the charset.
std::string non_ascii_lines(std::string_view bytes, std::size_t most);

/// The penalty for all that a person would not have written, if the bytes are read in this charset.
/// Unset if the charset is unknown.
std::optional<int> oddness_in(std::string_view bytes, const std::string& charset);

/// Whether the bytes, read in this charset, give text with no sign of a wrong charset.
bool reads_naturally(std::string_view bytes, const std::string& charset);

/// The legacy charset in which `bytes` read most like human writing. The first of `likely` wins a
/// tie, unless there is enough text for letter statistics to name another.
std::string guess_charset(std::string_view bytes, std::span<const char* const> likely);

/// Counts the accented Latin letters that the text's language does not use, which are a sign of a
/// wrong code page: Czech "řeka" read as
/// windows-1252 is "øeka". The language is told by its common words. If there are too few of those,
/// it is the one whose alphabet fits best.
int foreign_letters(std::string_view text);

}  // namespace kindred
