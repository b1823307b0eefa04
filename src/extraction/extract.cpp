#include "extraction/extract.h"

#include <algorithm>
#include <array>

#include "extraction/decode.h"
#include "extraction/losses.h"
#include "intake/archive_reader.h"
#include "support/refusal.h"
#include "support/strings.h"

namespace kindred::extraction {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kFormatSample = 1024;
constexpr std::size_t kHeaderSample = 4096;  // A saved page's address and title can be long.

bool is_image(std::string_view bytes) {
  constexpr std::array kMagic{"\x89PNG"sv, "\xFF\xD8\xFF"sv, "GIF87a"sv,
                              "GIF89a"sv,  "II*\0"sv,        "MM\0*"sv};
  return std::ranges::any_of(kMagic,
                             [&](std::string_view magic) { return bytes.starts_with(magic); });
}

/// The format of a document that is one XML file, by its root element.
std::string_view xml_format(std::string_view head) {
  if (head.starts_with("\xEF\xBB\xBF")) head.remove_prefix(3);
  head = trim(head);
  while (head.starts_with("<?") || head.starts_with("<!"))
    head = trim(head.substr(std::min(head.find('>'), head.size() - 1) + 1));
  if (head.starts_with("<w:wordDocument") ||
      (head.starts_with("<pkg:package") && contains(head, "word/")))
    return "word-xml";
  constexpr std::string_view kFlat = "<office:document";
  return head.starts_with(kFlat) && is_space(peek(head, kFlat.size())) ? "flat-odt" : "";
}

/// The name of the format if its reader takes raw bytes. Empty if they are decoded as text first.
std::string_view binary_format(std::string_view extension, std::string_view bytes) {
  if (bytes.starts_with("%PDF-") ||
      (extension == "pdf" && contains(bytes.substr(0, kFormatSample), "%PDF-"))) {
    return "pdf";
  }
  if (bytes.starts_with("{\\rtf")) return "rtf";
  if (bytes.starts_with("\xD0\xCF\x11\xE0")) return "doc";
  if (bytes.starts_with("PK\3\4")) return "package";
  if (intake::ArchiveReader::recognizes(bytes)) return "archive";
  if (is_image(bytes)) return "image";
  const std::string_view head = bytes.substr(0, kHeaderSample);
  return is_mht(head) ? "mht" : xml_format(head);
}

std::string_view text_format(std::string_view extension, std::string_view text) {
  if (extension == "ipynb") return "notebook";
  if (is_listed("html htm xhtml", extension)) return "html";
  if (is_listed("md markdown rmd qmd", extension)) return "markdown";
  if (is_listed("tex latex ltx", extension)) return "latex";
  // Look at the content only if the extension says little: page.php is a program even if it starts
  // with <html>.
  if (!extension.empty() && !is_listed("txt doc docx rtf odt pdf json dat bin", extension))
    return "text";
  const std::string head = to_lower(trim(text.substr(0, kFormatSample)));
  if (head.starts_with("<!doctype html") || head.starts_with("<html")) return "html";
  if (head.starts_with("\\documentclass")) return "latex";
  if (head.starts_with('{') && contains(head, "\"cell_type\"")) return "notebook";
  return "text";
}

File read_binary(std::string_view format, std::string_view bytes, std::uint64_t limit,
                 Converters& converters) {
  if (format == "image") {
    throw Refusal(Cause::unsupported, worded("skipped.image"));
  }
  if (format == "archive") {
    throw Refusal(Cause::unsupported, worded("skipped.archive"));
  }
  File file;
  if (format == "pdf") file = read_pdf(bytes, converters);
  if (format == "rtf") file = read_rtf(bytes);
  if (format == "mht") file = read_mht(bytes);
  if (format == "word-xml") file = read_word_xml(bytes);
  if (format == "flat-odt") file = read_flat_odt(bytes);
  if (is_listed("rtf word-xml flat-odt", format)) flag_if_little_read(file, prose_bytes(bytes));
  if (format == "doc") file.text = doc_text(bytes, converters);
  if (format == "package") file = read_zip_document(bytes, limit);
  if (file.format.empty()) file.format = format;
  file.encoding = "utf-8";
  return file;
}

File read_page(const std::string& html, Markup markup) {
  File shown = read_html(html);
  if (markup == Markup::hidden || (markup != Markup::page && !is_authored_page(html, shown.text)))
    return shown;
  // The source comes first, so that its line numbers are those of the file.
  File page{.language = "html", .text = html + '\n', .parts = {{.language = "html"}}};
  page.parts.push_back({static_cast<std::uint32_t>(page.text.size()), 0, "prose"});
  page.text += clean_utf8(std::move(shown.text));
  return page;
}

File read_text(std::string_view extension, std::string bytes, const InputOptions& options,
               Markup markup) {
  const std::string declared =
      text_format(extension, bytes) == "html" ? declared_charset(bytes) : "";
  Decoded decoded = decode_text(std::move(bytes), options.encoding, declared);
  std::string_view format = text_format(extension, decoded.text);
  if (markup == Markup::source && format != "notebook") format = "text";
  File file;
  if (format == "notebook") file = read_notebook(decoded.text);
  if (format == "html") file = read_page(decoded.text, markup);
  if (format == "markdown") file = read_markdown(decoded.text);
  if (format == "latex") file = read_latex(decoded.text);
  if (is_listed("html markdown", format))
    flag_if_little_read(file, prose_bytes_in_markup(decoded.text));
  if (format == "text") file.text = std::move(decoded.text);
  file.format = format;
  file.encoding = std::move(decoded.encoding);
  return file;
}

}  // namespace

bool is_plain(std::string_view path, std::string_view head) {
  const std::string extension = extension_of(path);
  return binary_format(extension, head).empty() && text_format(extension, head) == "text" &&
         wide_encoding_of(head).empty();
}

File extract_text(std::string_view path, std::string bytes, const InputOptions& options,
                  Markup markup, Converters& converters) {
  if (bytes.empty()) throw Refusal(Cause::no_text, worded("skipped.empty"));
  const std::string extension = extension_of(path);
  if (is_listed("gdoc gsheet gslides url webloc", extension))
    throw Refusal(Cause::no_text, worded("skipped.link"));
  const std::string_view format = binary_format(extension, bytes);
  File file;
  try {
    file = format.empty() ? read_text(extension, std::move(bytes), options, markup)
                          : read_binary(format, bytes, options.max_file_size, converters);
  } catch (const Refusal& refusal) {
    const bool is_named_as_document =
        format.empty() && is_listed("pdf docx pptx odt odp epub doc zip 7z rar", extension);
    if (!is_named_as_document || refusal.cause() != Cause::unsupported) throw;
    throw Refusal::corrupt("it does not start as a ." + extension + " file does");
  }
  if (file.format != "text" && file.parts.empty()) file.text = clean_utf8(std::move(file.text));
  if (file.format != "text" && file.language.empty()) file.language = "prose";
  if (std::ranges::all_of(file.text, [](char c) { return c == '\0' || is_space(c); })) {
    if (!file.flags.empty()) throw Refusal(Cause::no_text, file.flags.front().wording);
    throw Refusal(Cause::no_text, worded("skipped.no-text"));
  }
  return file;
}

}  // namespace kindred::extraction
