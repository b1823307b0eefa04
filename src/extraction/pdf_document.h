// A PDF as its numbered objects, which can be read, replaced and written out again.
#pragma once

#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "extraction/pdf_syntax.h"

namespace kindred::extraction::pdf {

/// The objects are found by reading the file from its start, so a wrong table of contents does no
/// harm. Of two with one number, the later counts. Any function may throw Unreadable.
class Document {
 public:
  /// `bytes` must outlive it. An encrypted file is Unreadable.
  explicit Document(std::string_view bytes);

  /// The references to its pages, in their order.
  std::vector<const Object*> pages();

  /// These three follow references. What is missing has the kind `none`.
  [[nodiscard]] const Object& resolve(const Object& object) const;
  const Object& get(const Object& dictionary, std::string_view key);
  const Object& inherited(const Object& page, std::string_view key);
  /// The value as it is written, which may be a reference.
  const Object& entry(const Object& dictionary, std::string_view key);

  /// The unpacked data of a stream, or of all in an array. It lives as long as the document.
  std::string_view data(const Object& reference);

  /// Replaces what a page or a form draws.
  void set_content(std::size_t number, const std::string& content);
  /// `entries` are those of its dictionary.
  void append_page(const std::string& entries, const std::string& content);
  [[nodiscard]] std::string written() const;

  Budget budget;

 private:
  struct Stored {
    Object value;
    std::size_t generation = 0;
    std::string_view stream;    ///< Null if it has none.
    std::string_view unpacked;  ///< Null until it is asked for.
  };

  void read_object(Parser& parser, std::size_t number, std::size_t generation);
  void read_object_stream(Stored& holder);
  std::string_view unpack(Stored& stored);
  void find_pages(const Object& node, int depth, std::vector<const Object*>& pages);
  std::string_view keep(std::string text) { return texts_.emplace_back(std::move(text)); }
  void replace(std::size_t number, std::string source);
  /// Returns a reference to the new object.
  std::string add(std::string source);

  std::map<std::size_t, Stored> objects_;
  std::deque<std::string> texts_;
  Object root_;
};

}  // namespace kindred::extraction::pdf
