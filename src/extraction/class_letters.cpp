#include "extraction/class_letters.h"

#include <unicode/uchar.h>

#include <algorithm>

#include "extraction/decode.h"
#include "support/charset.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::extraction {
namespace {

/// In bytes, for each submission. A class's samples together show its usual letters.
constexpr std::size_t kLetterSample = 1024;
/// With so many characters beyond ASCII, a file's own statistics tell its charset.
constexpr std::size_t kCharactersOfASureGuess = 60;
/// A guess seldom arrives at these from a few words, but a class's letters can point to them.
constexpr std::array kFurtherCharsets{"windows-1253", "windows-1255", "windows-1256", "windows-874",
                                      "koi8-r",       "ibm866",       "euc-jp"};

/// In lower case, so that a rare capital is no stranger.
std::u32string beyond_ascii(std::string_view text, std::size_t most = std::u32string::npos) {
  std::u32string found;
  for (std::size_t at = 0; at < text.size() && found.size() < most;) {
    if (const char32_t c = next_code_point(text, at); c >= 0x80)
      found += static_cast<char32_t>(u_tolower(static_cast<UChar32>(c)));
  }
  return found;
}

bool is_too_little_to_tell(std::string_view text) {
  return beyond_ascii(text, kCharactersOfASureGuess).size() < kCharactersOfASureGuess;
}

/// Documents and web pages name their charset, so only these formats have a guessed one.
bool has_doubtful_charset(const File& file) {
  return !file.encoding.starts_with("utf") && is_listed("text markdown latex", file.format) &&
         is_too_little_to_tell(file.text);
}

int script_of(char32_t c) { return u_getIntPropertyValue(static_cast<UChar32>(c), UCHAR_SCRIPT); }

/// The bytes that the file's lines beyond ASCII were decoded from, if those can be told.
std::string original_lines(const File& file) {
  std::string lines;
  for (const std::string_view line : split(file.text, '\n')) {
    if (!is_ascii(line)) lines.append(line).append("\n");
  }
  return from_utf8(lines, file.encoding).value_or("");
}

void decode_again(File& file, const std::string& charset) {
  std::string text;
  std::size_t done = 0;
  const auto convert_up_to = [&](std::size_t end) {
    const std::string piece = file.text.substr(done, end - done);
    text += to_utf8(from_utf8(piece, file.encoding).value_or(piece), charset).value_or(piece);
    done = end;
  };
  for (Part& part : file.parts) {
    convert_up_to(part.first_byte);
    part.first_byte = static_cast<std::uint32_t>(text.size());
  }
  convert_up_to(file.text.size());
  file.text = std::move(text);
  file.encoding = charset;
}

}  // namespace

LetterSample sample_letters(std::span<const File> files) {
  LetterSample sample;
  for (const File& file : files) {
    if (has_doubtful_charset(file)) {
      sample.doubtful += original_lines(file);
    } else if (sample.sure.size() < kLetterSample && !is_ascii(file.text)) {
      sample.sure += non_ascii_lines(file.text, kLetterSample);
    }
  }
  return sample;
}

ClassLetters::ClassLetters(std::span<const LetterSample> samples) {
  std::string text;
  std::string doubtful;
  for (const LetterSample& sample : samples) {
    text += sample.sure;
    doubtful += sample.doubtful;
  }
  learn(text);
  // If no file shows the class's script, the few words of each may be enough when taken together.
  if (scripts_.empty() && is_too_little_to_tell(text))
    learn(to_utf8(doubtful, guess_charset(doubtful, kLikelyCharsets)).value_or(""));
}

void ClassLetters::learn(std::string_view text) {
  for (const char32_t c : beyond_ascii(text)) {
    if (u_isalpha(static_cast<UChar32>(c)) == 0) continue;
    letters_.insert(c);
    // Most code pages are Latin, so that script tells nothing.
    if (script_of(c) != script_of('a')) scripts_.insert(script_of(c));
  }
}

/// From 0 to 1. A new letter counts half if its script is known, as some scripts have thousands.
double ClassLetters::familiarity(std::string_view text) const {
  const std::u32string characters = beyond_ascii(text);
  double known = 0;
  for (const char32_t c : characters)
    known += letters_.contains(c) ? 1 : scripts_.contains(script_of(c)) ? 0.5 : 0;
  return known / static_cast<double>(std::max<std::size_t>(characters.size(), 1));
}

void ClassLetters::correct(File& file) const {
  // Below this, a reading may have met a known letter by chance.
  constexpr double kLeastFamiliarity = 0.4;
  if (!has_doubtful_charset(file)) return;
  const std::string bytes = original_lines(file);
  const std::optional<int> own_oddness = oddness_in(bytes, file.encoding);
  std::string best = file.encoding;
  double most = std::max(familiarity(file.text), kLeastFamiliarity);
  const auto consider = [&](const char* charset) {
    const std::optional<int> oddness = oddness_in(bytes, charset);
    if (!oddness || oddness > own_oddness) return;
    const double known = familiarity(to_utf8(bytes, charset).value_or(""));
    if (known <= most) return;
    most = known;
    best = charset;
  };
  std::ranges::for_each(kLikelyCharsets, consider);
  std::ranges::for_each(kFurtherCharsets, consider);
  if (best != file.encoding) decode_again(file, best);
}

}  // namespace kindred::extraction
