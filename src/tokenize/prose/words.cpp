#include "tokenize/prose/words.h"

#include <unicode/brkiter.h>
#include <unicode/uchar.h>

#include <memory>

#include "kindred/error.h"
#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/prose/normalize.h"

namespace kindred::tokenize {

bool is_word_character(char32_t c) {
  if (c < 0x80) return is_alphanumeric(static_cast<char>(c));
  return (U_GET_GC_MASK(static_cast<UChar32>(c)) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_ND_MASK)) !=
             0 &&
         !is_invisible(c) && !is_apostrophe(c);
}

bool is_unspaced(char32_t c) {
  constexpr char32_t kFirstThai = 0x0E00;
  if (c < kFirstThai) return false;
  const int rule = u_getIntPropertyValue(static_cast<UChar32>(c), UCHAR_LINE_BREAK);
  return rule == U_LB_IDEOGRAPHIC || rule == U_LB_COMPLEX_CONTEXT ||
         rule == U_LB_CONDITIONAL_JAPANESE_STARTER;
}

namespace {

std::size_t skip_line_break(std::string_view text, std::size_t at) {
  const auto skip_blanks = [&](std::size_t from) {
    while (peek(text, from) == ' ' || peek(text, from) == '\t') ++from;
    return from;
  };
  const std::size_t end = skip_blanks(at);
  return peek(text, end) == '\n' ? skip_blanks(end + 1) : at;
}

/// Skips a hyphen, an apostrophe or invisible characters at `at`, and a line break after a hyphen.
/// Returns where the word goes on, or 0 if it ends at `at`.
std::size_t after_joiners(std::string_view text, std::size_t at, bool unspaced) {
  bool joined = false;
  if (unspaced) at = skip_line_break(text, at);
  while (at < text.size()) {
    const std::size_t start = at;
    const char32_t c = next_code_point(text, at);
    if (is_word_character(c)) return start;
    if (!is_invisible(c) && (joined || !(is_hyphen(c) || is_apostrophe(c)))) return 0;
    joined = joined || !is_invisible(c);
    if (is_hyphen(c) || c == kSoftHyphen) at = skip_line_break(text, at);
  }
  return 0;
}

void divide_by_dictionary(std::string_view text, Range run, std::vector<Range>& words) {
  thread_local const std::unique_ptr<icu::BreakIterator> breaker = [] {
    UErrorCode status = U_ZERO_ERROR;
    return std::unique_ptr<icu::BreakIterator>(
        icu::BreakIterator::createWordInstance(icu::Locale::getRoot(), status));
  }();
  if (!breaker) throw Error("ICU has no data for word boundaries");
  // ICU's dictionaries take much memory for each character, so a run that is longer than any
  // sentence is divided in pieces.
  constexpr int kLongestRun = 4096;
  for (std::size_t at = run.begin; at < run.end;) {
    icu::UnicodeString visible;
    std::vector<Range> places;  // One for each UTF-16 unit.
    while (at < run.end && visible.length() < kLongestRun) {
      const auto start = static_cast<std::uint32_t>(at);
      const char32_t c = next_code_point(text, at);
      if (!is_word_character(c)) continue;
      visible.append(static_cast<UChar32>(c));
      places.resize(visible.length(), {start, static_cast<std::uint32_t>(at)});
    }
    breaker->setText(visible);
    for (int begin = breaker->first(), end = breaker->next(); end != icu::BreakIterator::DONE;
         begin = end, end = breaker->next()) {
      words.push_back({places[begin].begin, places[end - 1].end});
    }
  }
}

}  // namespace

std::vector<Range> find_words(std::string_view text, std::size_t begin) {
  std::vector<Range> words;
  words.reserve((text.size() - begin) / 5);
  for (std::size_t at = begin; at < text.size();) {
    const std::size_t start = at;
    bool needs_dictionary = false;
    bool unspaced = false;
    while (true) {
      for (; is_alphanumeric(peek(text, at)); ++at) unspaced = false;
      if (at == text.size() || text[at] == ' ') break;
      std::size_t next = at;
      if (const char32_t c = next_code_point(text, next); is_word_character(c)) {
        unspaced = is_unspaced(c);
        needs_dictionary = needs_dictionary || unspaced;
      } else if (at == start || (next = after_joiners(text, at, unspaced)) == 0) {
        break;
      }
      at = next;
    }
    const Range run{static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(at)};
    if (needs_dictionary) {
      divide_by_dictionary(text, run, words);
    } else if (!run.empty()) {
      words.push_back(run);
    }
    if (peek(text, at) == ' ') {
      ++at;
    } else if (at < text.size()) {
      next_code_point(text, at);
    }
  }
  return words;
}

ProseTokens::Break break_between(std::string_view gap) {
  if (gap.size() == 1 && gap[0] == ' ') return ProseTokens::Break::none;
  if (contains(gap, "\n\n")) return ProseTokens::Break::paragraph;
  for (std::size_t at = 0; at < gap.size();) {
    const char32_t c = next_code_point(gap, at);
    // A lone full stop is the inside of "3.14" or "U.S".
    if ((c != '.' || gap.size() > 1) &&
        u_hasBinaryProperty(static_cast<UChar32>(c), UCHAR_S_TERM) != 0) {
      return ProseTokens::Break::sentence;
    }
  }
  return contains(gap, '\n') ? ProseTokens::Break::line : ProseTokens::Break::none;
}

}  // namespace kindred::tokenize
