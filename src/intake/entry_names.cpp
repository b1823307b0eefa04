#include <algorithm>
#include <array>

#include "intake/archive_reader.h"
#include "support/charset.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::intake {
namespace {

/// Korean comes before Chinese, as its bytes also spell common Chinese characters.
constexpr std::array kNameCharsets{"ibm437",      "ibm866", "windows-1252", "shift_jis",
                                   "windows-949", "gbk",    "big5",         "ibm852"};

/// In East Asian charsets the byte of a backslash can be the second half of a character. After a
/// byte that is not ASCII, that is likelier than a separator, so those charsets are then tried
/// first.
std::string charset_of_names(std::string_view names) {
  const auto ends_in_backslash = [](char lead, char trail) {
    return static_cast<unsigned char>(lead) >= 0x80 && trail == '\\';
  };
  if (std::ranges::adjacent_find(names, ends_in_backslash) != names.end()) {
    for (const char* charset : {"shift_jis", "big5", "gbk"}) {
      if (reads_naturally(names, charset)) return charset;
    }
  }
  return guess_charset(names, kNameCharsets);
}

}  // namespace

void EntryNames::learn(std::string_view stored) {
  constexpr std::size_t kEnoughNames = 32'768;
  if (sample_.size() < kEnoughNames && !is_valid_utf8(stored)) sample_.append(stored).append("\n");
}

const std::string& EntryNames::decoded(std::string_view step) {
  const auto [known, is_new] = known_.try_emplace(std::string(step));
  if (!is_new) return known->second;
  if (charset_.empty()) charset_ = charset_of_names(sample_.empty() ? step : sample_);
  const std::string charset = reads_naturally(step, charset_) ? charset_ : charset_of_names(step);
  std::string name = to_utf8(step, charset).value_or("");
  // Lost characters could give two students one name.
  if (name.empty() || contains(name, "\uFFFD") || contains(name, '\x1A'))
    name = escape_invalid_utf8(step);
  return known->second = std::move(name);
}

std::string EntryNames::path_of(std::string_view stored, bool claims_utf8) {
  std::string path;
  // The byte of "\" can be half of a character, so a name is split there only after decoding.
  for (const std::string_view step : split(stored, '/')) {
    std::string name =
        claims_utf8 || is_valid_utf8(step) ? escape_invalid_utf8(step) : decoded(step);
    std::ranges::replace(name, '\0', '_');
    for (const std::string_view piece : split(name, '\\')) {
      if (piece != "." && piece != "..") path.append(path.empty() ? "" : "/").append(piece);
    }
  }
  return path;
}

}  // namespace kindred::intake
