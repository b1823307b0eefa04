#include "extraction/decode.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "support/charset.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::extraction {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
constexpr std::size_t kDecodingSample = 8192;

constexpr bool is_stray_control(char32_t c) {
  constexpr char32_t kEscape = 0x1B;
  return c < ' ' && !is_space(static_cast<char>(c)) && c != kEscape;
}

/// Whether there is a control character other than white space. The loop has no branch, so that the
/// compiler turns it into vector instructions.
bool has_control(std::string_view bytes) {
  std::uint8_t lowest = 0xFF;
  std::uint8_t lowest_after_spaces = 0xFF;
  for (const char c : bytes) {
    lowest = std::min(lowest, static_cast<std::uint8_t>(c));
    lowest_after_spaces = std::min(lowest_after_spaces, static_cast<std::uint8_t>(c - '\r' - 1));
  }
  return lowest < '\t' || lowest_after_spaces < ' ' - '\r' - 1;
}

/// A few stray bytes, or one stretch of NUL padding, do not make a text binary.
bool looks_binary(std::string_view sample) {
  if (!has_control(sample)) return false;
  std::size_t controls = 0;
  std::size_t size = 0;
  char previous = ' ';
  for (const char c : sample) {
    const bool pads = c == '\0' && previous == '\0';
    size += static_cast<std::size_t>(!pads);
    controls += static_cast<std::size_t>(!pads && is_stray_control(static_cast<unsigned char>(c)));
    previous = c;
  }
  // One random byte in ten is a control character, so one in twenty marks a binary file. Random
  // bytes are never UTF-8, so a sample that is UTF-8 may have one in four.
  return controls > 0 && controls * (is_mostly_utf8(sample) ? 4 : 20) > size;
}

std::string_view marked_wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "utf-32le";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "utf-32be";
  if (bytes.starts_with("\xFF\xFE")) return "utf-16le";
  return bytes.starts_with("\xFE\xFF") ? "utf-16be" : "";
}

/// Recognizes UTF-16 and UTF-32 that have no byte-order mark. Spaces, line ends and punctuation are
/// ASCII in nearly every script, so such text has zero bytes at regular positions.
std::string_view unmarked_wide_encoding(std::string_view sample) {
  std::array<std::size_t, 4> zeros{};
  for (std::size_t at = 0; at < sample.size(); ++at) zeros.at(at % 4) += sample[at] == '\0' ? 1 : 0;
  const auto nearly_all = [&](std::size_t count) { return count * 10 >= sample.size() / 4 * 9; };
  const std::size_t even = zeros[0] + zeros[2];
  const std::size_t odd = zeros[1] + zeros[3];
  if (sample.size() >= 4 && nearly_all(zeros[2]) && nearly_all(zeros[3]) && !nearly_all(zeros[0]))
    return "utf-32le";
  if (sample.size() >= 4 && nearly_all(zeros[0]) && nearly_all(zeros[1]) && !nearly_all(zeros[3]))
    return "utf-32be";
  const std::string_view likely = odd > even ? "utf-16le" : "utf-16be";
  if (std::max(odd, even) * 4 > sample.size() && std::max(odd, even) > 4 * std::min(odd, even))
    return likely;

  // UTF-16 in a script such as Chinese has few zero bytes. So try both byte orders, and accept one
  // that gives some spaces or punctuation and next to no nonsense.
  if (!looks_binary(sample) && is_mostly_utf8(sample)) return "";
  for (const std::string_view encoding : {likely, odd > even ? "utf-16be"sv : "utf-16le"sv}) {
    const std::string text = to_utf8(sample, std::string(encoding)).value_or("");
    std::size_t separators = 0;
    std::size_t nonsense = 0;
    for (std::size_t at = 0; at < text.size();) {
      const char32_t c = next_code_point(text, at);
      separators += c == ' ' || c == '\n' || c == U'。' || c == U'，' ? 1 : 0;
      nonsense += is_stray_control(c) || is_meaningless_character(c) ? 1 : 0;
    }
    if (separators * 200 > sample.size() && nonsense <= 1) return encoding;
  }
  return "";
}

void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t at = kept; at < text.size();) {
    if (peek(text, ++at) != '\n') text[kept++] = '\n';
    const std::size_t size = std::min(text.find('\r', at), text.size()) - at;
    std::char_traits<char>::move(&text[kept], &text[at], size);
    kept += size;
    at += size;
  }
  text.resize(kept);
}

/// A stray byte in UTF-8 was most likely pasted from a Windows program.
std::string with_stray_bytes_decoded(std::string_view bytes) {
  std::string text;
  std::array<std::string, 256> decoded;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t start = at;
    if (next_code_point(bytes, at) != kReplacementCharacter ||
        bytes.substr(start).starts_with("\uFFFD")) {
      text += bytes.substr(start, at - start);
      continue;
    }
    at = start + 1;
    std::string& known = decoded.at(static_cast<unsigned char>(bytes[start]));
    if (known.empty()) known = to_utf8(bytes.substr(start, 1), "windows-1252").value_or("");
    text += known;
  }
  return text;
}

std::string narrow_encoding_of(std::string_view bytes, const std::string& declared) {
  if (is_mostly_utf8(bytes)) return "utf-8";
  if (is_listed("iso-8859-1 latin1 us-ascii", declared)) return kLikelyCharsets[0];
  if (is_known_charset(declared) && !declared.starts_with("utf")) return declared;
  return guess_charset(bytes, kLikelyCharsets);
}

}  // namespace

bool is_mostly_utf8(std::string_view bytes) {
  if (is_valid_utf8(bytes)) return true;
  std::size_t good = 0;
  std::size_t bad = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    const std::size_t start = at;
    const char32_t c = next_code_point(bytes, at);
    if (c == kReplacementCharacter && !bytes.substr(start).starts_with("\uFFFD")) {
      // A sample may end inside a character.
      bad +=
          at < bytes.size() || at - start == bytes.size() || bytes.size() < kDecodingSample ? 1 : 0;
    } else if (c >= 0x80) {
      ++good;
    }
  }
  return good >= 2 * bad;
}

bool is_meaningless_character(char32_t c) {
  return c == kReplacementCharacter || (c >= 0xE000 && c < 0xF900);
}

std::optional<char> parse_hex_byte(std::string_view text, std::size_t at) {
  if (at + 2 > text.size()) return std::nullopt;
  const char* end = text.data() + at + 2;
  unsigned char byte = 0;
  if (std::from_chars(end - 2, end, byte, 16).ptr != end) return std::nullopt;
  return static_cast<char>(byte);
}

std::string_view wide_encoding_of(std::string_view bytes) {
  if (const std::string_view marked = marked_wide_encoding(bytes); !marked.empty()) return marked;
  const std::string_view sample = bytes.substr(0, kDecodingSample);
  if (!contains(sample, '\0') && is_valid_utf8(sample)) return "";
  return unmarked_wide_encoding(sample);
}

std::string clean_utf8(std::string text) {
  if (!is_valid_utf8(text)) text = with_stray_bytes_decoded(text);
  std::size_t marks = 0;
  while (std::string_view(text).substr(marks).starts_with(kUtf8Mark)) marks += kUtf8Mark.size();
  text.erase(0, marks);
  unify_line_ends(text);
  return text;
}

Decoded decode_text(std::string bytes, const std::string& forced, const std::string& declared) {
  std::string encoding = bytes.starts_with(kUtf8Mark) ? "utf-8" : to_lower(forced);
  if (!marked_wide_encoding(bytes).empty() || encoding.empty()) encoding = wide_encoding_of(bytes);
  const bool is_wide = contains(encoding, "16") || contains(encoding, "32");
  const auto refuse_if_binary = [&] {
    if (looks_binary(std::string_view(bytes).substr(0, kDecodingSample))) {
      throw Refusal(Cause::unsupported, worded("skipped.binary"));
    }
  };
  if (!is_wide) refuse_if_binary();
  if (encoding.empty()) encoding = narrow_encoding_of(bytes, declared);
  if (encoding != "utf-8") bytes = to_utf8(bytes, encoding).value_or("");
  if (is_wide) refuse_if_binary();
  return {clean_utf8(std::move(bytes)), encoding};
}

}  // namespace kindred::extraction
