#include "tokenize/code/jsx.h"

#include <algorithm>
#include <cassert>

#include "support/strings.h"
#include "tokenize/code/characters.h"
#include "tokenize/tuning.h"

namespace kindred::tokenize {

JsxElements::Tag JsxElements::tag_at(std::size_t at) const {
  Tag tag;
  for (++at; is_space(peek(text_, at)) || peek(text_, at) == '/'; ++at)
    tag.is_end |= text_[at] == '/';
  std::size_t end = at;
  while (is_name_character(peek(text_, end))) ++end;
  tag.name = text_.substr(at, end - at);
  return tag;
}

bool JsxElements::is_ended_after(std::string_view name, std::size_t at) {
  if (!last_ends_) {
    last_ends_.emplace();
    for (std::size_t open = text_.find('<', at); open != std::string_view::npos;
         open = text_.find('<', open + 1)) {
      if (const Tag tag = tag_at(open); tag.is_end) (*last_ends_)[tag.name] = open;
    }
  }
  const auto end = last_ends_->find(name);
  return end != last_ends_->end() && end->second > at;
}

void JsxElements::begin_tag(std::size_t at, std::size_t depth) {
  open_.push_back({tag_at(at), depth});
}

void JsxElements::end_tag(std::size_t at, bool closes_itself) {
  assert(!open_.empty() && open_.back().place == Place::tag);
  const Element element = open_.back();
  if (!element.tag.is_end && !closes_itself && is_ended_after(element.tag.name, at)) {
    open_.back().place = Place::content;
    return;
  }
  open_.pop_back();
  if (!element.tag.is_end) return;
  for (std::size_t back = 1; back <= std::min(open_.size(), kMostStrayBrackets); ++back) {
    const Element& start = open_[open_.size() - back];
    if (start.depth != element.depth || start.tag.name != element.tag.name) continue;
    open_.resize(open_.size() - back);
    return;
  }
}

void JsxElements::abandon(std::size_t depth) {
  while (!open_.empty() && open_.back().depth >= depth) open_.pop_back();
}

std::size_t JsxElements::space_size(std::size_t at) const {
  for (const std::string_view space : {"{\" \"}", "{' '}"}) {
    if (text_.substr(at).starts_with(space)) return space.size();
  }
  return 0;
}

std::size_t JsxElements::text_end(std::size_t at) const {
  std::size_t end = at;
  for (; at < text_.size(); ++at) {
    if (!contains("<{}", text_[at])) {
      if (!is_space(text_[at])) end = at + 1;
    } else if (const std::size_t size = space_size(at)) {
      at += size - 1;
    } else {
      break;
    }
  }
  return end;
}

}  // namespace kindred::tokenize
