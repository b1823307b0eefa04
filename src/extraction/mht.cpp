// A web page saved as one MIME message (RFC 2557), as Word and browsers do: its pages in order.
#include <algorithm>

#include "extraction/decode.h"
#include "extraction/formats.h"
#include "extraction/losses.h"
#include "extraction/text_builder.h"

namespace kindred::extraction {
namespace {

struct MimePart {
  std::string_view headers;
  std::string_view body;

  explicit MimePart(std::string_view text) {
    std::size_t at = 0;
    while (at < text.size() && !trim(text.substr(at, line_end(text, at) - at)).empty())
      at = line_end(text, at) + 1;
    headers = text.substr(0, at);
    if (at < text.size()) body = text.substr(std::min(line_end(text, at) + 1, text.size()));
  }

  /// `name` is in lower case. The value may run over several lines.
  [[nodiscard]] std::string_view header(const std::string& name) const {
    const std::size_t start = ('\n' + to_lower(headers)).find('\n' + name + ':');
    if (start == std::string::npos) return "";
    std::size_t end = line_end(headers, start);
    while (contains(" \t", peek(headers, end + 1))) end = line_end(headers, end + 1);
    return trim(headers.substr(start, end - start).substr(name.size() + 1));
  }

  [[nodiscard]] bool is(std::string_view type) const {
    return to_lower(header("content-type")).starts_with(type);
  }

  [[nodiscard]] std::string parameter(const std::string& name) const {
    std::string_view value = header("content-type");
    const std::size_t at = to_lower(value).find(name + '=');
    if (at == std::string::npos) return "";
    value.remove_prefix(at + name.size() + 1);
    return std::string(value.starts_with('"') ? value.substr(1, value.find('"', 1) - 1)
                                              : value.substr(0, value.find_first_of("; \r\n")));
  }
};

std::string from_quoted_printable(std::string_view text) {
  std::string bytes;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view code = text.substr(at + 1, 2);
    if (text[at] == '=' && (code.starts_with('\n') || code == "\r\n")) {
      at += code[0] == '\n' ? 1 : 2;
    } else if (const auto byte = parse_hex_byte(text, at + 1); byte && text[at] == '=') {
      bytes += *byte;
      at += 2;
    } else {
      bytes += text[at];
    }
  }
  return bytes;
}

std::string from_base64(std::string_view text) {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string bytes;
  std::size_t bits = 0;
  unsigned held = 0;
  for (const char c : text) {
    const std::size_t digit = kDigits.find(c);
    if (digit == std::string_view::npos) continue;
    bits = bits << 6U | digit;
    held += 6;
    if (held >= 8) bytes += static_cast<char>(bits >> (held -= 8));
  }
  return bytes;
}

std::string content_of(const MimePart& part) {
  const std::string encoding = to_lower(part.header("content-transfer-encoding"));
  if (encoding == "base64") return from_base64(part.body);
  return encoding == "quoted-printable" ? from_quoted_printable(part.body) : std::string(part.body);
}

struct MhtReader {
  TextBuilder pages;
  TextBuilder plain;  ///< The plain-text parts, which are used only if there is no HTML.
  bool is_truncated = false;

  void read(const MimePart& part, int depth) {
    constexpr int kDeepestPart = 4;
    const std::string charset = to_lower(part.parameter("charset"));
    if (part.is("text/html") || part.is("application/xhtml")) {
      // Word keeps the headers and footers in this part.
      if (!part.header("content-location").ends_with("/header.htm"))
        pages.add_document(read_encoded_html(content_of(part), charset));
    } else if (part.is("text/plain")) {
      plain.add_document({.text = decode_text(content_of(part), "", charset).text});
    } else if (part.is("multipart/") && depth < kDeepestPart) {
      read_parts(part.body, "--" + part.parameter("boundary"), depth + 1);
    }
  }

  void read_parts(std::string_view body, const std::string& boundary, int depth) {
    std::size_t start = std::string_view::npos;
    for (std::size_t at = 0; at < body.size(); at = line_end(body, at) + 1) {
      const std::string_view line = trim(body.substr(at, line_end(body, at) - at));
      if (!line.starts_with(boundary)) continue;
      const std::string_view rest = line.substr(boundary.size());
      if (!rest.empty() && rest != "--") continue;
      if (start <= at) read(MimePart(body.substr(start, at - start)), depth);
      if (!rest.empty()) return;
      start = line_end(body, at) + 1;
    }
    is_truncated = true;
    if (start < body.size()) read(MimePart(body.substr(start)), depth);
  }
};

}  // namespace

bool is_mht(std::string_view head) {
  const std::size_t colon = head.find(':');
  const auto is_name = [](char c) { return is_letter(c) || c == '-'; };
  if (colon == std::string_view::npos || !std::ranges::all_of(head.substr(0, colon), is_name))
    return false;
  const MimePart message(head);
  return !message.header("mime-version").empty() &&
         (message.is("multipart/") || message.is("text/html"));
}

File read_mht(std::string_view bytes) {
  MhtReader reader;
  reader.read(MimePart(bytes), 0);
  File file = std::move(reader.pages).finish();
  if (file.text.empty()) file = std::move(reader.plain).finish();
  if (reader.is_truncated) flag_damage(file, "its end is missing");
  return file;
}

}  // namespace kindred::extraction
