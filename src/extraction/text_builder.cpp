#include "extraction/text_builder.h"

#include <algorithm>
#include <iterator>
#include <utility>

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

/// The paragraphs of prose that are set off in that way.
std::vector<std::string_view> TextBuilder::set_off_paragraphs(SetOff how) const {
  std::vector<std::string_view> paragraphs;
  for (std::size_t at = 0, end = 0; at < text_.size(); at = end + 2) {
    end = std::min(text_.find("\n\n", at), text_.size());
    const auto stretch = std::ranges::upper_bound(stretches_, at, {}, &Stretch::begin);
    const SetOff own = stretch == stretches_.begin() ? SetOff::no : std::prev(stretch)->set_off;
    // The further paragraphs of an indented quotation have their first lines indented as well.
    const bool goes_on = own == SetOff::by_both_indents && how == SetOff::by_indent &&
                         !paragraphs.empty() &&
                         paragraphs.back().data() + paragraphs.back().size() + 2 == &text_[at];
    if (own != how && !goes_on) continue;
    const auto part = std::ranges::upper_bound(parts_, at, {}, &Part::first_byte);
    const bool is_listing = part != parts_.begin() && !std::prev(part)->language.empty();
    const std::string_view paragraph = std::string_view(text_).substr(at, end - at);
    if (!is_listing && is_running_prose(paragraph)) paragraphs.push_back(paragraph);
  }
  return paragraphs;
}

void TextBuilder::prefix_block_quotations() {
  constexpr std::string_view kPrefix = "> ";
  std::vector<std::string_view> paragraphs = set_off_paragraphs(SetOff::by_indent);
  std::size_t indented = 0;
  for (const std::string_view paragraph : paragraphs) indented += paragraph.size();
  // An indent that most of the text has is its margin.
  if (indented * 2 > text_.size()) paragraphs.clear();
  std::ranges::copy(set_off_paragraphs(SetOff::as_quotation), std::back_inserter(paragraphs));

  std::vector<std::size_t> line_starts;
  for (const std::string_view paragraph : paragraphs) {
    for (const std::string_view line : split(paragraph, '\n'))
      line_starts.push_back(line.data() - text_.data());
  }
  std::ranges::sort(line_starts);
  for (Part& part : parts_) {
    const auto earlier =
        std::ranges::lower_bound(line_starts, part.first_byte) - line_starts.begin();
    part.first_byte += static_cast<std::uint32_t>(earlier * kPrefix.size());
  }
  std::string prefixed;
  std::size_t copied = 0;
  for (const std::size_t start : line_starts) {
    prefixed.append(text_, copied, start - copied).append(kPrefix);
    copied = start;
  }
  text_ = std::move(prefixed.append(text_, copied));
}

File TextBuilder::finish() && {
  File file{.flags = std::move(flags_)};
  flag_hidden_text(file, hidden_);
  end_paragraph();
  if (!stretches_.empty()) prefix_block_quotations();
  if (!text_.empty()) text_.pop_back();
  if (parts_.empty()) file.text = std::exchange(text_, {});
  for (std::size_t at = 0; at < parts_.size(); ++at) {
    const std::size_t begin = std::min<std::size_t>(parts_[at].first_byte, text_.size());
    const std::size_t end = at + 1 < parts_.size() ? parts_[at + 1].first_byte : text_.size();
    if (begin == end || begin == text_.size()) continue;
    file.parts.push_back(
        {static_cast<std::uint32_t>(file.text.size()), 0, clean_utf8(parts_[at].language)});
    // Cleaning may change a text's size, so each part is cleaned before the next is placed.
    file.text += clean_utf8(text_.substr(begin, end - begin));
  }
  pictures_.flag_if_most_of(file);
  return file;
}

}  // namespace kindred::extraction
