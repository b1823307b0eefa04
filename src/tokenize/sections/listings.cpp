// Finds the program listings in a document that does not mark them, such as a PDF of a lab report.
//
//   1. Line numbers, page headers and footers are recognized (printed_lines.cpp).
//   2. Each line is classified alone, on a scale from "sentence" to "surely code" (line_kind.h).
//      Languages that do not look like C or Python are recognized by patterns (line_patterns.cpp).
//   3. A line that continues a wrapped line, or lies inside a block comment, counts as part of the
//      code before it, however much it reads like a sentence.
//   4. A stretch of lines that no sentence interrupts is a listing if enough of them are surely
//      code. `y = f(x);` could be mathematics, so formulas alone never make a listing.
#include <algorithm>
#include <string>

#include "support/strings.h"
#include "tokenize/code/language.h"
#include "tokenize/sections/banner.h"
#include "tokenize/sections/line_kind.h"
#include "tokenize/sections/sections.h"
#include "tokenize/sections/tuning.h"

namespace kindred::tokenize {
namespace {

/// A quick test that most essays fail.
bool may_hold_code(std::string_view text) {
  return has_any(text, "=|{|);|<-|):\n|\")\n|SELECT |:-|, #|, [");
}

class ListingFinder {
 public:
  ListingFinder(const File& file, Range bytes, const Language* language)
      : text_(file.text), lines_(printed_lines(file, bytes)) {
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      kinds_.push_back(lines_[at].is_header_or_footer ? LineKind::unclear
                                                      : kind_of_line(body(at), language));
    }
    mark_pattern_matches(language != nullptr ? language->name : "");
    if (file.format == "pdf") mark_wrapped_lines();
    mark_block_comments();
  }

  [[nodiscard]] std::vector<Section> find() const {
    std::vector<Section> listings;
    for (std::size_t first = 0; first < lines_.size();) {
      if (kinds_[first] < LineKind::comment) {
        ++first;
        continue;
      }
      const std::size_t last = stretch_end(first);
      const auto stretch = std::span(kinds_).subspan(first, last - first);
      const auto code_lines = static_cast<std::size_t>(std::ranges::count(stretch, LineKind::code));
      if (matches_line_patterns(first, last)) {
        listings.emplace_back(section_of(first, last)).language = matched_.language;
      } else if (code_lines >= kLeastCodeLines &&
                 code_lines + std::ranges::count(stretch, LineKind::statement) >=
                     kLeastListingLines) {
        listings.push_back(section_of(first, last));
      }
      first = last;
    }
    return listings;
  }

 private:
  [[nodiscard]] std::string_view body(std::size_t at) const {
    return text_.substr(lines_[at].body, lines_[at].bytes.end - lines_[at].body);
  }

  [[nodiscard]] bool is_numbered(std::size_t at) const {
    return lines_[at].body != lines_[at].bytes.begin;
  }

  [[nodiscard]] bool has_open_string(std::size_t at) const {
    const std::string_view line = body(at);
    std::size_t quotes = 0;
    for (std::size_t byte = 0; byte < line.size(); ++byte) {
      if (double_quote_size(line.substr(byte)) > 0) ++quotes;
      if (line[byte] == '\\') ++byte;
    }
    return quotes % 2 == 1;
  }

  void mark_pattern_matches(std::string_view named) {
    std::vector<std::string_view> bodies;
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      const bool is_text =
          kinds_[at] == LineKind::sentence && !has_any(body(at), "=|:|<|>| As |%|!|'|@");
      bodies.push_back(lines_[at].is_header_or_footer || is_text ? "" : body(at));
    }
    matched_ = match_line_patterns(bodies, named);
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      const bool is_text = kinds_[at] == LineKind::sentence && trim(body(at)).ends_with('.');
      if (matched_.matches[at] == PatternMatch::distinctive ||
          (matched_.matches[at] == PatternMatch::plausible && !is_text))
        kinds_[at] = std::max(kinds_[at], LineKind::statement);
    }
  }

  /// Whether the lines are a listing in the language of `matched_`.
  [[nodiscard]] bool matches_line_patterns(std::size_t first, std::size_t last) const {
    if (matched_.language.empty()) return false;
    const auto matches = std::span(matched_.matches).subspan(first, last - first);
    const auto distinctive =
        static_cast<std::size_t>(std::ranges::count(matches, PatternMatch::distinctive));
    const std::size_t matching = distinctive + std::ranges::count(matches, PatternMatch::plausible);
    return distinctive > 0 && matching >= kLeastListingLines &&
           matching * kLinesPerPatternMatch >= matches.size();
  }

  /// Finds wrapped lines in a listing that has no line numbers. A wrap can be seen, and matters,
  /// only where it cuts a string or a line comment in two.
  void mark_wrapped_lines() {
    for (std::size_t at = 1; at < lines_.size(); ++at) {
      const std::string_view before = body(at - 1);
      if (is_numbered(at) || before.size() < kShortestWrappedLine) continue;
      const bool cuts_comment = kinds_[at - 1] >= LineKind::comment &&
                                kinds_[at] <= LineKind::unclear && !before.ends_with("*/") &&
                                trailing_comment(before) != std::string_view::npos;
      const bool cuts_string =
          !lines_[at - 1].is_continuation && has_open_string(at - 1) && has_open_string(at) &&
          has_any(before, "(|=|<<") &&
          (contains(");", body(at).back()) || kinds_[at - 1] == LineKind::code);
      if (cuts_string) kinds_[at - 1] = std::max(kinds_[at - 1], LineKind::statement);
      lines_[at].is_continuation |= cuts_comment || cuts_string;
    }
  }

  void mark_block_comments() {
    using Delimiters = std::pair<std::string_view, std::string_view>;
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      for (const auto& [open, close] :
           {Delimiters{"/*", "*/"}, {R"(""")", R"(""")"}, {"'''", "'''"}}) {
        const std::size_t opened = body(at).find(open);
        if (opened == std::string_view::npos) continue;
        const std::size_t limit = std::min(lines_.size(), at + kLongestListedComment);
        std::size_t last = at;
        if (!contains(body(at).substr(opened + open.size()), close)) {
          for (++last; last < limit && !contains(body(last), close);) ++last;
        }
        if (last == limit) continue;
        for (; at <= last; ++at) kinds_[at] = std::max(kinds_[at], LineKind::comment);
        at = last;
        break;
      }
    }
  }

  /// One past the last line of the stretch of code that starts at line `first`.
  [[nodiscard]] std::size_t stretch_end(std::size_t first) const {
    std::size_t last = first + 1;
    std::size_t unclear = 0;
    for (std::size_t at = last; at < lines_.size() && unclear <= kMostUnclearLines; ++at) {
      if (lines_[at].is_header_or_footer || trim(body(at)).empty()) continue;
      if (kinds_[at] >= LineKind::comment || (lines_[at].is_continuation && unclear == 0)) {
        last = at + 1;
        unclear = 0;
      } else if (kinds_[at] == LineKind::sentence) {
        break;
      } else {
        ++unclear;
      }
    }
    return last;
  }

  [[nodiscard]] Section section_of(std::size_t first, std::size_t last) const {
    Section section{{lines_[first].bytes.begin, lines_[last - 1].bytes.end}};
    std::uint32_t previous_end = 0;
    for (std::size_t at = first; at < last; ++at) {
      const PrintedLine& line = lines_[at];
      if (line.is_header_or_footer) {
        section.cuts.push_back({line.bytes.begin, std::min(line.bytes.end + 1, section.bytes.end)});
        continue;
      }
      if (is_numbered(at)) section.cuts.push_back({line.bytes.begin, line.body});
      if (line.is_continuation && previous_end > 0) section.wraps.push_back(previous_end);
      previous_end = line.bytes.end;
    }
    return section;
  }

  std::string_view text_;
  std::vector<PrintedLine> lines_;
  std::vector<LineKind> kinds_;
  MatchedLines matched_;
};

}  // namespace

std::vector<Section> find_listings(const File& file, Range bytes) {
  const std::string_view text = file.text;
  const Language* language = file.language == kProse ? nullptr : find_language(file.language);
  if (language == nullptr && !may_hold_code(text.substr(bytes.begin, bytes.size()))) return {};
  std::vector<Section> listings = ListingFinder(file, bytes, language).find();
  if (listings.empty()) return listings;
  // The language is guessed from all listings together: one is often too short to tell, and a
  // report seldom uses two languages.
  std::string sample;
  for (const Section& listing : listings) {
    if (sample.size() >= kListingSample) break;
    sample.append(text.substr(listing.bytes.begin, listing.bytes.size())).append("\n");
  }
  const std::string_view name =
      language != nullptr ? language->name : guess_listing_language(sample);
  for (Section& listing : listings) {
    if (listing.language.empty()) listing.language = name;
  }
  return listings;
}

}  // namespace kindred::tokenize
