#include "report/json_writer.h"

#include <array>
#include <cmath>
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
  out_.write(buffer_.data(), std::exchange(next_, buffer_.data()) - buffer_.data());
}

char* JsonWriter::put_small(std::uint32_t number, char* at) {
  assert(number < kSmall);
  // The CPU cannot predict the length. So leading zeros are written too, and then overwritten.
  for (const std::uint32_t unit : {1000U, 100U, 10U}) {
    *at = static_cast<char>('0' + number / unit % 10);
    at += number >= unit ? 1 : 0;
  }
  *at = static_cast<char>('0' + number % 10);
  return at + 1;
}

void JsonWriter::end_record() {
  put('\n');
  needs_comma_ = breaks_line_ = false;
}

void JsonWriter::value(double number) {
  // Nearly all numbers are shares with four decimals, which need no search for their shortest form.
  const auto units = number > 0 && number < 1 ? std::lrint(number * kSmall) : 0;
  if (units > 0 && static_cast<double>(units) / kSmall == number) {
    char* at = std::copy_n("0.", 2, begin_item(kMostDigits));
    for (const std::uint32_t unit : {1000U, 100U, 10U, 1U})
      *at++ = static_cast<char>('0' + units / unit % 10);
    while (at[-1] == '0') --at;
    next_ = at;
    needs_comma_ = true;
    return;
  }
  std::array<char, kMostDigits> digits{};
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
