// PDF, through pdftotext. Its raw mode keeps the order in which the text was drawn, which follows
// columns better than its own layout analysis does.
#include <unicode/uchar.h>

#include "extract/converter.h"
#include "extract/decode.h"
#include "extract/formats.h"
#include "support/refusal.h"
#include "support/strings.h"
#include "support/utf8.h"

namespace kindred {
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

}  // namespace

File read_pdf(std::string_view bytes, std::uint64_t limit) {
  ChildResult result = run_converter({"pdftotext", "-raw", "-enc", "UTF-8", "-", "-"},
                                     "poppler-utils", bytes, limit);
  if (result.status != 0) {
    if (contains(result.errors, "password") || contains(result.errors, "security handler")) {
      throw Refusal::encrypted();
    }
    throw Refusal::corrupt("pdftotext cannot open it");
  }
  const std::string text = clean_utf8(std::move(result.output));
  File file;
  std::uint32_t number = 1;
  for (std::size_t at = 0; at < text.size(); ++number) {
    const std::size_t end = std::min(text.find('\f', at), text.size());
    add_page(std::string_view(text).substr(at, end - at), number, file);
    at = end + 1;
  }
  if (trim(file.text).empty()) {
    throw Refusal(Cause::no_text,
                  "its pages hold no text, as in a scan; run OCR on it or ask for the original");
  }
  return file;
}

}  // namespace kindred
