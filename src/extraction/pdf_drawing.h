// What a PDF's page draws, where, and how dark. Fonts are not opened, so the place where a piece of
// text starts is known, but its width is a guess.
#pragma once

#include <algorithm>
#include <limits>
#include <string_view>
#include <vector>

#include "extraction/pdf_document.h"

namespace kindred::extraction::pdf {

/// In points.
struct Point {
  double x = 0;
  double y = 0;
};

/// Empty at first.
struct Box {
  static constexpr double kFar = std::numeric_limits<double>::max();
  Point low{kFar, kFar};
  Point high{-kFar, -kFar};

  void add(Point point) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  [[nodiscard]] Box grown(double by) const {
    return {{low.x - by, low.y - by}, {high.x + by, high.y + by}};
  }
  [[nodiscard]] Box within(const Box& other) const {
    return {{std::max(low.x, other.low.x), std::max(low.y, other.low.y)},
            {std::min(high.x, other.high.x), std::min(high.y, other.high.y)}};
  }
  [[nodiscard]] bool is_empty() const { return !(low.x <= high.x && low.y <= high.y); }
  [[nodiscard]] bool meets(const Box& other) const { return !within(other).is_empty(); }
  [[nodiscard]] double area() const { return is_empty() ? 0 : (high.x - low.x) * (high.y - low.y); }
};

/// Anything but text. Of a shape, only the box around it is kept.
struct Paint {
  enum class Kind : std::uint8_t { line, shape, picture, white_rectangle };
  Kind kind = Kind::shape;
  Box box;
};

/// The text of one operator.
struct Piece {
  enum class Ink : std::uint8_t { dark, white, none };
  Ink ink = Ink::dark;
  bool is_in_form = false;
  bool is_off_page = false;
  bool is_type3 = false;     ///< Whether its font is one of little drawings.
  std::size_t owner = 0;     ///< The number of its page's or its form's object,
  std::string_view content;  ///< all that this draws,
  std::string_view source;   ///< and in that, the operator with its operands.
  std::string_view letters;  ///< The string, or the array of strings.
  std::string_view font;     ///< A reference or a dictionary.
  double count = 0;          ///< Of its letters.
  double size = 0;
  Point start;
  Point direction;                ///< Of length 1.
  Box middle;                     ///< A line through its letters, at half their height.
  std::size_t paints_before = 0;  ///< How many were drawn before it.
};

struct Drawing {
  Box page;
  std::vector<Piece> pieces;
  std::vector<Paint> paints;
};

Drawing draw_page(Document& document, const Object& page);

}  // namespace kindred::extraction::pdf
