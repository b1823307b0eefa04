#include "tokenize/code/edited_text.h"

#include <algorithm>
#include <numeric>

#include "support/strings.h"

namespace kindred::tokenize {
namespace {

struct Respelling {
  char character = 0;
  std::uint32_t size = 1;  ///< Of what it replaces.
};

/// U+2018 to U+201B are single quotes, and U+201C to U+201F double ones.
Respelling straight_quote(std::string_view text) {
  const auto last = static_cast<unsigned char>(peek(text, 2));
  if (!text.starts_with("\xE2\x80") || last < 0x98 || last > 0x9F) return {text[0]};
  return {last < 0x9C ? '\'' : '"', 3};
}

Respelling escaped_character(std::string_view text) {
  const std::size_t which = std::string_view("nt\\'\"`").find(peek(text, 1));
  if (text[0] != '\\' || which == std::string_view::npos) return {text[0]};
  return {std::string_view("\n\t\\'\"`")[which], 2};
}

EditedText edit(std::string_view text, Range bytes, Respelling (*respell)(std::string_view)) {
  EditedText edited;
  for (std::uint32_t at = bytes.begin; at < bytes.end;) {
    const auto [character, size] = respell(text.substr(at, bytes.end - at));
    edited.text += character;
    edited.origins.push_back(at);
    at += size;
  }
  edited.origins.push_back(bytes.end);
  return edited;
}

}  // namespace

void EditedText::restore_spans(CodeTokens& code, std::uint32_t first) const {
  for (Range& span : std::span(code.spans).subspan(first))
    span = {origins[span.begin], origins[span.end]};
}

bool has_curly_quote(std::string_view text) {
  for (; !text.empty(); text.remove_prefix(1)) {
    if (straight_quote(text).size > 1) return true;
  }
  return false;
}

EditedText straightened(std::string_view text, Range bytes) {
  return edit(text, bytes, straight_quote);
}

EditedText unescaped(std::string_view text, Range bytes) {
  return edit(text, bytes, escaped_character);
}

EditedText without_cuts(std::string_view text, Range bytes, std::span<const Range> cuts,
                        std::span<const std::uint32_t> spaces) {
  EditedText edited;
  const auto keep_until = [&](std::uint32_t end) {
    const std::ptrdiff_t start = std::ssize(edited.text);
    edited.text.append(text.substr(bytes.begin, end - bytes.begin));
    edited.origins.resize(edited.text.size());
    std::iota(edited.origins.begin() + start, edited.origins.end(), bytes.begin);
  };
  edited.origins.reserve(bytes.size() + 1);
  for (const Range cut : cuts) {
    keep_until(cut.begin);
    bytes.begin = cut.end;
  }
  keep_until(bytes.end);
  edited.origins.push_back(bytes.end);
  for (const std::uint32_t space : spaces)
    edited.text.at(std::ranges::lower_bound(edited.origins, space) - edited.origins.begin()) = ' ';
  return edited;
}

}  // namespace kindred::tokenize
