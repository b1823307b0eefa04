#pragma once

#include <string>
#include <vector>

#include "kindred/report.h"
#include "support/basics.h"

namespace kindred::report {

/// Some stretches of a text, with "[...]" for all that lies between them. Positions count code
/// points, as in a Location.
class Excerpts {
 public:
  /// With `in_sentences`, each stretch is widened to the sentences that it starts and ends in.
  Excerpts(std::string_view whole, std::vector<Range> kept, bool in_sentences);

  [[nodiscard]] const std::string& text() const { return text_; }

  /// Turns a location in the whole text into the nearest one in `text()`.
  void point_at(Location& where) const;

 private:
  [[nodiscard]] std::uint32_t position_of(std::uint32_t in_whole) const;

  std::vector<Range> kept_;  ///< Sorted, and apart from each other.
  Hashes starts_;            ///< Where each of them starts in `text_`.
  Hashes line_ends_;         ///< In `text_`.
  std::string text_;
};

}  // namespace kindred::report
