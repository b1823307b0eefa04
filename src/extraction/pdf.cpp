// PDF, through pdftotext. Its raw mode keeps the order in which the text was drawn, which follows
// columns better than its layout analysis does. Arabic and Hebrew lines are drawn backwards,
// though, so a PDF that has them is converted a second time, with layout analysis.
#include <unicode/uchar.h>

#include <algorithm>
#include <map>
#include <set>

#include "extraction/converter.h"
#include "extraction/decode.h"
#include "extraction/formats.h"
#include "extraction/losses.h"
#include "extraction/pdf_layout.h"
#include "extraction/pdf_survey.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::extraction {
namespace {

bool starts_in_lower_case(std::string_view line) {
  std::size_t at = 0;
  return !line.empty() && u_islower(static_cast<UChar32>(next_code_point(line, at))) != 0;
}

/// Takes a hyphen and the line end after it off the text, if they divide a word.
void join_hyphenated(std::string& text) {
  for (const std::string_view hyphen : {"-\n", "\u2010\n", "\u00AD\n"}) {
    if (text.size() <= hyphen.size() || !text.ends_with(hyphen)) continue;
    const char before = text[text.size() - hyphen.size() - 1];
    if (is_letter(before) || is_continuation_byte(before)) text.resize(text.size() - hyphen.size());
    return;
  }
}

void add_page(std::string_view page, std::uint32_t number, const PageLayout& layout, File& file) {
  std::vector<std::string_view> lines = split(page, '\n');
  // A printed page number would interrupt a passage that runs over the page.
  const auto is_page_number = [&](std::string_view line) {
    return trim(line) == std::to_string(number);
  };
  if (lines.size() > 1 && is_page_number(lines.back())) lines.pop_back();
  if (lines.size() > 1 && is_page_number(lines.front())) lines.erase(lines.begin());
  for (std::size_t at = 0; at < lines.size(); ++at) {
    if (starts_in_lower_case(lines[at])) join_hyphenated(file.text);
    if (at == 0) file.parts.push_back({static_cast<std::uint32_t>(file.text.size()), number, ""});
    const bool starts_line = file.text.empty() || file.text.back() == '\n';
    const bool is_cell = layout.is_in_a_table(lines[at]) && !lines[at].ends_with('-');
    if (starts_line && !is_cell && layout.is_quoted(lines[at])) file.text += "> ";
    file.text.append(lines[at]).append(is_cell ? "\t\n" : "\n");
  }
}

struct PdfText {
  std::vector<std::string> pages;
  std::string errors;
};

/// `mode` is a flag, or empty for the usual layout analysis.
PdfText run_pdftotext(std::string_view bytes, Converters& converters, const std::string& mode) {
  std::vector<std::string> arguments{"pdftotext", "-enc", "UTF-8", "-", "-"};
  if (!mode.empty()) arguments.insert(arguments.begin() + 1, mode);
  os::ChildResult result = converters.run(arguments, "poppler-utils", bytes);
  if (result.status != 0) {
    if (contains(result.errors, "password") || contains(result.errors, "security handler")) {
      throw Refusal::encrypted();
    }
    throw Refusal::corrupt("pdftotext cannot open it");
  }
  const std::string text = clean_utf8(std::move(result.output));
  PdfText printed{.errors = std::move(result.errors)};
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find('\f', at), text.size());
    printed.pages.push_back(text.substr(at, end - at));
    at = end + 1;
  }
  return printed;
}

PdfText read_pages(std::string_view bytes, Converters& converters) {
  PdfText printed = run_pdftotext(bytes, converters, "-raw");
  std::vector<std::string>& pages = printed.pages;
  if (std::ranges::any_of(pages, has_right_to_left_text)) {
    const std::vector<std::string> analysed = run_pdftotext(bytes, converters, "").pages;
    for (std::size_t at = 0; at < std::min(pages.size(), analysed.size()); ++at) {
      if (has_right_to_left_text(pages[at])) pages[at] = in_reading_order(analysed[at]);
    }
  }
  return printed;
}

/// Leaves only the visible text in `pages`, and returns the rest.
std::string take_hidden_text(std::vector<std::string>& pages, std::vector<std::string>& laid_out,
                             const PdfSurvey& survey, Converters& converters) {
  if (survey.sorted_copy.empty()) return "";
  std::vector<std::string> sorted;
  try {
    sorted = read_pages(survey.sorted_copy, converters).pages;
  } catch (const Refusal& refusal) {
    if (refusal.is_by_machine()) throw;
  }
  // If Poppler sees other pages than the survey did, the original is the one to trust.
  if (sorted.size() != pages.size() + 1) return "";
  for (std::size_t at = 0; at < pages.size(); ++at) {
    // Hidden words, or their gaps, could make the rest look like a table or a quotation.
    if (pages[at] != sorted[at]) laid_out[at].clear();
    pages[at] = std::move(sorted[at]);
  }
  return sorted.back();
}

/// pdftotext exits with 0 even if it skipped text, and it warns about intact files too. Only these
/// warnings mean that text was lost.
bool tells_of_lost_text(std::string_view errors) {
  const std::string said = to_lower(errors);
  return std::ranges::any_of(
      split("flate stream|lzw stream|end of file|unknown operator|illegal character|page contents|"
            "kid object|page count|find page|create page|no font in show|unknown font "
            "tag|unterminated|"
            "leftover args|missing 'endstream'",
            '|'),
      [&](std::string_view sign) { return contains(said, sign); });
}

/// A font that does not say what its glyphs mean gives control or private characters.
bool is_garbled(std::string_view text) {
  std::size_t unknown = 0;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t c = next_code_point(text, at);
    unknown += (c < ' ' && c != '\n') || is_meaningless_character(c) ? 1 : 0;
  }
  return 4 * unknown > count_code_points(text);
}

/// For each page, the bytes of its text without numbers and stamps. A stamp, such as a scanner's
/// name or "Page 2 of 9", is a line that most pages have, numbers aside.
std::vector<std::size_t> own_text_sizes(const std::vector<std::string>& pages) {
  // In bytes. A page with more text is no scan, even if other pages repeat it.
  constexpr std::size_t kLongestStamp = 500;
  std::vector<std::set<std::string>> lines(pages.size());
  std::map<std::string, std::size_t> holders;
  std::vector<std::size_t> sizes(pages.size());
  for (std::size_t at = 0; at < pages.size(); ++at) {
    if (pages[at].size() > kLongestStamp) {
      sizes[at] = pages[at].size();
      continue;
    }
    for (const std::string_view line : split(pages[at], '\n')) {
      std::string words(line);
      std::erase_if(words, [](char c) { return is_digit(c) || is_space(c); });
      if (lines[at].insert(words).second) ++holders[words];
    }
  }
  for (std::size_t at = 0; at < pages.size(); ++at) {
    for (const std::string& line : lines[at]) {
      if (holders[line] < 2 || 2 * holders[line] < pages.size()) sizes[at] += line.size();
    }
  }
  return sizes;
}

/// The pictures on pages that have next to no text. Those on other pages are figures, or are scans
/// whose text has been recognized.
Pictures pictures_without_text(std::string_view bytes, const std::vector<std::size_t>& own_sizes,
                               Converters& converters) {
  constexpr std::size_t kLongestCaption = 200;  // In bytes.
  constexpr double kTwipsPerInch = 1440;
  // The columns that pdfimages prints.
  enum Column { page = 0, type = 2, width, height, object = 10, x_ppi = 12, y_ppi, columns };
  const auto is_bare = [&](std::size_t size) { return size <= kLongestCaption; };
  // Running a second program doubles the cost, so it is done only where a flag is likely.
  if (2 * static_cast<std::size_t>(std::ranges::count_if(own_sizes, is_bare)) < own_sizes.size() ||
      !contains(bytes, "/Image"))
    return {};
  const std::string table =
      converters.run({"pdfimages", "-list", "-"}, "poppler-utils", bytes).output;
  std::vector<std::vector<std::string_view>> rows;
  std::map<std::string_view, std::size_t> uses;
  for (const std::string_view line : split(table, '\n')) {
    std::vector<std::string_view> row = split(line);
    if (row.size() < columns || !is_listed("image stencil", row[type])) continue;
    // A picture inside a page's content has one word, "[inline]", for the two of an object.
    if (is_digit(row[object][0])) {
      ++uses[row[object]];
    } else {
      row.insert(row.begin() + object, "");
    }
    rows.push_back(std::move(row));
  }
  Pictures pictures;
  for (const std::vector<std::string_view>& row : rows) {
    const auto number = [&](Column column) { return std::strtod(row[column].data(), nullptr); };
    const std::size_t at = std::strtoul(row[page].data(), nullptr, 10) - 1;
    if (at >= own_sizes.size() || !is_bare(own_sizes[at])) continue;
    const bool is_background = uses[row[object]] > 1 && own_sizes[at] > 0;
    if (is_background || number(x_ppi) <= 0 || number(y_ppi) <= 0) continue;
    pictures.add(kTwipsPerInch * number(width) / number(x_ppi),
                 kTwipsPerInch * number(height) / number(y_ppi));
  }
  return pictures;
}

bool is_only_a_number(std::size_t own_size) {
  constexpr std::size_t kLongestPageNumber = 4;
  return own_size <= kLongestPageNumber;
}

/// The pages that pictures fill, and that have no text but a number or a stamp.
std::size_t count_scanned_pages(const std::vector<std::string>& pages, const PdfSurvey& survey) {
  // A scan that is pasted between a page's margins covers a little more than this.
  constexpr double kLeastShare = 0.5;
  std::vector<std::string> pictured;
  for (std::size_t at = 0; at < std::min(pages.size(), survey.picture_shares.size()); ++at) {
    if (survey.picture_shares[at] >= kLeastShare) pictured.push_back(pages[at]);
  }
  return std::ranges::count_if(own_text_sizes(pictured), is_only_a_number);
}

void flag_scans(File& file, std::string_view bytes, const std::vector<std::string>& pages,
                const PdfSurvey& survey, Converters& converters) {
  // A scanned page takes at least this many bytes, and a page that is really blank far fewer.
  constexpr std::uint64_t kSmallestScan = 20'000;
  // One such page may be a cover or a figure, and a few in a long report are its appendix.
  constexpr std::size_t kLeastScans = 2;
  constexpr std::size_t kMostPagesPerScan = 4;
  const std::vector<std::size_t> own_sizes = own_text_sizes(pages);
  const std::size_t blank = std::ranges::count_if(own_sizes, is_only_a_number);
  const std::size_t scanned = count_scanned_pages(pages, survey);
  if (2 * blank >= pages.size() && bytes.size() > blank * kSmallestScan) {
    flag_partly_read(file, worded("partly.scanned", {{"blank", blank}, {"pages", pages.size()}}));
  } else if (scanned >= kLeastScans && scanned * kMostPagesPerScan >= pages.size()) {
    flag_partly_read(file, worded("partly.scanned", {{"blank", scanned}, {"pages", pages.size()}}));
  } else if (!trim(file.text).empty()) {
    pictures_without_text(bytes, own_sizes, converters).flag_if_most_of(file);
  }
}

void flag_pdf_losses(File& file, std::string_view bytes, const PdfText& printed) {
  const std::size_t end = bytes.rfind("%%EOF");
  if (end == std::string_view::npos || contains(bytes.substr(end), " obj"))
    flag_damage(file, "its end is missing");
  if (tells_of_lost_text(printed.errors))
    flag_damage(file, "some of its pages cannot be read whole");
  if (contains(printed.errors, "language pack")) flag_partly_read(file, worded("partly.fonts"));
  if (is_garbled(file.text)) flag_partly_read(file, worded("partly.garbled"));
}

}  // namespace

File read_pdf(std::string_view bytes, Converters& converters) {
  PdfText printed = read_pages(bytes, converters);
  std::vector<std::string>& pages = printed.pages;
  std::vector<std::string> laid_out;
  try {
    laid_out = run_pdftotext(bytes, converters, "-layout").pages;
  } catch (const Refusal&) {
    // The text has been read, and can be compared without its layout.
    laid_out.clear();
  }
  laid_out.resize(pages.size());
  const PdfSurvey survey = survey_pdf(bytes);
  const std::string hidden = take_hidden_text(pages, laid_out, survey, converters);
  File file;
  for (std::uint32_t at = 0; at < pages.size(); ++at)
    add_page(pages[at], at + 1, PageLayout(laid_out[at]), file);
  flag_pdf_losses(file, bytes, printed);
  flag_scans(file, bytes, pages, survey, converters);
  flag_hidden_text(file, hidden);
  if (trim(file.text).empty()) {
    throw Refusal(Cause::no_text, worded("skipped.scan"));
  }
  return file;
}

}  // namespace kindred::extraction
