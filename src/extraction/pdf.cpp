// PDF, through pdftotext. Its raw mode keeps the order in which the text was drawn, which follows
// columns better than its layout analysis does. Arabic and Hebrew lines are drawn backwards,
// though, so a PDF that has them is converted a second time, with layout analysis.
#include <unicode/uchar.h>

#include <algorithm>

#include "extraction/converter.h"
#include "extraction/decode.h"
#include "extraction/formats.h"
#include "extraction/losses.h"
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

void add_page(std::string_view page, std::uint32_t number, File& file) {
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
    file.text.append(lines[at]).append("\n");
  }
}

struct PdfText {
  std::vector<std::string> pages;
  std::string errors;
};

PdfText run_pdftotext(std::string_view bytes, Converters& converters, bool raw) {
  std::vector<std::string> arguments{"pdftotext", "-enc", "UTF-8", "-", "-"};
  if (raw) arguments.insert(arguments.begin() + 1, "-raw");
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

void flag_pdf_losses(File& file, std::string_view bytes, const PdfText& printed) {
  // A scanned page takes at least this many bytes, and a page that is really blank far fewer.
  constexpr std::size_t kSmallestScan = 20'000;
  constexpr std::size_t kLongestPageNumber = 4;
  const std::size_t end = bytes.rfind("%%EOF");
  if (end == std::string_view::npos || contains(bytes.substr(end), " obj"))
    flag_damage(file, "its end is missing");
  if (tells_of_lost_text(printed.errors))
    flag_damage(file, "some of its pages cannot be read whole");
  if (contains(printed.errors, "language pack"))
    flag_partly_read(file, "the text in some of its fonts cannot be read; install poppler-data");
  if (is_garbled(file.text))
    flag_partly_read(
        file,
        "its fonts do not say which letters they show; run OCR on it or ask for the original");
  const std::size_t blank = std::ranges::count_if(printed.pages, [](const std::string& page) {
    return trim(page).size() <= kLongestPageNumber;
  });
  if (2 * blank >= printed.pages.size() && bytes.size() > blank * kSmallestScan) {
    flag_partly_read(file, "there is no text on " + std::to_string(blank) + " of its " +
                               counted(printed.pages.size(), "page") +
                               ", as in a scan; run OCR on it or ask for the original");
  }
}

}  // namespace

File read_pdf(std::string_view bytes, Converters& converters) {
  PdfText printed = run_pdftotext(bytes, converters, true);
  std::vector<std::string>& pages = printed.pages;
  if (std::ranges::any_of(pages, has_right_to_left_text)) {
    const std::vector<std::string> analysed = run_pdftotext(bytes, converters, false).pages;
    for (std::size_t at = 0; at < std::min(pages.size(), analysed.size()); ++at) {
      if (has_right_to_left_text(pages[at])) pages[at] = in_reading_order(analysed[at]);
    }
  }
  File file;
  for (std::uint32_t at = 0; at < pages.size(); ++at) add_page(pages[at], at + 1, file);
  flag_pdf_losses(file, bytes, printed);
  if (trim(file.text).empty()) {
    throw Refusal(Cause::no_text,
                  "its pages hold no text, as in a scan; run OCR on it or ask for the original");
  }
  return file;
}

}  // namespace kindred::extraction
