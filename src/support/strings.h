// ASCII text helpers that do not depend on the locale.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace kindred {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_letter(char c) { return is_lower(c) || is_upper(c); }
constexpr bool is_alphanumeric(char c) { return is_letter(c) || is_digit(c); }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr char to_lower(char c) { return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c; }

constexpr bool contains(std::string_view text, std::string_view piece) {
  return text.find(piece) != std::string_view::npos;
}
constexpr bool contains(std::string_view text, char c) {
  // Most texts here are a few constant characters, which a plain loop turns into one test.
  constexpr std::size_t kShort = 16;
  if (text.size() > kShort) return text.find(c) != std::string_view::npos;
  bool found = false;
  for (const char own : text) found |= own == c;
  return found;
}

/// The byte at `at`, or NUL past the end.
constexpr char peek(std::string_view text, std::size_t at) {
  return at < text.size() ? text[at] : '\0';
}

/// The position of the next line end, or the end of the text.
std::size_t line_end(std::string_view text, std::size_t from);

std::string to_lower(std::string_view text);
std::string_view trim(std::string_view text);
std::string hex_byte(char byte);

/// The non-empty pieces between separators.
std::vector<std::string_view> split(std::string_view text, char separator = ' ');

/// Whether `word` is one of the space-separated words of `list`.
bool is_listed(std::string_view list, std::string_view word);

/// "1 file", "2 files".
std::string counted(std::size_t count, std::string_view noun);

std::string_view base_name(std::string_view path);

/// The extension in lower case, without the dot: "c" for "src/Main.C".
std::string extension_of(std::string_view path);

/// The length of the folders that two paths start with, such as "a/" for "a/b/" and "a/bc".
std::size_t common_folders_size(std::string_view one, std::string_view other);

/// Puts one slash between the two, unless either is empty.
std::string join_path(std::string_view folder, std::string_view name);

std::string file_url(std::string_view absolute_path);

}  // namespace kindred
