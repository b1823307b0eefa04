#include "report/terminal_text.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <array>
#include <cassert>
#include <charconv>
#include <cmath>

#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::report {

char32_t printable(char32_t character) {
  constexpr char32_t kControlPictures = 0x2400;
  if (character < ' ') return kControlPictures + character;
  const bool is_control = character >= 0x7F && character < 0xA0;
  const bool reorders =
      (character >= 0x2028 && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
  return is_control || reorders ? kReplacementCharacter : character;
}

std::string printable(std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; }))
    return std::string(text);
  std::string safe;
  for (std::size_t at = 0; at < text.size();)
    append_utf8(safe, printable(next_code_point(text, at)));
  return safe;
}

std::size_t display_width(char32_t character) {
  assert(printable(character) == character);
  if (character < 0x300) return 1;
  const auto code = static_cast<UChar32>(character);
  if ((U_GET_GC_MASK(code) & (U_GC_MN_MASK | U_GC_ME_MASK | U_GC_CF_MASK)) != 0) return 0;
  const int width = u_getIntPropertyValue(code, UCHAR_EAST_ASIAN_WIDTH);
  return width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  for (std::size_t at = 0; at < text.size();) width += display_width(next_code_point(text, at));
  return width;
}

std::string abridged(std::string_view text, std::size_t width) {
  std::string line;
  text = trim(text);
  for (std::size_t at = 0, used = 0; at < text.size();) {
    const bool is_blank = is_space(text[at]);
    const char32_t c = next_code_point(text, at);
    if (is_blank && line.ends_with(' ')) continue;
    const char32_t shown = is_blank ? U' ' : printable(c);
    used += display_width(shown);
    if (used > width) return line + "…";
    append_utf8(line, shown);
  }
  return line;
}

std::string pad_right(std::string_view text, std::size_t width) {
  return std::string(text) + std::string(width - std::min(width, display_width(text)), ' ');
}

std::string pad_left(std::string_view text, std::size_t width) {
  return std::string(width - std::min(width, display_width(text)), ' ').append(text);
}

std::string decimal(double value, int digits) {
  std::array<char, 64> text{};
  return {
      text.data(),
      std::to_chars(text.begin(), text.end(), value + 0.0, std::chars_format::fixed, digits).ptr};
}

// Halves are rounded up, so that the figure agrees with the HTML page.
std::string percent(double share) { return decimal(std::round(100 * share), 0) + '%'; }

}  // namespace kindred::report
