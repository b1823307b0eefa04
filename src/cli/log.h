#pragma once

#include <chrono>
#include <string_view>

#include "kindred/compare.h"

namespace kindred::cli {

/// Everything that goes to standard error: as text for people, or as one JSON object a line.
class Log {
 public:
  enum class Level { info, warning, error };

  void use_json() { json_ = true; }
  void be_quiet() { quiet_ = true; }

  void write(Level level, std::string_view message);
  void write(Level level, const Wording& wording);

  /// Returns a callback that draws a bar on a terminal, once a run has lasted long enough to need
  /// one.
  Progress progress();

  /// Prints what --stats asks for.
  void statistics(const Statistics& statistics);

  /// Takes the bar off the screen.
  void clear();

 private:
  void draw(std::string_view stage, std::size_t done, std::size_t total);

  bool json_ = false;
  bool quiet_ = false;
  bool has_bar_ = false;
  std::chrono::steady_clock::time_point next_drawing_;
};

}  // namespace kindred::cli
