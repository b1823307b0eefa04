#include <unicode/uchar.h>

#include <algorithm>

#include "extraction/formats.h"
#include "support/utf8.h"

namespace kindred::extraction {
namespace {

constexpr char32_t kLeftToRightRun = 0x202A;
constexpr char32_t kRightToLeftRun = 0x202B;
constexpr char32_t kEndOfRun = 0x202C;

bool is_right_to_left(char32_t c) {
  const UCharDirection direction = u_charDirection(static_cast<UChar32>(c));
  return direction == U_RIGHT_TO_LEFT || direction == U_RIGHT_TO_LEFT_ARABIC;
}

/// Swaps the spaces and punctuation at the two ends of the left-to-right run that begins at
/// `start`, so that " .1850 " becomes " 1850. ".
void swap_edges(std::u32string& text, std::size_t start) {
  const auto is_inner = [](char32_t c) { return u_isalnum(static_cast<UChar32>(c)) != 0; };
  const auto run = text.begin() + static_cast<std::ptrdiff_t>(start);
  std::reverse(run, text.end());
  const auto first = std::find_if(run, text.end(), is_inner);
  std::reverse(first,
               std::find_if(text.rbegin(), std::make_reverse_iterator(first), is_inner).base());
}

/// The Arabic letters lam and alef are drawn as one glyph, and pdftotext prints them swapped. The
/// swapped order is also the article "al", so it is undone only where it cannot be right: after
/// another alef, and as a word of its own.
void mend_lam_alef(std::u32string& text) {
  const auto is_alef = [](char32_t c) { return c == U'ا' || c == U'أ' || c == U'إ' || c == U'آ'; };
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    if (!is_alef(text[at]) || text[at + 1] != U'ل') continue;
    const char32_t before = at > 0 ? text[at - 1] : U' ';
    const bool is_alone =
        text[at] == U'ا' && !is_right_to_left(before) && !is_right_to_left(text[at + 2]);
    if (is_alef(before) || is_alone) std::swap(text[at], text[at + 1]);
  }
}

}  // namespace

bool has_right_to_left_text(std::string_view page) {
  constexpr std::size_t kBytesForEachLetter = 20;
  std::size_t letters = 0;
  for (std::size_t at = 0; at < page.size();) {
    const char32_t c = next_code_point(page, at);
    letters += c >= 0x80 && is_right_to_left(c) ? 1 : 0;
  }
  return letters * kBytesForEachLetter > page.size();
}

std::string in_reading_order(std::string_view page) {
  std::u32string letters;
  std::size_t run = std::u32string::npos;
  for (std::size_t at = 0; at < page.size();) {
    const char32_t c = next_code_point(page, at);
    if (c == kLeftToRightRun) {
      run = letters.size();
    } else if (c == kEndOfRun) {
      if (run != std::u32string::npos) swap_edges(letters, run);
      run = std::u32string::npos;
    } else if (c != kRightToLeftRun) {
      letters += c;
    }
  }
  mend_lam_alef(letters);
  std::string text;
  for (const char32_t c : letters) append_utf8(text, c);
  return text;
}

}  // namespace kindred::extraction
