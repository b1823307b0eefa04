#include "extraction/pdf_syntax.h"

#include <algorithm>
#include <array>

#include "support/strings.h"

namespace kindred::extraction::pdf {
namespace {

constexpr bool is_blank(char c) { return is_space(c) || c == '\0'; }

constexpr std::array<bool, 256> kEndsWord = [] {
  std::array<bool, 256> ends{};
  for (std::size_t c = 0; c < 128; ++c)
    ends[c] = is_blank(static_cast<char>(c)) || contains("()<>[]/%", static_cast<char>(c));
  return ends;
}();

std::string from_hexadecimal(std::string_view text) {
  std::string bytes;
  for (bool is_high = true; const char c : text) {
    const std::size_t digit = std::string_view("0123456789abcdef").find(to_lower(c));
    if (digit == std::string_view::npos) continue;
    if (is_high) bytes += '\0';
    bytes.back() = static_cast<char>(bytes.back() | (is_high ? digit << 4U : digit));
    is_high = !is_high;
  }
  return bytes;
}

}  // namespace

double Object::number() const {
  if (kind != Kind::number && kind != Kind::reference) return 0;
  constexpr std::size_t kLongestNumber = 40;  // More digits would only cost time.
  double digits = 0;
  double divisor = 1;
  for (bool is_fraction = false; const char c : source.substr(0, kLongestNumber)) {
    if (is_digit(c)) {
      digits = 10 * digits + (c - '0');
      if (is_fraction) divisor *= 10;
    } else if (c == '.') {
      is_fraction = true;
    } else if (c != '-' && c != '+') {
      break;
    }
  }
  return (source[0] == '-' ? -digits : digits) / divisor;
}

std::size_t Object::whole() const {
  const double value = number();
  return value > 0 ? static_cast<std::size_t>(std::min(value, 1e9)) : 0;
}

std::string Object::bytes() const {
  if (kind != Kind::string) return "";
  if (source[0] == '<') return from_hexadecimal(source);
  std::string bytes;
  for (std::size_t at = 1; at + 1 < source.size(); ++at) {
    if (source[at] != '\\') {
      bytes += source[at];
    } else if (is_digit(source[++at])) {
      int code = source[at] - '0';
      for (int more = 0; more < 2 && is_digit(peek(source, at + 1)); ++more)
        code = 8 * code + (source[++at] - '0');
      bytes += static_cast<char>(code);
    } else {
      const std::size_t control = std::string_view("btnvfr").find(source[at]);
      bytes += control == std::string_view::npos ? source[at] : static_cast<char>('\b' + control);
    }
  }
  return bytes;
}

void Parser::skip_blanks() {
  for (bool is_comment = false; at_ < text_.size(); ++at_) {
    const char c = text_[at_];
    is_comment = c == '%' || (is_comment && c != '\n' && c != '\r');
    if (!is_comment && !is_blank(c)) return;
  }
}

void Parser::skip_literal_string() {
  for (std::size_t open = 1; open > 0 && at_ < text_.size();) {
    const char c = text_[at_++];
    if (c == '\\' && at_ < text_.size()) ++at_;
    if (c == '(') ++open;
    if (c == ')') --open;
  }
}

void Parser::read_items(Object& holder, int depth) {
  if (depth > kDeepestNesting) throw Unreadable{};
  std::vector<Object>& items = holder.items;
  for (Object item = next(depth); item.kind != Object::Kind::none; item = next(depth)) {
    if (item.source == "]" || item.source == ">>") return;
    if (item.source == "R" && items.size() >= 2) {
      items.pop_back();
      items.back() = {Object::Kind::reference, spanning(items.back().source, item.source)};
    } else {
      budget_.spend(Budget::kItem);
      items.push_back(std::move(item));
    }
  }
}

Object Parser::next(int depth) {
  skip_blanks();
  if (at_ >= text_.size()) return {};
  const std::size_t begin = at_++;
  const char c = text_[begin];
  const bool is_doubled = (c == '<' || c == '>') && peek(text_, at_) == c;
  if (is_doubled) ++at_;
  Object object{Object::Kind::word};
  if (c == '[' || (c == '<' && is_doubled)) {
    object.kind = is_doubled ? Object::Kind::dictionary : Object::Kind::array;
    read_items(object, depth + 1);
  } else if (c == '(') {
    object.kind = Object::Kind::string;
    skip_literal_string();
  } else if (c == '<') {
    object.kind = Object::Kind::string;
    at_ = std::min(text_.find('>', at_), text_.size() - 1) + 1;
  } else if (c != ']' && c != '>') {
    if (c == '/') object.kind = Object::Kind::name;
    if (is_digit(c) || contains("+-.", c)) object.kind = Object::Kind::number;
    while (at_ < text_.size() && !kEndsWord[static_cast<unsigned char>(text_[at_])]) ++at_;
  }
  object.source = text_.substr(begin, at_ - begin);
  return object;
}

std::string_view Parser::take_stream(std::size_t length) {
  constexpr std::string_view kEnd = "endstream";
  if (peek(text_, at_) == '\r') ++at_;
  if (peek(text_, at_) == '\n') ++at_;
  const std::string_view rest = text_.substr(at_);
  if (length > rest.size() || !contains(rest.substr(length, kEnd.size() + 2), kEnd))
    length = std::min(rest.find(kEnd), rest.size());
  at_ += length;
  return rest.substr(0, length);
}

void Parser::skip_inline_picture() {
  while ((at_ = text_.find("EI", at_)) != std::string_view::npos) {
    at_ += 2;
    // The data may hold these letters by chance, but then no plain text follows them.
    constexpr std::size_t kSample = 8;
    const auto is_plain = [](char c) { return is_space(c) || (c > ' ' && c <= '~'); };
    if (is_blank(peek(text_, at_)) && std::ranges::all_of(text_.substr(at_, kSample), is_plain))
      return;
  }
  at_ = text_.size();
}

}  // namespace kindred::extraction::pdf
