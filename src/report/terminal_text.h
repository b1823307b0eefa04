// Students choose their file names and their text, so none of it may control a terminal.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace kindred::report {

/// The character itself, or a visible stand-in for a control or a direction override.
char32_t printable(char32_t character);
std::string printable(std::string_view text);

/// How many columns of a terminal the text takes. It must have been through printable().
std::size_t display_width(char32_t character);
std::size_t display_width(std::string_view text);

/// The text on one line, made printable, and cut with an ellipsis if it is wider than `width`.
std::string abridged(std::string_view text, std::size_t width);

std::string pad_right(std::string_view text, std::size_t width);
std::string pad_left(std::string_view text, std::size_t width);

std::string decimal(double value, int digits);
std::string percent(double share);

}  // namespace kindred::report
