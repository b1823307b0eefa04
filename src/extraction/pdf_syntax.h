// The syntax that a PDF's objects and the contents of its pages share.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace kindred::extraction::pdf {

/// Thrown for a file that is damaged, or that asks for more work than its budget.
struct Unreadable {};

/// The work that one file may cause, so that a hostile one costs neither hours nor gigabytes.
class Budget {
 public:
  /// A step is a byte that is unpacked or read, or a comparison. Few reports take two million.
  static constexpr std::size_t kSteps = 100'000'000;
  /// What it costs to keep something in a list, which bounds the memory too.
  static constexpr std::size_t kItem = 48;

  void spend(std::size_t steps) {
    if (steps > left_) throw Unreadable{};
    left_ -= steps;
  }

 private:
  std::size_t left_ = kSteps;
};

/// Of arrays, of forms and of the tree of pages. Real files stay under ten.
constexpr int kDeepestNesting = 32;

struct Object {
  enum class Kind : std::uint8_t { none, word, number, name, string, array, dictionary, reference };

  Kind kind = Kind::none;
  std::string_view source;    ///< As it is written. A name has its slash.
  std::vector<Object> items;  ///< In a dictionary, keys and values take turns.

  /// 0 if it is not a number. For a reference, the number of its object.
  [[nodiscard]] double number() const;
  /// The same, held to the range from 0 to a billion.
  [[nodiscard]] std::size_t whole() const;
  /// The bytes of a string.
  [[nodiscard]] std::string bytes() const;
};

class Parser {
 public:
  Parser(std::string_view text, Budget& budget) : text_(text), budget_(budget) {}

  /// An operator or a keyword is a word. At the end, the kind is `none`.
  Object next(int depth = 0);

  /// Passes the data after the word `stream`, and returns it. `length` may be wrong.
  std::string_view take_stream(std::size_t length);
  /// Passes the data after the operator `ID`.
  void skip_inline_picture();

 private:
  void skip_blanks();
  void skip_literal_string();
  void read_items(Object& holder, int depth);

  std::string_view text_;
  Budget& budget_;
  std::size_t at_ = 0;
};

/// From the start of `first` to the end of `last`, which lie in one text.
inline std::string_view spanning(std::string_view first, std::string_view last) {
  return {first.data(), static_cast<std::size_t>(last.data() + last.size() - first.data())};
}

}  // namespace kindred::extraction::pdf
