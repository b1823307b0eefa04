#include "report/json_writer.h"

#include <array>
#include <utility>

#include "support/strings.h"
#include "support/utf8.h"

namespace kindred::report {
namespace {

/// Most strings are paths with none of these bytes, and can be copied whole.
constexpr auto kMayNeedEscaping = [] {
  std::array<std::uint8_t, 256> table{};
  for (int byte = 0; byte < std::ssize(table); ++byte)
    table.at(byte) = static_cast<std::uint8_t>(byte < ' ' || byte > '~' || byte == '"' ||
                                               byte == '\\' || byte == '<');
  return table;
}();

}  // namespace

void JsonWriter::flush() {
  out_.write(buffer_.data(), static_cast<std::streamsize>(std::exchange(filled_, 0)));
}

void JsonWriter::end_record() {
  put('\n');
  needs_comma_ = breaks_line_ = false;
}

void JsonWriter::value(double number) {
  std::array<char, 32> digits{};
  auto written =
      std::to_chars(digits.begin(), digits.end(), number + 0.0, std::chars_format::fixed);
  if (written.ec != std::errc()) written = std::to_chars(digits.begin(), digits.end(), number);
  literal({digits.data(), written.ptr});
}

void JsonWriter::value(std::string_view text) {
  std::uint8_t is_special = 0;
  for (const char c : text) is_special |= kMayNeedEscaping[static_cast<unsigned char>(c)];
  open('"');
  if (is_special == 0) {
    put(text);
  } else if (is_valid_utf8(text)) {
    put_escaped(text);
  } else {
    put_escaped(escape_invalid_utf8(text));
  }
  close('"');
}

void JsonWriter::put_escaped(std::string_view text) {
  std::size_t written = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    const bool is_control = static_cast<unsigned char>(c) < ' ' || c == '\x7F';
    if (!is_control && c != '"' && c != '\\' && (c != '<' || !inside_html_)) continue;
    put(text.substr(written, at - written));
    put('\\');
    written = at + 1;
    if (c == '\n' || c == '\t') {
      put(c == '\n' ? 'n' : 't');
    } else if (c == '"' || c == '\\') {
      put(c);
    } else {
      put("u00");
      put(hex_byte(c));
    }
  }
  put(text.substr(written));
}

}  // namespace kindred::report
