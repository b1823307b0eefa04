#include "extraction/text_builder.h"

#include <algorithm>

#include "extraction/decode.h"
#include "extraction/losses.h"

namespace kindred::extraction {

void TextBuilder::begin_part(std::string_view language) {
  end_paragraph();
  if (parts_.empty()) parts_.emplace_back();
  parts_.push_back({static_cast<std::uint32_t>(text_.size()), 0, std::string(language)});
}

void TextBuilder::add_document(const File& file) {
  for (const Flag& flag : file.flags) {
    if (std::ranges::count(flags_, flag.kind, &Flag::kind) == 0) flags_.push_back(flag);
  }
  end_paragraph();
  std::size_t added = 0;
  for (const Part& part : file.parts) {
    add(std::string_view(file.text).substr(added, part.first_byte - added));
    added = part.first_byte;
    begin_part(part.language);
  }
  add(std::string_view(file.text).substr(added));
  if (!file.parts.empty()) begin_part("");
  end_paragraph();
}

File TextBuilder::finish() && {
  File file{.flags = std::move(flags_)};
  flag_hidden_text(file, hidden_);
  end_paragraph();
  if (!text_.empty()) text_.pop_back();
  if (parts_.empty()) {
    file.text = std::move(text_);
    return file;
  }
  for (std::size_t at = 0; at < parts_.size(); ++at) {
    const std::size_t begin = std::min<std::size_t>(parts_[at].first_byte, text_.size());
    const std::size_t end = at + 1 < parts_.size() ? parts_[at + 1].first_byte : text_.size();
    if (begin == end || begin == text_.size()) continue;
    file.parts.push_back(
        {static_cast<std::uint32_t>(file.text.size()), 0, clean_utf8(parts_[at].language)});
    // Cleaning may change a text's size, so each part is cleaned before the next is placed.
    file.text += clean_utf8(text_.substr(begin, end - begin));
  }
  return file;
}

}  // namespace kindred::extraction
