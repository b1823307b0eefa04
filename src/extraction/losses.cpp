#include "extraction/losses.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <array>
#include <utility>

#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::extraction {
namespace {

constexpr const char* kHiddenText = "hidden-text";
constexpr const char* kPartlyRead = "partly-read";

bool has_flag(const File& file, std::string_view kind) {
  return std::ranges::count(file.flags, kind, &Flag::kind) > 0;
}

bool has_letter_or_digit(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    if (u_isalnum(static_cast<UChar32>(next_code_point(text, at))) != 0) return true;
  }
  return false;
}

}  // namespace

void flag_hidden_text(File& file, std::string_view hidden) {
  constexpr std::size_t kExcerptBytes = 80;
  hidden = trim(hidden);
  if (!has_letter_or_digit(hidden)) return;
  std::size_t end = std::min(hidden.size(), kExcerptBytes);
  while (is_continuation_byte(peek(hidden, end))) ++end;
  std::string excerpt = escape_invalid_utf8(hidden.substr(0, end));
  std::ranges::replace_if(excerpt, is_space, ' ');
  file.flags.push_back(flag_of(
      worded("flag.hidden-text", {{"n", count_code_points(hidden)},
                                  {"excerpt", excerpt + (end < hidden.size() ? "..." : "")}})));
}

bool is_near_white(std::string_view color) {
  const std::string hex = to_lower(color.substr(color.starts_with('#') ? 1 : 0));
  return hex == "white" || hex == "fff" ||
         (hex.size() == 6 && hex[0] == 'f' && hex[2] == 'f' && hex[4] == 'f');
}

void flag_partly_read(File& file, Wording what) {
  if (!has_flag(file, kPartlyRead))
    file.flags.push_back({kPartlyRead, in_english(what), std::move(what)});
}

const Flag* partly_read_flag(const File& file) {
  const auto flag = std::ranges::find(file.flags, kPartlyRead, &Flag::kind);
  return flag != file.flags.end() ? &*flag : nullptr;
}

void flag_damage(File& file, const std::string& detail) {
  if (trim(file.text).empty()) throw Refusal::corrupt("none of its text can be read");
  flag_partly_read(file, Refusal::corrupt(detail).wording);
}

void Pictures::add(double width, double height) {
  // In square centimetres: half of the print on a page. A smaller picture is more likely to be a
  // chart or a screenshot than a page of text, and counts half.
  constexpr double kLargePicture = 200;
  constexpr double kTwipsPerCentimetre = 567;
  if (!(width > 0 && height > 0)) return;
  const double area = width / kTwipsPerCentimetre * height / kTwipsPerCentimetre;
  area_ += area >= kLargePicture ? area : area / 2;
  ++count_;
}

void Pictures::flag_if_most_of(File& file) const {
  // A page has about 3,000 bytes of text on 400 square centimetres.
  constexpr double kBytesPerArea = 7.5;
  // A logo or a portrait beside a few lines stays below this area,
  constexpr double kLeastArea = 100;
  // and the figures of a report below so many times the room of its text.
  constexpr double kTimesTheText = 2;
  if (area_ < kLeastArea ||
      area_ * kBytesPerArea < kTimesTheText * static_cast<double>(file.text.size()))
    return;
  flag_partly_read(file, worded("partly.pictures", {{"n", count_}}));
}

std::size_t prose_bytes(std::string_view source) {
  // A run must be longer than the name of a style or a font. In a script without spaces, it is
  // measured in bytes that are not ASCII.
  constexpr std::size_t kLeastWords = 8;
  constexpr std::size_t kLeastWideBytes = 48;
  std::size_t total = 0;
  std::size_t size = 0;
  std::size_t words = 0;
  std::size_t wide = 0;
  for (std::size_t at = 0; at <= source.size(); ++at) {
    const char c = peek(source, at);
    const bool is_wide = static_cast<unsigned char>(c) >= 0x80;
    if (is_letter(c) || is_wide || contains(",.'", c)) {
      ++size;
      wide += is_wide ? 1 : 0;
    } else if (is_space(c)) {
      const bool ends_word = at > 0 && !is_space(source[at - 1]);
      words += ends_word ? 1 : 0;
      size += ends_word ? 1 : 0;
    } else {
      if (words >= kLeastWords || wide >= kLeastWideBytes) total += size;
      size = words = wide = 0;
    }
  }
  return total;
}

std::size_t prose_bytes_in_markup(std::string_view source) {
  using Span = std::pair<std::string_view, std::string_view>;
  std::array spans{Span{"<script", "</script>"}, Span{"<style", "</style>"}, Span{"<!--", "-->"}};
  std::size_t total = 0;
  std::size_t from = 0;
  for (std::size_t at = 0; (at = source.find('<', at)) != std::string_view::npos; ++at) {
    for (auto& [opener, closer] : spans) {
      if (closer.empty() || !source.substr(at).starts_with(opener)) continue;
      const std::size_t end = source.find(closer, at);
      if (end == std::string_view::npos) {
        closer = "";  // It is not looked for again.
      } else {
        total += prose_bytes(source.substr(from, at - from));
        from = at = end;
      }
      break;
    }
  }
  return total + prose_bytes(source.substr(from));
}

void flag_if_little_read(File& file, std::size_t expected) {
  // Word stores a text box twice, so a file that is read whole may give only half of the estimate.
  constexpr std::size_t kMostCopies = 2;
  constexpr std::size_t kLeastLoss = 400;  // About one paragraph, in bytes.
  if (expected < kMostCopies * file.text.size() + kLeastLoss || has_flag(file, kHiddenText)) return;
  flag_partly_read(file, worded("partly.little", {{"share", static_cast<double>(file.text.size()) /
                                                                static_cast<double>(expected)}}));
}

}  // namespace kindred::extraction
