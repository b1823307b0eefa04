#include "report/json_writer.h"

#include "support/strings.h"
#include "support/utf8.h"

namespace kindred {

void JsonWriter::flush() {
  out_.write(buffer_.data(), std::ssize(buffer_));
  buffer_.clear();
}

void JsonWriter::close(char bracket) {
  constexpr std::size_t kBufferBytes = 60'000;
  buffer_ += bracket;
  needs_comma_ = true;
  if (buffer_.size() > kBufferBytes) flush();
}

void JsonWriter::end_record() {
  buffer_ += '\n';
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
  if (!is_valid_utf8(text)) {
    value(escape_invalid_utf8(text));
    return;
  }
  open('"');
  std::size_t written = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    const bool is_control = static_cast<unsigned char>(c) < ' ' || c == '\x7F';
    if (!is_control && c != '"' && c != '\\' && (c != '<' || !inside_html_)) continue;
    buffer_.append(text.substr(written, at - written)).append(1, '\\');
    written = at + 1;
    if (c == '\n' || c == '\t') {
      buffer_ += c == '\n' ? 'n' : 't';
    } else if (c == '"' || c == '\\') {
      buffer_ += c;
    } else {
      buffer_.append("u00").append(hex_byte(c));
    }
  }
  buffer_.append(text.substr(written));
  close('"');
}

}  // namespace kindred
