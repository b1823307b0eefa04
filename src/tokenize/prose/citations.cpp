#include "tokenize/prose/citations.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <string>
#include <vector>

#include "support/strings.h"
#include "support/utf8.h"
#include "tokenize/prose/words.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {
namespace {

/// Words that come before the number of a page or another place in a work.
constexpr std::string_view kLocators =
    "p pp pg pgs page pages para paras par paragraph line lines ll ch chap chapter sec section vol "
    "act s str pag pág с стр σ σελ";
/// The words in lower case that a citation may hold besides: parts of names and titles, and "see".
constexpr std::string_view kCitationWords =
    "et al and und y e i u a и др και van von der den de del da di du la le of the in on for to as "
    "see also cf cited quoted qtd n d f ff ed eds trans vgl siehe zit nach voir véase ver см";
constexpr std::string_view kSameSource = "ibid ibidem idem ebd ebenda";
constexpr std::string_view kTitlesAndAsides = "al pp eds cf vs vgl dr mr mrs ms prof st";
constexpr std::string_view kReportingWords =
    "according says said writes wrote write states stated argues argued argue notes noted claims "
    "claimed explains explained observes observed warns warned puts suggests suggested concludes "
    "concluded reports reported describes described defines defined asserts asserted remarks "
    "remarked insists insisted declares declared maintains contends emphasizes emphasises "
    "points recalls admits schreibt schrieb sagt betont laut zufolge écrit affirme selon escribe "
    "afirma señala según escreve scrive schrijft volgens пишет писал отмечает словам";
constexpr std::u32string_view kOpeningBrackets = U"([（【［";
/// Extraction writes a dagger for a note or citation that has no text in its place.
constexpr std::u32string_view kFootnoteMarks = U"†‡⁰¹²³⁴⁵⁶⁷⁸⁹①②③④⑤⑥⑦⑧⑨⑩";
constexpr std::u32string_view kCitationPadding = U" \t\n\u00A0\u202F.,;:^。，\"”»";

Range bytes_between(std::size_t begin, std::size_t end) {
  return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
}

bool is_one_of(std::u32string_view characters, char32_t c) {
  return characters.find(c) != std::u32string_view::npos;
}

/// Steps over all characters of the set.
std::size_t skip_all(std::u32string_view characters, std::string_view text, std::size_t at) {
  const std::size_t limit = std::min(text.size(), at + kLongestCitation);
  for (std::size_t next = at; at < limit && is_one_of(characters, next_code_point(text, next));)
    at = next;
  return at;
}

UChar32 initial_of(std::string_view word) {
  std::size_t at = 0;
  return word.empty() ? 0 : static_cast<UChar32>(next_code_point(word, at));
}

bool starts_with_year(std::string_view text) {
  return text.size() >= 4 && contains("12", text[0]) &&
         std::ranges::all_of(text.substr(0, 4), is_digit) && !is_digit(peek(text, 4));
}

bool starts_with_url(std::string_view text) {
  return text.starts_with("http://") || text.starts_with("https://") || text.starts_with("www.") ||
         text.starts_with("doi:");
}

/// How surely something names a source.
enum class Citing : std::uint8_t { no, beside_quotation, anywhere };

/// Tells a citation from a remark, by what stands between the brackets. A citation is made of names
/// and numbers, whereas a remark has ordinary words.
Citing judge_bracketed(std::string_view inside) {
  // A script without capitals does not show its names, but a Chinese name is this short.
  constexpr std::size_t kLongestUncasedName = 3;
  bool has_name = false;
  bool has_uncased = false;
  bool has_number = false;
  bool is_remark = contains(inside, '!') || contains(inside, '?') || contains(inside, '%');
  bool after_locator = false;
  bool after_name = false;
  for (const Range place : find_words(inside, 0)) {
    const std::string_view word = inside.substr(place.begin, place.size());
    const std::string lowered = to_lower(word);
    const UChar32 initial = initial_of(word);
    if (starts_with_url(inside.substr(place.begin)) || is_listed(kSameSource, lowered))
      return Citing::anywhere;
    if (u_isdigit(initial) != 0) {
      // Whatever follows "Lane, 2019," or "p. 4" is a note on the citation.
      const bool is_dated = starts_with_year(word) && contains(",;:", peek(inside, place.end));
      if (after_locator || (after_name && is_dated)) return Citing::anywhere;
      has_number = true;
    }
    after_locator = is_listed(kLocators, lowered);
    after_name = after_name && is_listed("et al", word);
    if (u_isdigit(initial) != 0 || after_locator || is_listed(kCitationWords, lowered)) continue;
    // A name is known by its capital, or by the year after its comma.
    after_name = u_isupper(initial) != 0 || (inside.substr(place.end).starts_with(", ") &&
                                             starts_with_year(inside.substr(place.end + 2)));
    has_name |= after_name;
    has_uncased |= !after_name && u_islower(initial) == 0;
    is_remark |= !after_name && u_islower(initial) != 0;
  }
  if (is_remark) return Citing::no;
  if (has_number && (has_name || has_uncased)) return Citing::anywhere;
  if (has_uncased && count_code_points(inside) > kLongestUncasedName) return Citing::no;
  const bool is_page = has_number && std::ranges::none_of(inside, is_lower);
  return has_name || has_uncased || is_page ? Citing::beside_quotation : Citing::no;
}

/// Where the word before `at` starts, if it may be a name. Otherwise `at`.
std::size_t name_before(std::string_view text, std::size_t at) {
  std::size_t end = at;
  while (end > 0 && at - end < 2 && is_space(text[end - 1])) --end;
  std::size_t begin = end;
  while (begin > 0 && end - begin < kLongestHeading && !is_space(text[begin - 1])) --begin;
  while (is_continuation_byte(peek(text, begin))) ++begin;
  const std::string_view word = text.substr(begin, std::max(begin, end) - begin);
  const UChar32 initial = initial_of(word);
  return word == "al." || (u_isalpha(initial) != 0 && u_islower(initial) == 0) ? begin : at;
}

/// The citation in the brackets that open from `at` to `inside`, if it is as sure as `needed`.
Range bracketed_citation(std::string_view text, std::size_t at, std::size_t inside, Citing needed) {
  const std::size_t limit = std::min(text.size(), inside + kLongestCitation);
  for (std::size_t next = inside; next < limit;) {
    const std::string_view content = text.substr(inside, next - inside);
    const char32_t closer = next_code_point(text, next);
    if (is_one_of(kOpeningBrackets, closer)) break;
    if (!is_one_of(U")]）】］", closer)) continue;
    const bool is_numbered = !is_one_of(U")）", closer) && is_digit(peek(content, 0));
    // Markdown writes a footnote as [^1], and a reference as [@lane].
    if (is_numbered || contains("^@", peek(content, 0)) || judge_bracketed(content) >= needed)
      return bytes_between(at, next);
    const std::size_t name = name_before(text, at);
    const bool is_year = starts_with_year(content) && !is_letter(peek(content, 5));
    return is_year && name < at ? bytes_between(name, next) : Range{};
  }
  return {};
}

/// Whether the digits at `at` cling to the end of a sentence or quotation, as a footnote's number
/// does once it has lost its height.
bool clings_as_footnote(std::string_view text, std::size_t at) {
  const std::string_view before = text.substr(0, at);
  if (at >= 2 && contains(".,", text[at - 1])) return !is_digit(text[at - 2]);
  return std::ranges::any_of(split("\" ' ” “ ’ » « 」 ^"),
                             [&](std::string_view mark) { return before.ends_with(mark); });
}

/// The citation that starts at `at`, if it is as sure as `needed`.
Range citation_at(std::string_view text, std::size_t at, Citing needed) {
  constexpr std::size_t kMostFootnoteDigits = 3;
  if (at >= text.size() || text[at] == ' ' || is_continuation_byte(text[at])) return {};
  std::size_t end = at;
  if (is_letter(text[at])) {
    if (!starts_with_url(text.substr(at))) return {};
    while (end < text.size() && end - at < kLongestCitation && !is_space(text[end])) ++end;
    return bytes_between(at, end);
  }
  if (is_digit(text[at])) {
    if (needed == Citing::anywhere || !clings_as_footnote(text, at)) return {};
    while (is_digit(peek(text, end)) && end - at < kMostFootnoteDigits) ++end;
    return is_alphanumeric(peek(text, end)) ? Range{} : bytes_between(at, end);
  }
  if (is_one_of(kOpeningBrackets, next_code_point(text, end)))
    return bracketed_citation(text, at, end, needed);
  return bytes_between(at, skip_all(kFootnoteMarks, text, at));
}

/// Whether a sentence or paragraph ends with the character at `at`. The full stop of "p. 4", "Dr.
/// Lane" or "example.org" ends none.
bool ends_sentence(std::string_view text, std::size_t at) {
  const char c = text[at];
  if (c == '\n') return peek(text, at + 1) == '\n';
  if (c == '!' || c == '?') return true;
  if (c != '.') {
    return !is_alphanumeric(c) && !is_continuation_byte(c) &&
           is_one_of(U"。！？؟।", next_code_point(text, at));
  }
  if (is_letter(peek(text, at + 1))) return false;
  std::size_t begin = at;
  while (begin > 0 && is_letter(text[begin - 1])) --begin;
  return at - begin != 1 && !is_listed(kTitlesAndAsides, to_lower(text.substr(begin, at - begin)));
}

}  // namespace

Range citation_after(std::string_view text, std::uint32_t at) {
  const std::size_t start = skip_all(kCitationPadding, text, at);
  const Range citation = citation_at(text, start, Citing::beside_quotation);
  // What opens the next paragraph belongs to that one, unless it is all of it.
  if (contains(text.substr(at, start - at), "\n\n") &&
      !contains("\n", peek(text, skip_all(U" .", text, citation.end))) &&
      skip_all(kCitationPadding, text, citation.end) < text.size())
    return {};
  return citation;
}

bool ends_with_citation(std::string_view text) {
  for (std::size_t at = text.size() - std::min(text.size(), kLongestCitation); at < text.size();
       ++at) {
    const Range citation = citation_at(text, at, Citing::beside_quotation);
    if (!citation.empty() && skip_all(kCitationPadding, text, citation.end) == text.size())
      return true;
  }
  return false;
}

Range citation_within(std::string_view text, Range part) {
  for (std::size_t at = part.begin; at < part.end; ++at) {
    if (const Range citation = citation_at(text, at, Citing::anywhere); !citation.empty())
      return citation;
  }
  return {};
}

Range lead_in(std::string_view text, Range quotation) {
  const std::size_t limit =
      quotation.begin - std::min<std::size_t>(quotation.begin, kCitationReach);
  std::size_t end = quotation.begin;
  while (end > limit && (is_space(text[end - 1]) || text[end - 1] == '>')) --end;
  // A paragraph that ends with a citation is finished, with or without a full stop.
  if (contains(text.substr(end, quotation.begin - end), "\n\n") &&
      ends_with_citation(text.substr(0, end)))
    return {};
  std::size_t begin = end;
  for (int depth = 0; begin > limit && (depth > 0 || !ends_sentence(text, begin - 1)); --begin)
    depth += static_cast<int>(text[begin - 1] == ')') - static_cast<int>(text[begin - 1] == '(');
  while (begin < end && is_continuation_byte(text[begin])) ++begin;
  // A citation just after a full stop belongs to the sentence before, unless it is the subject of
  // this one, as in "[3] writes".
  const Range earlier = citation_after(text, begin);
  if (begin > 0 && !earlier.empty() && !is_lower(peek(text, earlier.end + 1))) begin = earlier.end;
  return bytes_between(std::min(begin, end), end);
}

Range follow_up(std::string_view text, Range quotation) {
  std::size_t mark = quotation.end - 1;
  while (mark > quotation.begin && is_continuation_byte(text[mark])) --mark;
  const std::string_view quoted = text.substr(0, mark);
  const bool goes_on = is_lower(peek(text, quotation.end + 1));
  if (quoted.ends_with('.') || quoted.ends_with("。") ||
      (!goes_on && (quoted.ends_with('?') || quoted.ends_with('!'))))
    return {};
  const std::size_t limit = std::min(text.size(), quotation.end + kCitationReach);
  std::size_t end = quotation.end;
  while (end < limit && !ends_sentence(text, end)) ++end;
  // The sentence's own footnote mark comes after its full stop.
  return bytes_between(quotation.end, std::min(text.size(), end + 2));
}

bool names_speaker(std::string_view words) {
  std::string before;
  for (const Range place : find_words(words, 0)) {
    std::string word = to_lower(words.substr(place.begin, place.size()));
    if (is_listed(kReportingWords, word) && !is_listed("i we you", before)) return true;
    before = std::move(word);
  }
  return false;
}

}  // namespace kindred::tokenize
