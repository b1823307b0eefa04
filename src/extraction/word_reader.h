#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "extraction/markup.h"
#include "extraction/page_styles.h"
#include "extraction/text_builder.h"

namespace kindred::extraction {

/// Reads Word's XML, of 2003 or later, as if all tracked changes were accepted. A style can hide
/// text only if it is visited before that text.
class WordReader : public MarkupVisitor {
 public:
  /// Gives the document that an altChunk inserts, by the id of its relationship.
  using ChunkReader = std::function<File(std::string_view id)>;

  explicit WordReader(ChunkReader read_chunk = {}) : read_chunk_(std::move(read_chunk)) {}

  bool open(const Element& element) override;
  void close(std::string_view name) override;
  void text(std::string_view text) override;

  /// The body, then the notes.
  File finish() &&;

 private:
  struct Style {
    Visibility visibility;
    ParagraphLayout layout;
    std::string parent;
  };

  void read_style(const Element& element);
  [[nodiscard]] ParagraphLayout paragraph_layout() const;
  TextBuilder& out() { return note_depth_ > 0 ? notes_ : body_; }
  void add_special_character(const Element& element);
  void read_picture(const Element& element);

  ChunkReader read_chunk_;
  TextBuilder body_;
  TextBuilder notes_;
  std::map<std::string, Style, std::less<>> styles_;
  Style* style_ = nullptr;  ///< The one being defined.
  ParagraphLayout layout_;  ///< What the current paragraph says itself, over its style.
  std::string paragraph_style_;
  std::vector<Visibility> visibility_ = std::vector<Visibility>(1);
  std::pair<double, double> frame_;  ///< The width and height of the latest drawing, in twips.
  int note_depth_ = 0;
  bool in_paragraph_properties_ = false;
  bool in_text_ = false;
};

}  // namespace kindred::extraction
