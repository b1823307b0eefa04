#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace kindred::tokenize {

/// The elements of JSX that are open during a scan. The scanner reads their tags as code, and needs
/// to know where the text between the tags begins. `depth` is always the number of open brackets.
class JsxElements {
 public:
  enum class Place { code, tag, content };

  explicit JsxElements(std::string_view text) : text_(text) {}

  [[nodiscard]] Place place(std::size_t depth) const {
    return open_.empty() || open_.back().depth != depth ? Place::code : open_.back().place;
  }

  /// Takes note of the "<" at byte `at`.
  void begin_tag(std::size_t at, std::size_t depth);

  /// Takes note of the ">" at byte `at`. Requires that the place is a tag. An element has content
  /// only if its end tag comes later, so neither `<br>` nor the cast `<T>x` turns code into text.
  void end_tag(std::size_t at, bool closes_itself);

  /// Gives up the elements that were opened at this depth or deeper.
  void abandon(std::size_t depth);

  /// The size of the `{" "}` at byte `at`, or 0. It stands for a space at the end of a line.
  [[nodiscard]] std::size_t space_size(std::size_t at) const;

  /// Where the text that starts at byte `at` ends, without the spaces after it.
  [[nodiscard]] std::size_t text_end(std::size_t at) const;

 private:
  struct Tag {
    std::string_view name;
    bool is_end = false;
  };
  struct Element {
    Tag tag;
    std::size_t depth = 0;
    Place place = Place::tag;
  };

  [[nodiscard]] Tag tag_at(std::size_t at) const;
  bool is_ended_after(std::string_view name, std::size_t at);

  std::string_view text_;
  std::vector<Element> open_;
  /// Where the last end tag of each name is. It is filled on first use.
  std::optional<std::unordered_map<std::string_view, std::size_t>> last_ends_;
};

}  // namespace kindred::tokenize
